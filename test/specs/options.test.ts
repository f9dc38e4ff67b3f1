import {describe, expect, test} from 'vitest';
import {bundled, run} from './installed.ts';

const kindOf = ({value}) => (value ? (value.optional ? 'optional' : 'required') : 'switch');

/** What getopt says of a flag that is given no value, and of one that is given some. */
function installedKind(tool, flag) {
  const bare = run([tool, flag]).stderr;
  if (/unrecognized option|invalid option|is ambiguous/.test(bare)) return 'unknown';
  if (/requires an argument/.test(bare)) return 'required';
  if (flag.startsWith('--')) return /doesn't allow an/.test(run([tool, `${flag}=1`]).stderr) ? 'switch' : 'optional';
  return /invalid option -- '%'/.test(run([tool, `${flag}%`]).stderr) || flag === '-?' ? 'switch' : 'optional';
}

function listedFlags(tool) {
  const columns = run([tool, '--help']).stdout.matchAll(/^ {2,6}((?:--?[\w?][^\s,]*(?:, )?)+)/gm);
  const flags = [...columns].flatMap(([, column]) => column.split(', ').map((flag) => flag.replace(/[=[].*/, '')));
  return [...new Set(flags)];
}

describe.each(['tar', 'ls', 'grep'])('%s', (tool) => {
  const {options} = bundled(tool);

  test('has exactly the flags that the installed tool lists', () => {
    expect(options.flatMap(({flags}) => flags).sort()).toEqual(listedFlags(tool).sort());
  });

  test('each flag takes the kind of value that the installed tool wants', () => {
    const written = options
      .flatMap((option) => option.flags.map((flag) => [flag, kindOf(option)]))
      .filter(([flag]) => flag !== '-NUM');
    expect(written.map(([flag]) => [flag, installedKind(tool, flag)])).toEqual(written);
  });
});

describe('find', () => {
  const {options} = bundled('find');
  const SAMPLES = {KIND: 'f', USER: '0', GROUP: '0', FILE: 'a', DATE: '2024-05-31', DIALECT: 'egrep', TOPICS: 'exec'};
  const AROUND = {'(': [[], ['-true', ')']], ')': [['(', '-true'], []]};

  function words(flag, {value, leading}) {
    const sample = SAMPLES[value?.name] ?? '1';
    const values = value?.until ? ['true', value.until[0]] : Array(value ? (value.count ?? 1) : 0).fill(sample);
    const own = value?.attached ? [flag + sample] : [flag, ...values];
    const [before, after] = AROUND[flag] ?? [['-false'], ['-true']];
    // With -files0-from, find refuses a path on the command line.
    return leading ? [...own, '.'] : flag === '-files0-from' ? [flag, '-'] : ['.', ...before, ...own, ...after];
  }

  test.each(options.flatMap((option) => option.flags.map((flag) => [flag, option])))('accepts %s', (flag, option) => {
    expect(run(['find', ...words(flag, option)])).toMatchObject({status: 0});
    if (option.value) expect(run(['find', flag]).status).not.toBe(0);
  });
});

test.each(['tar', 'ls', 'grep', 'find'])('every row of %s has a group and a description that fits', (tool) => {
  const unfit = bundled(tool).options.filter(({group, description}) => !group || !(description?.length <= 48));
  expect(unfit).toEqual([]);
});
