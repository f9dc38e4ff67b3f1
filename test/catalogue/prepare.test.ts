import {existsSync} from 'node:fs';
import {expect, test} from 'vitest';
import {chooseAction} from '../../src/catalogue/availability.ts';
import {shownLine} from '../../src/catalogue/describe.ts';
import {scratch} from '../helpers/scratch.ts';
import {menuOf, prepare} from './prepare-helper.ts';

test.each([
  ['t {x} a{x} "{x} {x}"', {x: "b 'c"}, ['t', "b 'c", "ab 'c", "b 'c b 'c"]],
  ['t {x} {y}', {x: '{y}', y: ''}, ['t', '{y}', '']],
  [
    "t {} ${HOME} '{print $1}' {a,b} {{end}} %\\{code}",
    {},
    ['t', '{}', '${HOME}', '{print $1}', '{a,b}', '{{end}}', '%{code}'],
  ],
  ['t \'{"a":{x}}\' (uid={x}) *', {x: '1'}, ['t', '{"a":1}', '(uid=1)', '*']],
  ['t {constructor} {__proto__x}', {constructor: 'a', __proto__x: 'b'}, ['t', 'a', 'b']],
])('run %j with %j', async (run, given, argv) => {
  expect((await prepare({run}, given)).argv).toEqual(argv);
});

test.each([
  [{repeat: true}, ['a', 'b'], 't a b --in=a --in=b'],
  [{repeat: true, separator: ','}, ['a', 'b'], 't a,b --in=a,b'],
  [{optional: true}, undefined, 't'],
  [{optional: true, default: 'a'}, [''], 't'],
  [{default: '007'}, undefined, 't 007 --in=007'],
  [{choicesFrom: 'printf "a\\tfirst\\nb\\n"'}, ['a'], 't a --in=a'],
  [{choicesFrom: 'false', open: true}, ['c'], 't c --in=c'],
])('the question %j answered %j', async (x, answer, line) => {
  expect((await prepare({run: 't {x} --in={x}', ask: {x}}, answer ? {x: answer} : {})).line).toBe(line);
});

test.each([
  ['Login name', {}, '@it needs user (Login name). Give it as user=VALUE.'],
  [{}, {usr: 'a'}, '@it has no value named "usr". Did you mean user?'],
  [{}, {user: ['a', 'b']}, 'user in @it: it takes one value, not 2.'],
  [{type: 'integer', max: 9}, {user: '10'}, 'user in @it: expected at most 9'],
  [{choices: ['ada']}, {user: 'bob'}, 'user in @it: expected ada'],
  [{choicesFrom: 'echo ada'}, {user: 'bob'}, 'user in @it: expected ada'],
  [{choicesFrom: 'exit 3'}, {}, 'Cannot list the choices for user of menu.json: `exit 3` ended with status 3'],
])('the question %j given %j fails', async (user, given, message) => {
  await expect(prepare({run: 'id {user}', ask: {user}}, given)).rejects.toThrow(message);
});

test('asks each question once, filled in, with a preview', async () => {
  const seen = [];
  const ask = async (question, preview) => {
    seen.push([question, preview([]), preview(['x y'])]);
    return question.name === 'a' ? ['1 2'] : [];
  };
  const b = {prompt: 'B?', default: '{a}!', open: true, choicesFrom: 'printf "%s\\tsame\\n" {a}'};
  const {argv, answers} = await prepare({run: 't {a} {a} {path}', ask: {b}}, {}, {ask, variables: {path: '/srv/{b}'}});
  expect(seen).toMatchObject([
    [{name: 'a', prompt: 'a'}, 't {a} {a} /srv/{b}', "t 'x y' 'x y' /srv/{b}"],
    [
      {name: 'b', prompt: 'B?', default: '1 2!', open: true, choices: [{value: '1 2', description: 'same'}]},
      "t '1 2' '1 2' '/srv/1 2!'",
      "t '1 2' '1 2' '/srv/x y'",
    ],
  ]);
  expect([argv, answers]).toEqual([['t', '1 2', '1 2', '/srv/1 2!'], {a: ['1 2'], b: ['1 2!']}]);
});

test('a cancellation comes out as it was thrown, also from within a variable', async () => {
  const cancel = new Error('cancel');
  const variables = {v: {command: 'echo {x}', default: 'a'}};
  await expect(prepare({run: 't {v}'}, {}, {variables, ask: () => Promise.reject(cancel)})).rejects.toBe(cancel);
});

test('a secret, and all that is made of it, is only in the command itself', async () => {
  const [traced, ask] = [[], {token: {type: 'secret'}}];
  const variables = {
    header: 'Bearer {token}',
    copy: {command: 'printf %s {token}'},
    broken: {command: 'printf %s {token} >&2; false'},
    unread: {file: '/none/{token}'},
  };
  const context = {variables, trace: (line) => traced.push(line)};
  const given = {token: 's3cret', user: 'ada'};
  const {argv, line, secretTexts, ...rest} = await prepare({run: 't {header} {copy} {user}', ask}, given, context);
  expect(argv).toEqual(['t', 'Bearer s3cret', 's3cret', 'ada']);
  expect(secretTexts).toContain('s3cret');
  expect(rest).toEqual({kind: 'run', shownLine: "t '****' '****' ada", answers: {user: ['ada']}});
  for (const run of ['t {broken} {user}', 't {unread} {user}']) {
    traced.push(await prepare({run, ask}, given, context).catch((error) => error.message));
  }
  expect(traced.join()).toMatch(/status 1.*cannot read/);
  expect(traced.join()).not.toContain('s3cret');
});

test('a name that says so is a secret, unless it is given a type', async () => {
  const given = {db_password: 'a', token: 'b'};
  const {shownLine} = await prepare({run: 't {db_password} {token}', ask: {token: {type: 'text'}}}, given);
  expect(shownLine).toBe("t '****' b");
});

test('a form keeps its tail apart', async () => {
  expect(await prepare({form: 'tar -f {x}'}, {x: 'a b'}, {tail: ['--', '']})).toMatchObject({
    kind: 'form',
    argv: ['tar', '-f', 'a b'],
    tail: ['--', ''],
    line: "tar -f 'a b' -- ''",
  });
});

test('cd gives an absolute folder', async () => {
  expect(await prepare({cd: '/opt/{x}'}, {x: 'a b'})).toMatchObject({folder: '/opt/a b', line: "cd '/opt/a b'"});
  expect((await prepare({cd: '{x}'}, {x: '-'})).folder).toBe(`${process.cwd()}/-`);
  expect((await prepare({cd: '~/log'})).folder).toBe(`${process.env.HOME}/log`);
  await expect(prepare({cd: '/'}, {}, {tail: ['a']})).rejects.toThrow('takes no words after --');
});

test.each([
  [{run: 'df -k'}, {command: 'df -k'}],
  [{run: "ls {home}/log 'a {x}'"}, {command: "ls /opt/app-{version}/log 'a {x}'"}],
  [{shell: 'ls {root} {x} | wc -l'}, {command: 'ls /opt {x} | wc -l'}],
  [{run: 'no-such-a', alternatives: ['no-such-b', 'ls {x}']}, {command: 'ls {x}'}],
  [
    {run: 'no-such-a', alternatives: 'no-such-b'},
    {command: 'no-such-a', unavailable: 'needs no-such-a or no-such-b'},
  ],
  [{shell: 'ls | no-such-a'}, {command: 'ls | no-such-a', unavailable: 'no-such-a is not installed'}],
  [{shell: 'no-such-a || ls'}, {command: 'no-such-a || ls'}],
  [
    {run: 'ls', needs: '/no/such'},
    {command: 'ls', unavailable: '/no/such does not exist'},
  ],
])('%j is described without running anything', async (shortcut, description) => {
  const hit = `${scratch()}/hit`;
  const menu = await menuOf(shortcut, {root: '/opt', version: {command: `touch ${hit}`}, home: '{root}/app-{version}'});
  const command = {...menu.shortcuts[0], menu};
  expect({command: shownLine(command), unavailable: chooseAction(command).unavailable}).toEqual(description);
  expect(existsSync(hit)).toBe(false);
});
