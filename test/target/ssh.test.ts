import {execFile} from 'node:child_process';
import {promisify} from 'node:util';
import fc from 'fast-check';
import {afterAll, expect, test} from 'vitest';
import {checkedHost} from '../../src/target/host.ts';
import {Connection} from '../../src/target/ssh.ts';
import {decodeBytes} from '../../src/text/bytes.ts';
import {LOGIN_SHELLS, startSshd} from '../helpers/sshd.ts';

const sshd = await startSshd();
const opened = [];
afterAll(async () => {
  await Promise.all(opened.map((connection) => connection.close()));
  sshd.stop();
});

function connect(name, seconds = undefined) {
  opened.push(new Connection({name}, {configFile: sshd.config, seconds}));
  return opened.at(-1);
}

const ASCII = [
  '',
  ' ',
  'a b',
  "it's",
  '"',
  '\\',
  "\\'",
  'a\\\\',
  '!!',
  '!a',
  '$HOME',
  '`id`',
  '*',
  '~',
  '=ls',
  '%1',
  '{a,b}',
];
const BEYOND = ['a\nb', '\n', 'end\n\n', '\t\r', '\x01\x7f', 'é日本', '\uf600', '\udcff\udc80', '-\n', '%s\\n\n'];
const unit = fc.constantFrom(...ASCII, ...BEYOND, ...'#&()-;<>?[]^|');
const RANDOM = fc.sample(fc.string({unit, maxLength: 6}), 100);

test.each(LOGIN_SHELLS)('words arrive byte for byte where the login shell is %s', async (shell) => {
  const connection = connect(shell);
  for (const words of [ASCII, BEYOND, RANDOM]) {
    const argv = ['printf', '%s\\0', ...words];
    const expected = words.map((word) => `${word}\0`).join('');
    expect(await connection.run(argv)).toEqual({status: 0, stdout: expected, stderr: ''});
    const [ssh, ...args] = connection.plainCommand(argv);
    const {stdout} = await promisify(execFile)(ssh, args, {encoding: 'buffer'});
    expect(decodeBytes(stdout)).toBe(expected);
  }
  expect(await connection.run(['no-such-program'])).toMatchObject({status: 127});
  expect(await connection.run(['sh', '-c', 'kill -9 $$'])).toMatchObject({status: 137});
});

test('commands share one connection, also through a jump host', async () => {
  const [connection, before] = [connect('jumped'), sshd.logins()];
  const runs = await Promise.all([1, 2, 3].map(() => connection.run(['printenv', 'TEST_HOST'])));
  expect(runs.map(({stdout}) => stdout)).toEqual(Array(3).fill('jumped\n'));
  expect(sshd.logins() - before).toBe(2);
});

test.each([
  ['dead', /Connection refused/],
  ['refusing', /Permission denied/],
  ['stranger', /Host key verification failed/],
  ['jump-refusing', /closed/],
])('%s fails with a reason, and asks nothing', async (name, reason) => {
  await expect(connect(name).open()).rejects.toMatchObject({status: 255, reason: expect.stringMatching(reason)});
});

test('a silent host is given up', async () => {
  await expect(connect('silent', 0.3).open()).rejects.toThrow('Cannot reach silent: no answer within 0.3 s');
});

test.each(['-oProxyCommand=x', 'a@-x', 'a b', '$(id)', 'a;b', '', 'a\x1b'])('%j is no host', (name) => {
  expect(() => checkedHost({name})).toThrow('is not a host');
});
