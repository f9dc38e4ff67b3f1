import fc from 'fast-check';
import {expect, test} from 'vitest';
import {shownLine} from '../../src/catalogue/describe.ts';
import {parseMenu} from '../../src/catalogue/read.ts';
import {UserError} from '../../src/system/error.ts';
import {prepareIn} from './prepare-helper.ts';

const one = (fields) => `shortcuts:\n  - {name: a, ${fields}}\n`;
const withVariables = (...lines) => `variables:\n  ${lines.join('\n  ')}\nshortcuts: []`;

test.each([
  [one('run: ls, titel: x'), '2:24: unknown field "titel". Did you mean title?'],
  [one('title: x'), '2:5: expected just one of run, shell, form or cd.'],
  [one('run: ls, cd: /'), '2:28: expected just one of'],
  [one('run: ls | wc'), '2:20: no shell reads this, so | would be an argument. Use "shell"'],
  [one('run: "ls \'a"'), "2:20: The quote ' is never closed."],
  [one('run: A=b ls'), '2:20: no shell reads this, so put env before'],
  [one('run: " "'), '2:20: "run" is empty.'],
  [one('run: ls, key: ab'), '2:29: a key is one character'],
  [one('run: ls, key: /'), '2:29: a key is one character'],
  [`${one('run: ls')}  - {name: a, run: df}`, '3:12: the name "a" is taken by @a above.'],
  [`${one('run: ls, key: k')}  - {name: b, key: k, run: df}`, '3:20: the key "k" is taken by @a above.'],
  ['shortcuts: [{name: a b, run: ls}]', '1:20: a name is one word'],
  [one("run: 'ls {x}', ask: {x: {default: '{x}'}}"), '2:5: x needs x, in a circle.'],
  [one("run: 'ls {x}', ask: {x: {choices: [a], default: b}}"), '2:63: the default does not suit its question'],
  [one("run: 'ls {x}', ask: {x: {type: text, in: /}}"), '2:46: "in" and "contains" go with the type'],
  [withVariables("a: '{b}'", "b: {file: '{a}'}"), '2:6: a needs b needs a, in a circle.'],
  [withVariables("a: {file: f, match: '('}"), '2:23: Invalid regular expression'],
  [withVariables('a: {match: x}'), '2:6: a variable needs just one of value, env, file or command.'],
  [withVariables("a: {command: 'eval {x}'}"), '2:16: eval would run {x}'],
  [withVariables(...Array.from({length: 9000}, (_, at) => `v${at}: '{v${at + 1}}'`)), '2:7: its variables are nested'],
  ['version: 2\nshortcuts: []', '1:10: this optui reads format 1, not 2.'],
  ['shortcuts:\n\t- name: a', '2:1: a tab indents this line.'],
])('fault %#', async (text, message) => {
  await expect(parseMenu(text, 'm.yaml')).rejects.toThrow(`m.yaml:${message}`);
});

test('scalars mean the text as typed, and a menu survives JSON', async () => {
  const text = `variables: {v: 1.10}\n${one("key: 1, danger: yes, run: 't {v} {x}', ask: {x: {choices: [no, 007, -1], default: -1}}")}`;
  const menu = JSON.parse(JSON.stringify(await parseMenu(text, '/etc/team.yml')));
  expect(menu).toMatchObject({title: 'team', shortcuts: [{title: 'a', key: '1', danger: expect.any(String)}]});
  expect((await prepareIn(menu, 'a')).line).toBe('t 1.10 -1');
  expect((await prepareIn(menu, 'a', {x: '007'})).line).toBe('t 1.10 007');
});

test('a question that is never used is a warning', async () => {
  const {warnings} = await parseMenu(one("run: 'id {user}', ask: {usr: Who}"), 'm.yaml');
  expect(warnings).toEqual(['m.yaml: @a never uses its question {usr}. Did you mean user?']);
});

const PIECES = [
  '{x}',
  '<x>',
  '<x=a>',
  '\n# a\n',
  '\n$ x: ',
  '\n% t\n',
  ' --- ',
  '--column ',
  '```',
  'ls',
  ...'\'"`\\ \n\0;#(){}$<>=~',
];
const noise = fc.array(fc.constantFrom(...PIECES), {maxLength: 14}).map((parts) => parts.join(''));

test.each([
  ['m.json', (text) => JSON.stringify({shortcuts: [{name: 'a', run: text}]})],
  ['m.json', (text) => JSON.stringify({shortcuts: [{name: 'a', shell: text}]})],
  ['m.cheat', (text) => `# a\n${text}`],
  ['m.toml', (text) => `[[snippets]]\ncommand = ${JSON.stringify(text)}`],
  ['m.toml', (text) => text],
])('noise in %s (%#) is a menu that can be shown, or a clear fault', async (file, wrap) => {
  await fc.assert(
    fc.asyncProperty(noise, async (text) => {
      const menu = await parseMenu(wrap(text), file).catch((error) => error);
      if (menu instanceof Error) return void expect(menu).toBeInstanceOf(UserError);
      for (const shortcut of menu.shortcuts) expect(shownLine({...shortcut, menu})).not.toContain('\0');
    }),
  );
});
