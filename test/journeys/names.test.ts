import {mkdirSync, writeFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {bash, bashInTerm, inHome, KEEP_ARGS, keptArgs, lineIn, tools} from '../helpers/shell.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

// Each character of these stands for one byte.
const NAMES = ['caf\xe9.txt', "\xff\xfe it's\n", 'real\xef\xbf\xbd', 'half\xed\xb3\xa9', '%s\\n\x80'];
const inBash = (name) =>
  `$'${[...name].map((byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`).join('')}'`;
const WORDS = NAMES.map(inBash).join(' ');
const bytes = (path) => Buffer.from(path, 'latin1');

function folderWith(names) {
  const folder = scratch();
  for (const name of names) writeFileSync(bytes(`${folder}/${name}`), '');
  return folder;
}

describe('names that are not UTF-8', () => {
  const settings = (tool = KEEP_ARGS) => ({bin: tools({tool}), cwd: folderWith(NAMES)});

  test.each(['C.UTF-8', 'C'])('reach the child from arguments and the tail, in the locale %s', (LC_ALL) => {
    const result = bash(`optui --yes tool ${WORDS} -- ${WORDS} ''`, {...settings(), env: {LC_ALL}});
    expect(result).toMatchObject({exitCode: 0, stderr: ''});
    expect(keptArgs('latin1')).toEqual([...NAMES, ...NAMES, '']);
  });

  test.each(['dash', 'bash', 'zsh', 'ksh', 'fish'])('are reproduced by the line printed for %s', (shell) => {
    bash(`optui -yp --shell ${shell === 'dash' ? 'sh' : shell} tool ${WORDS} >~/line && ${shell} ~/line`, settings());
    expect(keptArgs('latin1')).toEqual(NAMES);
  });

  test('reach the child from the picker', async () => {
    const term = Term.optui(['tool'], settings());
    await term.sees('^R Run');
    term.send(ctrl('f'), ctrl('a'), KEY.enter, ctrl('r'));
    expect(await term.status()).toBe(0);
    expect(keptArgs('latin1').sort()).toEqual(NAMES.toSorted());
  });

  test('are fed exactly', () => {
    bash(`optui --yes --feed0 tool ${WORDS}`, settings('cat >"$HOME/got"'));
    expect(keptArgs('latin1')).toEqual(NAMES);
  });

  test('do not change the status', () => {
    expect(bash(`optui --yes tool ${WORDS}`, settings('kill -TERM $$')).exitCode).toBe(143);
  });

  test('may name the working folder', async () => {
    const cwd = scratch();
    mkdirSync(bytes(`${cwd}/d\xe9`));
    writeFileSync(bytes(`${cwd}/d\xe9/inside`), 'found\n');
    const term = bashInTerm('cd d*; optui tool', {cwd, bin: tools({tool: 'cat "$1" >~/out; ls -d "$PWD"'})});
    await term.sees('^R Run');
    term.send(ctrl('f'), 'ins', KEY.enter, ctrl('r'));
    expect(await lineIn('out')).toBe('found');
    expect(await term.status()).toBe(0);
  });

  test.each([
    ['the tool', 'optui --yes d*/tool -v'],
    ['a folder of PATH', 'PATH=$(echo "$PWD"/d*):$PATH optui --yes tool -v'],
    ['the spec', 'optui --yes --spec d*/tool.optui.yaml d*/tool -v'],
  ])('may name %s', (_, command) => {
    const result = bash(`cp -r ${tools({tool: 'echo "ran $1"'})} $'d\\xe9'; ${command}`);
    expect(result).toMatchObject({exitCode: 0, stdout: 'ran -v', stderr: ''});
  });
});

describe('control codes', () => {
  const NAME = 'a\x1b]0;title\x07\x1b[2J\u009b31m\u202etxt.exe\r\nb';
  const RAW = /\x1b\]0|\x1b\[2J|\x07|\u009b|\u202e/;

  test('in a name are shown escaped in the picker, the preview and the history, and reach the child', async () => {
    const settings = {bin: tools({tool: KEEP_ARGS}), cwd: scratch({[NAME]: ''})};
    const term = Term.optui(['tool'], settings);
    await term.sees('^R Run');
    term.send(ctrl('f'));
    await term.sees(/title.*txt\.exe/);
    term.send(KEY.enter);
    await term.sees(/\$ tool .*title/);
    term.send(ctrl('r'));
    await term.status();
    expect(keptArgs()).toEqual([NAME]);

    const again = Term.optui(['tool'], settings);
    await again.sees('^R Run');
    again.send(ctrl('o'));
    await again.sees('title');
    expect(term.output + again.output).not.toMatch(RAW);
  });

  test('in a spec are shown escaped', async () => {
    const option = {flags: ['-x'], description: NAME, group: NAME, help: NAME, danger: NAME};
    writeFileSync(inHome('spec.json'), JSON.stringify({name: 'true', description: NAME, options: [option]}));
    const term = Term.optui(['--spec', inHome('spec.json'), 'true', '-x']);
    await term.sees('^R Run');
    expect(term.screen).toContain('title');
    expect(term.output).not.toMatch(RAW);
  });

  test.each([[[NAME]], [['--yes', 'ls', '-d', NAME]], [['--spec', NAME, 'ls']], [[`--${NAME}`]], [[`@${NAME}`]]])(
    'in messages are shown escaped: %j',
    async (args) => {
      const term = Term.optui(args, {bin: tools({ls: ''})});
      await term.status();
      expect(term.screen).toContain('title');
      expect(term.output).not.toMatch(RAW);
    },
  );
});
