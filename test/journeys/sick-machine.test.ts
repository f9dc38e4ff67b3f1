import {readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {which} from '../../src/system/which.ts';
import {OPTUI, optui} from '../helpers/program.ts';
import {filesBelow, scratch} from '../helpers/scratch.ts';
import {bash, bashInTerm, inHome, tools, UNPRIVILEGED} from '../helpers/shell.ts';
import {ctrl, Term} from '../helpers/term.ts';

// Each is followed by optui's command line.
const AILMENTS = [
  ['a disk that takes no byte', 'ulimit -f 0;'],
  ['a disk that fills during a write', 'ulimit -f 1;'],
  ['a read-only HOME', `trap 'chmod 700 ~' EXIT; chmod 500 ~; ${UNPRIVILEGED}`],
  ['a HOME that is closed', `trap 'chmod 700 ~' EXIT; chmod 0 ~; ${UNPRIVILEGED}`],
  ['no HOME', 'env -u HOME'],
  ['an empty HOME', 'HOME='],
  ['a HOME that is no folder', 'HOME=/dev/null'],
  ['a HOME that cannot be made', 'HOME=/proc/no/home'],
  ['no folder for temporary files', 'TMPDIR=/dev/null/tmp'],
  ['a deleted working folder', 'rmdir "$PWD";'],
  ['a working folder that is closed', `mkdir closed; cd closed; chmod 0 .; trap 'rmdir "$PWD"' EXIT; ${UNPRIVILEGED}`],
  ['few descriptors', 'ulimit -n 40;'],
];

test.each(AILMENTS)('with %s, a command runs under --yes', (_, ailment) => {
  expect(bash(`${ailment} optui --yes basename -a /x/ran`)).toMatchObject({exitCode: 0, stdout: 'ran'});
});

test.each(AILMENTS)('with %s, a command runs from the form', async (_, ailment) => {
  const term = bashInTerm(`${ailment} optui basename -a /x/ran`);
  await term.sees('^R Run');
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  expect(term.screen).toMatch(/^ran$/m);
  expect(term.screen).not.toContain('internal error');
});

test.each([
  ['the picker', 'optui ls', ctrl('f')],
  ['the history', 'optui ls', ctrl('o')],
  ['the launcher', 'optui', 'basenam'],
  ['the menu', 'optui @', '/disk'],
])('%s opens in a deleted folder with no HOME', async (_, command, keys) => {
  const term = bashInTerm(`rmdir "$PWD"; env -u HOME ${command}`);
  await term.sees('Esc');
  const first = term.screen;
  term.send(keys);
  await expect.poll(() => term.screen).not.toBe(first);
  term.send(ctrl('c'));
  expect(await term.status()).toBe(130);
});

test('a folder that is renamed while the form is open is still the one used', async () => {
  const cwd = scratch({'old/mark': ''});
  const term = Term.optui(['ls'], {cwd: `${cwd}/old`});
  await term.sees('^R Run');
  bash('mv old new; mkdir old', {cwd});
  term.send(ctrl('r'));
  await term.sees(/^mark$/m);
});

test('a full disk loses nothing stored, leaves no litter, and is mentioned', async () => {
  const runForm = async (before) => {
    const term = bashInTerm(`${before} optui tool -v`, {bin: tools({tool: 'exit 3'})});
    await term.sees('^R Run');
    term.send(ctrl('r'));
    expect(await term.status()).toBe(3);
    return term.screen;
  };
  const stored = () => filesBelow(inHome('.local')).map((file) => [file, readFileSync(file, 'utf8')]);
  await runForm('');
  const before = stored();
  expect(await runForm('rm -r ~/.cache; ulimit -f 0;')).toContain('warning');
  expect(stored()).toEqual(before);
  expect(filesBelow(inHome('.cache'))).toEqual([]);
});

test('output that cannot be written is an error', () => {
  expect(bash('optui -yp ls >/dev/full')).toMatchObject({exitCode: 2, stderr: expect.stringContaining('disk is full')});
  expect(bash('optui -y ls -d / missing 2>/dev/full')).toMatchObject({stdout: '/'});
  expect(bash('optui -y true <&- >&- 2>&-').exitCode).toBe(0);
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['changed in the middle', (bytes) => bytes.fill(0x7b, bytes.length >> 2, bytes.length >> 1)],
  ['zeroed', (bytes) => bytes.fill(0)],
  ['of another shape', () => '{"format":1,"version":1,"spec":7}'],
  ['swapped', (_, other) => other],
])('cache files that are %s change nothing', (_, damage) => {
  const dump = () => optui(['--dump-spec', 'basename']);
  const {stdout} = dump();
  const files = filesBelow(inHome('.cache'));
  const contents = files.map((file) => readFileSync(file));
  expect(files.length).toBeGreaterThan(2);
  for (const [index, file] of files.entries()) writeFileSync(file, damage(contents[index], contents.at(index - 1)));
  expect(dump()).toMatchObject({exitCode: 0, stdout, stderr: ''});
});

test('with no man, nor any other helper on PATH, the form and the launcher work', async () => {
  const PATH = scratch();
  symlinkSync(process.execPath, `${PATH}/node`);
  symlinkSync(which('basename'), `${PATH}/basename`);
  const term = new Term([OPTUI, 'basename', '-a', '/x/ran'], {env: {PATH}});
  await term.sees('^R Run');
  term.send(ctrl('r'));
  await term.sees(/^ran$/m);

  const launcher = new Term([OPTUI], {env: {PATH}});
  launcher.send('nod');
  await launcher.sees('node');
});
