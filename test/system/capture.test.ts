import {spawn} from 'node:child_process';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {capture} from '../../src/system/capture.ts';
import {hasEnded, lineIn} from '../helpers/shell.ts';

const sh = (script) => capture(['sh', '-c', script]);

test('gives both outputs byte for byte, and the status', async () => {
  expect(await sh("printf 'a\\351'; printf b >&2; exit 3")).toEqual({stdout: 'a\udce9', stderr: 'b', status: 3});
});

test('the command has no input and no terminal', async () => {
  expect(await sh('cat; (: </dev/tty) 2>/dev/null || echo none')).toMatchObject({stdout: 'none\n', status: 0});
});

test.each([
  [['no-such-command'], 'could not start: no such file'],
  [['/'], 'could not start: permission denied'],
  [['true', 'a\0b'], 'could not start'],
  [['sh', '-c', 'kill -KILL $$'], 'was ended by SIGKILL'],
  [['yes'], 'printed more than 4 MiB'],
])('%j %s', async (argv, reason) => {
  const {status, failure} = await capture(argv);
  expect([status, failure]).toEqual([undefined, expect.stringContaining(reason)]);
});

test.each([
  ['ends', '', {status: 0}],
  ['runs too long', "trap '' TERM; wait", {failure: 'ran longer than 5 s'}],
])('nothing is left of a command that %s', async (_, rest, ending) => {
  const result = await sh(`sleep 100 & echo $!; ${rest}`);
  expect(result).toMatchObject(ending);
  await expect.poll(() => hasEnded(Number(result.stdout))).toBe(true);
});

test('many commands run at once', async () => {
  const numbers = Array.from({length: 30}, (_, index) => String(index));
  const results = await Promise.all(numbers.map((number) => capture(['printf', number])));
  expect(results.map(({stdout}) => stdout)).toEqual(numbers);
});

test.each(['SIGINT', 'SIGTERM'])('%s still ends the caller, and the command with it', async (signal) => {
  const module = JSON.stringify(join(import.meta.dirname, '../../src/system/capture.ts'));
  const script = `require(${module}).capture(['sh', '-c', 'echo $$ >~/pid; exec sleep 100'])`;
  const caller = spawn(process.execPath, ['--require', 'tsx/cjs', '-e', script]);
  const pid = await lineIn('pid');
  caller.kill(signal as NodeJS.Signals);
  await expect.poll(() => caller.signalCode).toBe(signal);
  await expect.poll(() => hasEnded(pid)).toBe(true);
});
