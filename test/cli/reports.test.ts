import {writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {fails, folderWith, SPEC, succeeds} from './fixture.ts';

const run = (args) => folderWith({'t.optui.yaml': SPEC})(args);

test('--usage', () => {
  expect(run('--usage t')).toEqual(
    succeeds(`Usage: t [OPTION...] --speed RPM [SOURCE...]
Copy things

Operands:
  SOURCE

Options:
  -v, --verbose       Say more
  -s, --speed RPM     (required; 45, 90)
      --depth VALUE   (default: 10)
      --token SECRET`),
  );
});

test('--explain', () => {
  expect(run(['--explain', '--line', 't -vs 90 --tok hunter2 -Q $X', '--', 'z'])).toEqual(
    succeeds(`t             Copy things
-v            Say more
-s 90         90: Fast
--token ****  --token SECRET
-Q            Unknown to the spec; passed as typed
$X            SOURCE
z             The tail; passed untouched`),
  );
});

test('--explain --json', () => {
  expect(JSON.parse(run('--explain --json t -v').stdout)).toEqual([
    {words: ['t'], kind: 'tool', name: 't', description: 'Copy things'},
    {words: ['-v'], kind: 'option', name: '-v, --verbose', description: 'Say more'},
  ]);
});

test('--check goes through every file, specs and menus alike', () => {
  const files = {'bad.yaml': 'name: t\nhiden: true', 'good.yaml': SPEC, 'menu.yaml': 'shortcuts: [{name: a, run: ls}]'};
  expect(folderWith(files)('--check bad.yaml good.yaml menu.yaml')).toEqual({
    exitCode: 2,
    stdout: 'good.yaml: ok, a spec for t with 5 options\nmenu.yaml: ok, a menu with 1 shortcut',
    stderr: 'bad.yaml:2:1: unknown field "hiden". Did you mean hidden?',
  });
});

test('--check warns of two repeated operands with nothing between them', () => {
  const spec = (more) => `name: t\noperands: [{name: A, repeat: true}, {name: B, repeat: true${more}}]`;
  const run = folderWith({'open.yaml': spec(''), 'bounded.yaml': spec(', afterDoubleDash: true')});
  expect(run('--check open.yaml')).toMatchObject({exitCode: 0, stderr: expect.stringContaining('both A and B')});
  expect(run('--check bounded.yaml').stderr).toBe('');
});

test('--from script reads a file that is not executable', () => {
  const run = folderWith({'plain.sh': 'while getopts q letter; do :; done'});
  expect(run('--from script --dump-spec plain.sh').stdout).toContain('flags: [-q]');
  expect(run('--from script --yes ./plain.sh -q').exitCode).toBe(126);
});

const NESTED = `name: t
options: [{flags: [-q]}, {flags: [-C], value: DIR, global: false}]
commands:
  - name: remote
    options: [{flags: [-v]}]
    commands: [{name: add, options: [{flags: [-f], requires: [-v]}], operands: [{name: NAME, unless: [-C]}]}]
`;

test.each(['--dump-spec', '--dump-spec --json'])('%s of a subcommand has what it inherits, and reads back', (dump) => {
  const optui = folderWith({'t.optui.yaml': NESTED});
  writeFileSync(`${optui.cwd}/dump`, optui(`${dump} t remote add`).stdout);
  const spec = JSON.parse(optui('--spec dump --dump-spec --json t remote add').stdout);
  expect([spec.name, spec.options.flatMap(({flags}) => flags)]).toEqual(['t remote add', ['-f', '-v', '-q']]);
  expect(optui('-y -p --spec dump t -q remote add -fv x')).toEqual(succeeds('t -q remote add -f -v x'));
  expect(optui('-y -p --spec dump')).toEqual(succeeds('t remote add'));
});

test('--dump-spec of an unknown subcommand', () => {
  expect(folderWith({'t.optui.yaml': NESTED})('--dump-spec t remoet')).toEqual(
    fails('optui: t has no known subcommand "remoet". Did you mean remote?'),
  );
});
