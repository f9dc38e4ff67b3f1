// A written rule stops a run, so the installed tool must refuse whatever a bundled spec refuses.
import {describe, expect, test} from 'vitest';
import {choiceValue} from '../../src/spec/field.ts';
import {preferredFlag} from '../../src/spec/option.ts';
import {scratch} from '../helpers/scratch.ts';
import {bundled, run} from './installed.ts';

const SAMPLES = {DATE: '2024-05-31', FILE: 'snapshot'};

function typed(option, value = SAMPLES[option.value?.name]) {
  return option.value && value ? `${preferredFlag(option)}=${value}` : preferredFlag(option);
}

/** A line that works, but for what `words` do to it. */
function lineWith(tool, words) {
  if (tool !== 'tar') return [tool, ...words, 'a', 'a'];
  const hasMode = words.some((word) => modes.includes(word));
  return ['tar', ...(hasMode ? [] : ['--create']), ...words, '--file=a.tar', 'a'];
}

const modes = bundled('tar')
  .options.filter(({group}) => group === 'Mode')
  .map((option) => typed(option));

describe.each(['tar', 'ls', 'grep'])('%s', (tool) => {
  const {options, groups = []} = bundled(tool);
  const optionOf = (flag) => options.find(({flags}) => flags.includes(flag));

  test('refuses each combination that the spec refuses', () => {
    const rivals = groups
      .filter(({pickOne}) => pickOne)
      .map(({name}) => options.filter(({group, hidden}) => group === name && !hidden))
      .flatMap((members) => members.flatMap((one, at) => members.slice(at + 1).map((other) => [one, other])));
    const conflicts = options.flatMap((option) => (option.conflicts ?? []).map((flag) => [option, optionOf(flag)]));
    const lacking = options.filter(({requires}) => requires).map((option) => [option]);
    const refusal = /conflicting|cannot (be used|update|verify|use|concatenate)|more than one|needs a/i;
    const allowed = [...rivals, ...conflicts, ...lacking]
      .map((combination) => combination.map((option) => typed(option)))
      .filter((words) => !refusal.test(run(lineWith(tool, words)).stderr));
    expect(allowed).toEqual([]);
  });

  test('knows every choice that the spec offers', () => {
    const refused = options
      .flatMap((option) => (option.value?.choices ?? []).map((choice) => typed(option, choiceValue(choice))))
      .filter((word) => run(lineWith(tool, [word])).status !== 0);
    expect(refused).toEqual([]);
  });

  test('takes no abbreviation of a closed choice', () => {
    const closed = options.filter(({value}) => value?.choices && !value.open);
    const shortened = closed.map((option) => typed(option, choiceValue(option.value.choices[0]).slice(0, -1)));
    expect(shortened.filter((word) => run(lineWith(tool, [word])).status === 0)).toEqual([]);
  });
});

test.each([
  ['tar', 'Create a .tar.gz', ['new.tgz', 'd']],
  ['tar', 'Extract here', ['old.tar']],
  ['tar', 'Extract into a folder', ['d', '--file', 'old.tar']],
  ['tar', 'Extract into a new folder', ['old.tar']],
  ['tar', 'List an archive', ['old.tar']],
  ['tar', 'Pack a project', ['new.tgz', 'd']],
  ['grep', 'Search a project', ['error']],
  ['grep', 'Which files hold this text', ['error']],
  ['grep', 'Errors in a log', ['d/log']],
  ['grep', 'A config file without its comments', ['d/log']],
  ...bundled('ls').recipes.map(({name}) => ['ls', name, []]),
  ...bundled('find').recipes.map(({name}) => ['find', name, name === 'Find by name' ? ['LOG'] : []]),
])('%s runs the recipe "%s"', (tool, name, rest) => {
  const folder = scratch({'d/log': 'an error\n'});
  run(['tar', '-cf', 'old.tar', 'd'], folder);
  const {args} = bundled(tool).recipes.find((recipe) => recipe.name === name);
  expect(run([tool, ...args, ...rest], folder)).toMatchObject({status: 0, stderr: ''});
});
