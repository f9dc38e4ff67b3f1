import {beforeEach, expect, test, vi} from 'vitest';
import {lineAsText, withLineFromText} from '../../src/command/as-text.ts';
import {dropSubcommand, enterSubcommand, setOperand, setOption} from '../../src/command/edit.ts';
import {explain} from '../../src/command/explain.ts';
import {lineOf} from '../../src/command/line.ts';
import {moveWords} from '../../src/command/move.ts';
import {planOf, runsOf} from '../../src/command/plan.ts';
import {dangersOf, problemsOf} from '../../src/command/rules/all.ts';
import {commandName, currentLevel, scopesOf} from '../../src/command/scopes.ts';
import {fillMasks, markSecrets, storedWords, withMasksMarked} from '../../src/command/secrets.ts';
import {SpecSource} from '../../src/lookup/source.ts';
import {scratch} from '../helpers/scratch.ts';
import {argvOf, built, MACHINE, specOf, wordsOf} from './example.ts';

const OUTER = {
  as: `
syntax: {optionsFirst: true}
options: [{flags: [-u], value: USER}, {flags: [-v]}]
operands: [{name: COMMAND, runs: command, repeat: true}]`,
  remote: `
options: [{flags: [-p], value: PORT}]
operands: [{name: HOST, required: true}, {name: COMMAND, runs: shell, repeat: true}]`,
  walk: `
options:
  - {flags: [-exec], description: Run it, repeat: true, value: {runs: command, until: [;, +]}}
  - {flags: [-c], value: {runs: shell}}`,
};

const DB = `
name: db
description: Ask the database
options:
  - {flags: [-v, --verbose], description: Say more}
  - {flags: [-q]}
  - {flags: [-k], value: {type: secret}}
  - {flags: [-e], value: SQL}
  - {flags: [--port], value: {type: integer}, required: true}
  - {flags: [--drop], danger: Drops it}
operands: [{name: FILE, type: file, repeat: true}]`;

beforeEach(() => {
  const specs = {db: DB, as: `name: as${OUTER.as}`, vcs: 'name: vcs\ncommands: [{name: log}]', broken: 'name: ['};
  const files = Object.entries(specs).map(([name, text]) => [`optui/specs/${name}.yaml`, text]);
  vi.stubEnv('XDG_CONFIG_HOME', scratch(Object.fromEntries(files)));
});

const USER = {during: (work) => work, announce() {}, askToRunHelp: vi.fn(), mayUseLocalFile: async () => false};
const source = new SpecSource(USER, 't', undefined);

const open = (name, words, more = {}) =>
  source.withWords(
    {tool: {text: 't'}, spec: specOf(OUTER[name]), draft: [], tail: [], ...more},
    typeof words === 'string' ? wordsOf(words) : words,
  );

const programs = ({spec, draft}) => scopesOf(spec, draft).map((scope) => scope.spec.name);
const shown = (invocation) => lineOf(planOf(invocation).run(0), undefined, {dialect: 'bash', masked: true});

function fieldNamed({spec, draft}, name) {
  const fields = scopesOf(spec, draft).flatMap(({spec}) => [...(spec.options ?? []), ...(spec.operands ?? [])]);
  return fields.findLast((field) => field.name === name || field.flags?.includes(name));
}

test.each([
  ['as', '-u app db -vq --verb --port x gone', 't db'],
  ['as', 'as -v db -vq', 't as db'],
  ['as', 'no-such-program -vq', 't'],
  ['as', 'broken -vq', 't'],
  ['remote', "h db -vq '*.sql' '$HOME'", 't db'],
  ['remote', "h 'A=1 db -vq | wc -l'", 't db'],
  ['remote', "h db -q '|' wc -l", 't db'],
  ['remote', "h db -e 'select 1' -q", 't db'],
  ['remote', "h 'db  -q'", 't'],
  ['remote', `h db "'open"`, 't db'],
  ['walk', "-exec db -vq {} ';' -exec db {} +", 't db db'],
  ['walk', "-c 'db -vq'", 't db'],
])('%s: %s has the programs "%s", stays as typed and may run', async (name, typed, names) => {
  const invocation = await open(name, typed);
  expect(programs(invocation).join(' ')).toBe(names);
  expect(argvOf(invocation.spec, invocation.draft)).toEqual(wordsOf(typed));
  expect(problemsOf(invocation, MACHINE).filter(({severity}) => severity === 'error')).toEqual([]);
  expect(USER.askToRunHelp).not.toHaveBeenCalled();
});

test.each([
  ['as', '-v db f', '-v', [[]], '-v db --verbose f'],
  ['as', 'db -q f', '-u', [['app']], '-u app db -q f'],
  ['as', 'db -vq f', '-q', [], 'db -v f'],
  ['as', 'db -q', 'FILE', ['-n'], 'db -q ./-n'],
  ['remote', 'h db f', '-p', [['22']], '-p 22 h db f'],
  ['remote', "h db '*.sql'", '-e', [['a; b']], `h db -e "'a; b'" '*.sql'`],
  ['remote', "h 'db f | wc'", '-e', [['a; b']], `h "db -e 'a; b' f | wc"`],
  ['walk', "-exec db {} ';' -exec db {} +", '-q', [[]], "-exec db {} ';' -exec db -q {} +"],
])('%s: in "%s", %s set to %j gives %s', async (name, typed, field, values, line) => {
  const invocation = await open(name, typed);
  const {spec, draft} = invocation;
  const target = fieldNamed(invocation, field);
  const edited = target.flags ? setOption(spec, draft, target, values).draft : setOperand(spec, draft, target, values);
  expect(built(spec, edited)).toBe(line);
});

test.each([
  ['as', "db -vk 'hunter 2'", [], 't db -vk ****'],
  ['as', 'db', ['-k', 'hunter 2'], 't db -k ****'],
  ['remote', `h db -k "'hunter 2'"`, [], 't h db -k ****'],
  ['remote', `h "db -k 'hunter 2' | wc"`, [], "t h 'db -k **** | wc'"],
  ['walk', "-exec db '-khunter 2' ';'", [], "t -exec db -k**** ';'"],
])('%s: the secret in %s %j is masked, and can be filled in again', async (name, typed, tail, line) => {
  const invocation = await open(name, typed, {tail});
  const stored = storedWords(invocation.spec, invocation.draft, tail);
  expect(shown(invocation)).toBe(line);
  expect(JSON.stringify([stored, explain(invocation)])).not.toContain('hunter');

  const recalled = await open(name, stored.args);
  const draft = withMasksMarked(recalled.draft, stored.secrets);
  expect(problemsOf({...recalled, draft}, MACHINE)[0].severity).toBe('error');
  expect(argvOf(recalled.spec, await fillMasks(draft, async () => 'hunter 2'))).toEqual([...wordsOf(typed), ...tail]);
});

test.each([
  ['remote', ['h', 'cd /x && mysql -uroot -proot'], [], ['h', 'cd /x && mysql -uroot -p****']],
  ['remote', ['h', "db | sshpass -p 'hunter 2' a"], [], ['h', "db | sshpass -p '****' a"]],
  [
    'remote',
    ['h', 'db', '&&', 'mysql', '-phunter2', ';', 'db', '-p1'],
    [],
    ['h', 'db', '&&', 'mysql', '-p****', ';', 'db', '-p1'],
  ],
  ['as', [], ['mysql', '-phunter2'], ['mysql', '-p****']],
  ['remote', ['h'], ['mysql  -phunter2'], ['h', 'mysql  -p****']],
])('%s: the secret of a command with no rows, in %j %j, is found by its facts', async (name, words, tail, args) => {
  const invocation = await open(name, words, {tail});
  expect(storedWords(invocation.spec, invocation.draft, tail).args).toEqual(args);
  expect(JSON.stringify(explain(invocation))).not.toMatch(/hunter|proot/);
});

test.each([
  ['as', ['db', '-e', 'x hunter2'], 'x ****'],
  ['remote', ['h', 'db', '-e', 'hunter2'], '****'],
  ['remote', ['h', 'db -e hunter2'], 'db -e ****'],
])('%s: a marked secret in %j stays one', async (name, words, masked) => {
  const {spec, draft} = await open(name, words);
  const marked = await source.complete({spec, draft: markSecrets(draft, new Map([[words.at(-1), masked]]))});
  expect(storedWords(spec, marked.draft).args).toEqual(words.with(-1, masked));
});

test('each word is explained by its own program', async () => {
  const explained = explain(await open('walk', "-exec db -v {} ';'"));
  expect(explained.map(({words, kind, description}) => [words.join(' '), kind, description]).slice(1)).toEqual([
    ['-exec', 'option', 'Run it'],
    ['db', 'tool', 'Ask the database'],
    ['-v', 'option', 'Say more'],
    ['{}', 'operand', ''],
    [';', 'option', 'Ends the command of -exec'],
  ]);
});

test('the dangers, files and subcommands are those of the command inside', async () => {
  const each = await open('as', 'db --drop a b', {delivery: 'each'});
  expect(dangersOf(each)).toEqual(['--drop: Drops it']);
  expect(runsOf(planOf(each)).map((run) => run.map(({text}) => text).join(' '))).toEqual([
    't db --drop a',
    't db --drop b',
  ]);

  const vcs = await open('as', '-v vcs');
  const draft = enterSubcommand(vcs.spec, vcs.draft, currentLevel(vcs).spec.commands[0]);
  expect(commandName({spec: vcs.spec, draft})).toBe('t vcs log');
  expect(built(vcs.spec, dropSubcommand(vcs.spec, draft))).toBe('-v vcs');
});

test('words move within their own command', async () => {
  const invocation = await open('as', '-v db a -q');
  const move = (draft) => moveWords(invocation.spec, draft, fieldNamed(invocation, '-q'), -1);
  const moved = move(invocation.draft);
  expect(built(invocation.spec, moved)).toBe('-v db -q a');
  expect(move(moved)).toBe(moved);
});

test('a command that is typed into the line gets its rows, and a secret that was left alone stays', async () => {
  const style = {dialect: 'bash'};
  const invocation = await open('as', 'db -k hunter2');
  expect(lineAsText(invocation, style)).toBe('t db -k ****');
  const edited = await withLineFromText(invocation, 't as db -q -k ****', style, (...all) => source.withWords(...all));
  expect([programs(edited).join(' '), built(edited.spec, edited.draft)]).toEqual(['t as db', 'as db -q -k hunter2']);
});
