import {expect, test} from 'vitest';
import {dangersOf} from '../../src/command/rules/all.ts';
import {markInferred} from '../../src/spec/overlay.ts';
import {bundled, draftOf, GIT, invocationOf, MACHINE, problemsIn, SHAPES, specOf} from './example.ts';

const RULES = specOf(`
options:
  - {flags: [-s, --speed], value: {name: RPM, choices: [45, 90]}, required: true}
  - {flags: [--delete], conflicts: [--keep], requires: [--log], danger: Removes files}
  - {flags: [--keep], negation: --no-keep}
  - {flags: [--log], value: {type: file}}
  - {flags: [--into], value: {type: directory}}
  - {flags: [--ratio], value: {type: number}}
operands:
  - {name: COUNT, type: integer, required: true}
`);

const SPECS = {rules: RULES, shapes: SHAPES, git: GIT, tar: bundled('tar')};
const unknown = (word, hint = '') => `warning: ${word} is not in the spec of t; it stays as typed.${hint}`;

const BROKEN = [
  ['1', '--speed is required.'],
  ['-s 45', 'COUNT is required.'],
  ['1 -s', '-s needs a value: -s RPM.'],
  ['-s 7 1', '-s: expected 45 or 90, found "7".'],
  ['-s 45 1.5', 'COUNT: expected a whole number, found "1.5".'],
  ['-s 45 1 --ratio x', '--ratio: expected a number, found "x".'],
  ['-s 45 1 --delete', '--delete needs --log as well.'],
  ['-s 45 1 --keep --log file --delete', '--delete conflicts with --keep. Keep one.'],
  ['-s 45 1 --delete --log file --keep', '--keep conflicts with --delete. Keep one.'],
];

test.each(BROKEN)('a written rule stops "%s"', (typed, message) => {
  expect(problemsIn(RULES, draftOf(RULES, typed))).toEqual([`error: ${message}`]);
});

test.each(BROKEN)('an inferred rule only warns about "%s"', (typed, message) => {
  const spec = markInferred(RULES);
  expect(problemsIn(spec, draftOf(spec, typed))).toEqual([`warning: ${message}`]);
});

test.each([
  ['rules', '-s 45 -3 --ratio 1e-3', []],
  ['rules', '-s 45 1 --log file --delete --keep --no-keep', []],
  ['rules', '-s 45 1 --log gone', ['warning: --log: "gone" does not exist.']],
  ['rules', '-s 45 1 --log dir', ['error: --log: expected a file, but "dir" is a folder.']],
  ['rules', '-s 45 1 --into file', ['error: --into: expected a folder, but "file" is a file.']],
  ['rules', '-s 45 1 2', [unknown('2')]],
  ['rules', '1 -Qs45', ['warning: --speed is required.', unknown('-Qs45')]],
  ['rules', '-s 45 --new x 1', ['warning: COUNT: expected a whole number, found "x".', unknown('--new'), unknown('1')]],
  ['shapes', '-n 100', ['error: -n: expected at most 99, found 100.']],
  ['shapes', '-n -1', ['error: -n: expected at least 0, found -1.']],
  ['shapes', '--level hihg', ['error: --level: expected low or high, found "hihg". Did you mean high?']],
  ['shapes', '--size 1', ['error: --size needs 2 values: --size VALUE VALUE.']],
  ['shapes', '--exec ls', ['error: --exec needs words that end in ; or +: --exec VALUE....']],
  ['shapes', '--verbsoe', [unknown('--verbsoe', ' Did you mean --verbose?')]],
  ['shapes', '--al', [unknown('--al', ' Did you mean --all or --alpha?')]],
  ['shapes', '--all=1', [unknown('--all=...', ' --all takes no value.')]],
  ['shapes', '-aQ -aQ', [unknown('-aQ')]],
  ['git', 'lgo -p', [unknown('lgo', ' Did you mean log?'), unknown('-p')]],
  ['git', 'remote add', ['error: NAME is required.']],
  ['tar', '-f x', ['error: Mode: choose --create, --extract or --list.']],
  ['tar', '-cx', ['error: -x conflicts with -c. Keep one.']],
  ['tar', '--version', []],
  ['tar', '-xf file member', []],
  ['tar', '-f file member -t', []],
  ['tar', '-c file -C dir inner', []],
  ['tar', '-C dir -xf file', []],
  ['tar', '-c -C dir file', ['warning: FILE: "file" does not exist.']],
  ['tar', '-c -C dir -C inner', ['error: -C: expected a folder, but "inner" is a file.']],
])('%s: the problems of "%s"', (name, typed, problems) => {
  expect(problemsIn(SPECS[name], draftOf(SPECS[name], typed))).toEqual(problems);
});

test.each(['-czQf file', 'czQf file'])('the mode may be in the unknown bundle of "%s"', (typed) => {
  expect(problemsIn(SPECS.tar, draftOf(SPECS.tar, typed)).join('\n')).toMatch(/^warning: Mode.*\nwarning: -?czQf .*$/);
});

test('with a tail, what is missing only warns, and what is wrong still stops', () => {
  const tail = ['-s', 'never checked'];
  expect(problemsIn(RULES, draftOf(RULES, '1'), {tail})).toEqual(['warning: --speed is required.']);
  expect(problemsIn(RULES, draftOf(RULES, '1 -s'), {tail})).toEqual(['warning: -s needs a value: -s RPM.']);
  expect(problemsIn(RULES, draftOf(RULES, '1 -s 7'), {tail})[0]).toMatch(/^error/);
});

test('a greedy option warns that it would take the tail', () => {
  expect(problemsIn(SHAPES, draftOf(SHAPES, '-g a'), {tail: ['b']})).toEqual([
    'warning: -g would take the word after it as one more value.',
  ]);
});

test.each([
  ['rules', '-s 45 1', {delivery: 'each'}, '--each needs an operand that repeats, and t has none.'],
  ['shapes', 'x', {delivery: 'feed'}, '--feed needs at least one FILE.'],
  ['shapes', 'x', {delivery: 'each', tail: ['a']}, '--each needs at least one FILE before the --.'],
  ['shapes', "x 'a\nb'", {delivery: 'feed'}, '--feed cannot pass "a\nb", which holds a newline. Use --feed0.'],
])('%s: "%s" cannot go with %j', (name, typed, more, message) => {
  expect(problemsIn(SPECS[name], draftOf(SPECS[name], typed), more)).toEqual([`error: ${message}`]);
});

test('a command that is too long names the ways around that', () => {
  const full = {...MACHINE, argumentFault: () => 'too many'};
  expect(problemsIn(SPECS.tar, draftOf(SPECS.tar, '-c file'), {}, full)[0]).toMatch(
    /--each, --feed0 or .*--files-from/,
  );
});

test('a danger is named with its flag', () => {
  expect(dangersOf(invocationOf(RULES, draftOf(RULES, '--delete --keep')))).toEqual(['--delete: Removes files']);
});
