import {existsSync, writeFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {bash, bashInTerm, inHome, KEEP_ARGS, lineIn, tools} from '../helpers/shell.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const files = () => scratch({a: '', 'b c': '', 'new\nline': ''});
const run = (tool, ...args) => optui(['--yes', ...args], {bin: tools({tool}), cwd: files()});

test('--each goes on after a failure, and fails', () => {
  const result = run('echo "$*"; [ "$2" != a ] || exit 3', '--each', 'tool', '-v', 'a', 'b c', '--', 'end');
  expect(result).toMatchObject({exitCode: 3, stdout: '-v a end\n-v b c end', stderr: 'optui: 1 of 2 runs failed.'});
});

test('Ctrl-C ends --each, even if the child survives it', async () => {
  const tool = `trap 'exit 0' INT; echo "$1" >>"$HOME/ran"; while :; do sleep 0.05; done`;
  const term = Term.optui(['--yes', '--each', 'tool', 'a', 'b c'], {bin: tools({tool}), cwd: files()});
  await lineIn('ran');
  term.send(ctrl('c'));
  expect(await term.status()).toBe(130);
  expect(await lineIn('ran')).toBe('a');
});

test.each(['cat', 'cat /dev/stdin'])('--feed and --feed0 give the names to %s', (reader) => {
  expect(run(`echo "$*"; ${reader}`, '--feed', 'tool', '-v', 'a', 'b c').stdout).toBe('-v\na\nb c');
  expect(run(reader, '--feed0', 'tool', 'a', 'new\nline').stdout).toBe('a\0new\nline\0');
});

test('--feed refuses a name with a newline', () => {
  expect(run('cat', '--feed', 'tool', 'new\nline')).toMatchObject({exitCode: 2, stderr: /--feed0/, stdout: ''});
});

test.each(['', 'ulimit -f 0;'])('a child may read all of a long feed, or none %s', (limit) => {
  const script = (tool) => `${limit} optui --yes --feed ${tool} $(yes /dev/null | head -n 20000)`;
  const bin = tools({deaf: 'exit 4', count: 'wc -l'});
  expect(bash(script('deaf'), {bin})).toMatchObject({exitCode: 4, stderr: ''});
  expect(bash(script('count'), {bin})).toMatchObject({exitCode: 0, stdout: '20000'});
});

describe('the argument limit', () => {
  // With this stack, Linux allows 512 KiB.
  const SMALL_LIMIT = 'ulimit -s 2048';
  const manyFiles = () =>
    scratch(Object.fromEntries(Array.from({length: 3000}, (_, index) => [String(index).padEnd(200, 'x'), ''])));

  test('is caught in the form, which offers other ways', async () => {
    const term = bashInTerm(`${SMALL_LIMIT}; optui tool`, {bin: tools({tool: KEEP_ARGS}), cwd: manyFiles()});
    await term.sees('^R Run');
    term.send(ctrl('f'), ctrl('a'), KEY.enter, ctrl('r'));
    await term.sees('--each');
    await term.sees('--feed0');
    expect(existsSync(inHome('got'))).toBe(false);
  });

  test('is caught under --yes, where a line grows as it is made canonical', () => {
    const bin = tools({tool: KEEP_ARGS});
    writeFileSync(`${bin}/tool.optui.yaml`, 'name: tool\noptions: [{flags: [-v], repeat: true}]\n');
    const result = bash(`${SMALL_LIMIT}; optui --yes tool -${'v'.repeat(50_000)}`, {bin});
    expect(result).toMatchObject({exitCode: 2, stderr: expect.stringContaining('argument limit')});
    expect(existsSync(inHome('got'))).toBe(false);
  });

  test('leaves alone what nearly fills it', () => {
    const script = `${SMALL_LIMIT}; optui --yes tool -- $(seq -f %0200g 2300)`;
    expect(bash(script, {bin: tools({tool: 'echo $#'})}).stdout).toBe('2300');
  });

  test('leaves alone many names that are not UTF-8', () => {
    const script = `${SMALL_LIMIT}; optui --yes tool -- $(seq -f $'%0200g\\xe9' 2200)`;
    expect(bash(script, {bin: tools({tool: 'echo $#'})}).stdout).toBe('2200');
  });
});
