import {readFileSync, utimesSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {prepare} from './prepare-helper.ts';

const valueFrom = async (v, given = {}, others = {}) =>
  (await prepare({run: 't -- {v}'}, given, {variables: {v, ...others}})).argv[2];

const CONFIG = '# café\nVERSION=1.10\nOWNER=Zoë\n';

test.each([
  ['UTF-8', CONFIG],
  ['a byte-order mark and CRLF', `\ufeff${CONFIG.replaceAll('\n', '\r\n')}`],
  ['lines that end in spaces', CONFIG.replaceAll('\n', '  \n')],
  ['UTF-16', Buffer.from(`\ufeff${CONFIG}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CONFIG, 'latin1')],
])('a match in a file in %s', async (_, content) => {
  const file = `${scratch({conf: content})}/conf`;
  expect(await valueFrom({file, match: '^VERSION=(.*)$'})).toBe('1.10');
  expect(await valueFrom({file, match: 'Z.*'})).toBe('Zoë');
});

test.each([
  [{command: 'echo a b'}, 'a b'],
  [{command: 'echo tool 2.1', match: '[\\d.]+'}, '2.1'],
  [{env: 'LANG'}, 'C.UTF-8'],
  [{env: 'OPTUI_UNSET', default: 'a'}, 'a'],
  [{file: '/no/such', default: ''}, ''],
  ['', ''],
])('%j is %j', async (variable, value) => {
  expect(await valueFrom(variable)).toBe(value);
});

test.each([
  [{env: 'OPTUI_UNSET'}, '$OPTUI_UNSET is not set.'],
  [{file: '/no/such'}, 'cannot read /no/such: no such file or folder.'],
  [{file: '/etc/passwd', match: '^none$'}, 'nothing in /etc/passwd matches ^none$'],
  [{command: 'echo oh >&2; exit 4'}, '`echo oh >&2; exit 4` ended with status 4: oh.'],
  [{command: 'true'}, '`true` gives no text.'],
  [{command: 'yes'}, '`yes` printed more than 4 MiB'],
  [{value: `${'a'.repeat(60)}!`, match: '^(a+)+$'}, 'matching ^(a+)+$ took longer than 2 s'],
])('%j fails, naming the variable and the file', async (variable, reason) => {
  await expect(valueFrom(variable)).rejects.toThrow(`Cannot work out the variable v of menu.json: ${reason}`);
});

test('a variable is worked out once, only when needed, and traced', async () => {
  const [log, traced] = [`${scratch()}/log`, []];
  const logged = (name) => ({command: `echo ${name} | tee -a ${log}`});
  const variables = {a: logged('a'), b: logged('b'), c: logged('c'), d: {value: '{a}{a}{c}', default: '{b}'}};
  const {line} = await prepare({run: 't {d} {a}'}, {c: 'C'}, {variables, trace: (text) => traced.push(text)});
  expect([line, readFileSync(log, 'utf8')]).toEqual(['t aaC a', 'a\n']);
  expect(traced).toEqual([
    `a = "a", from \`echo a | tee -a ${log}\``,
    'c = "C", from the command line',
    'd = "aaC", from its value',
  ]);
});

test("a value stays data in a variable's command", async () => {
  const x = 'a\'"; $(echo b) `echo c`';
  expect(await valueFrom({command: 'printf %s "{x}"'}, {x})).toBe(x);
});

test('variables that double at each step are refused', async () => {
  const steps = Array.from({length: 40}, (_, step) => [`s${step}`, step ? `{s${step - 1}}{s${step - 1}}` : 'a']);
  await expect(valueFrom('{s39}', {}, Object.fromEntries(steps))).rejects.toThrow('longer than the limit');
});

describe('a file question with a folder', () => {
  const names = ['app.log.1', 'App.log.2', 'app.log', 'web/error.log', '-n'];
  const folder = scratch(Object.fromEntries(names.map((name) => [name, ''])));
  for (const [time, name] of names.entries()) utimesSync(`${folder}/${name}`, time, time);
  const pick = async (log, given, ask?) =>
    (await prepare({run: 'less {log}', ask: {log: {type: 'file', in: folder, ...log}}}, given, {ask})).argv[1];

  test.each([
    [{contains: 'err'}, {}, 'web/error.log'],
    [{contains: '{part}'}, {part: 'a*.2'}, 'App.log.2'],
    [{}, {log: 'app.log'}, 'app.log'],
    [{}, {log: 'web/e'}, 'web/error.log'],
    [{}, {log: '-n'}, '-n'],
    [{default: 'error'}, {}, 'web/error.log'],
    [{type: 'directory', contains: 'e'}, {}, 'web'],
    [{extensions: '.1', contains: 'app'}, {}, 'app.log.1'],
  ])('%j given %j takes its one match', async (log, given, name) => {
    expect(await pick(log, given)).toBe(`${folder}/${name}`);
  });

  test('offers several matches newest first', async () => {
    const asked = [];
    const ask = async (question) => {
      asked.push(question);
      return [question.matches[1]];
    };
    expect(await pick({contains: 'app'}, {}, ask)).toBe(`${folder}/App.log.2`);
    const matches = ['app.log', 'App.log.2', 'app.log.1'].map((name) => `${folder}/${name}`);
    expect(asked).toMatchObject([{in: folder, contains: 'app', matches}]);
  });

  test('names the matches, or their lack, where it cannot ask', async () => {
    await expect(pick({}, {log: 'app'})).rejects.toThrow(/needs log.*\n3 names .*: app.log, App.log.2, app.log.1/);
    await expect(pick({}, {log: 'zz'})).rejects.toThrow(`log in @it: nothing in ${folder} has "zz" in its name.`);
    await expect(pick({in: '/no/such'}, {log: 'a'})).rejects.toThrow('cannot read /no/such');
  });

  test('takes a whole path as it is', async () => {
    expect(await pick({in: '{unasked}'}, {log: '/etc/hosts'})).toBe('/etc/hosts');
  });
});
