import {expect, test} from 'vitest';
import {checkSpec} from '../../src/spec/check.ts';
import {markInferred, overlay} from '../../src/spec/overlay.ts';
import {bundled, draftOf, problemsIn, specOf} from '../command/example.ts';

const GUESSED = markInferred(
  specOf(`
options:
  - {flags: [-n, --lines], description: How many, value: {type: integer}, required: true}
  - {flags: [--when], value: {choices: [never, always]}}
  - {flags: [--verify], negation: --no-verify}
  - {flags: [-a], group: Mode}
  - {flags: [-b], group: Mode}
groups: [{name: Mode, pickOne: true}]
`),
);

const extended = (yaml, base = GUESSED) => overlay(specOf(`extends: inferred\n${yaml}`), base);

test('a written option is matched by any flag, and keeps what it does not mention', () => {
  const [option] = extended('options: [{flags: [-n], danger: Long}]').options;
  expect(option).toMatchObject({flags: ['-n', '--lines'], description: 'How many', danger: 'Long'});
});

test.each([
  ['options: [{flags: -n, value: {name: N}}]', '-n x', ['warning']],
  ['options: [{flags: -n, value: {type: integer}}]', '-n x', ['error']],
  ['options: [{flags: -n, description: New}]', '', []],
  ['options: [{flags: -n, value: false}]', '-n', []],
  ['options: [{flags: --when, value: {type: text}}]', '-n 1 --when x', []],
  ['options: [{flags: --when, value: {choices: [auto]}}]', '-n 1 --when never', ['error']],
  ['options: [{flags: -a, conflicts: [--when]}]', '-n 1 -a --when never', ['error']],
  ['groups: [{name: Mode, pickOne: true}]', '-n 1 -a -b', ['error']],
  ['groups: [{name: Other}]', '-n 1 -a -b', ['warning']],
])('only written rules bind: %s, given "%s"', (yaml, typed, severities) => {
  const spec = extended(yaml);
  expect(problemsIn(spec, draftOf(spec, typed)).map((problem) => problem.split(':')[0])).toEqual(severities);
});

test('a negation that is written as an option of its own is not listed twice', () => {
  expect(checkSpec(extended('options: [{flags: [--no-verify], danger: Skips checks}]'))).toEqual([]);
});

test('a bundled spec keeps its rules and recipes beside the written ones', () => {
  const tar = bundled('tar');
  const spec = extended('groups: [{name: Mine}]\nrecipes: [{name: Mine, args: [-t]}]', tar);
  expect(spec.recipes).toHaveLength(tar.recipes.length + 1);
  expect(problemsIn(spec, draftOf(spec, '-cx'))).toEqual(['error: -x conflicts with -c. Keep one.']);
});

test('options of different modes keep the flag that they share', () => {
  const modes = [
    {flags: ['-c', '--changes'], when: ['-Q']},
    {flags: ['-c', '--cascade'], when: ['-R']},
  ];
  const {options} = overlay(
    {name: 't', options: [{flags: ['--cascade'], danger: 'Much'}]},
    {name: 't', options: modes},
  );
  expect(options).toEqual([{...modes[1], danger: 'Much'}, modes[0]]);
});
