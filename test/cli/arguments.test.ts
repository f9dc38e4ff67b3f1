import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parseArguments} from '../../src/cli/arguments/parse.ts';
import {UserError} from '../../src/system/error.ts';
import {DISCARD, holds} from '../helpers/property.ts';

test.each([
  [['rg', '--help', '-p'], {}, ['rg', '--help', '-p'], []],
  [['-yp', 't', '--', 'a', '--', ''], {yes: true, print: true}, ['t'], ['a', '--', '']],
  [['--', '-t', 'a'], {}, ['-t', 'a'], []],
  [
    ['--optstring', '-ab', '--longoptions=a', '--longoptions', 'b:', 't'],
    {optstring: '-ab', longoptions: 'a,b:'},
    ['t'],
    [],
  ],
  [['--optstring', '', 't'], {optstring: ''}, ['t'], []],
  [['--line', '"a" -- "b"', '--', 'c'], {line: '"a" -- "b"'}, [], ['c']],
  [[`--line='a'`], {line: "'a'"}, [], []],
  [['--line', "-'a'", '-y', '-y'], {line: "-'a'", yes: true}, [], []],
  [['--line', '--', '--optstring='], {line: '--', optstring: ''}, [], []],
  [['--line', '-a\nb'], {line: '-a\nb'}, [], []],
  [['--yes', 'false'], {yes: true}, ['false'], []],
  [['--spec', '007', '--spec=1.10', 'true'], {spec: '1.10'}, ['true'], []],
])('%j', async (argv, flags, words, tail) => {
  expect(await parseArguments(argv)).toEqual({flags, words, tail});
});

test.each([
  [['--prnt', 't'], 'Unknown option --prnt. Did you mean --print?'],
  [['-la', 'ls'], 'Unknown option -la.'],
  [['-1', 'ls'], 'Unknown option -1.'],
  [['--no-spec', 't'], '--spec needs a value'],
  [['--yes=1'], '--yes takes no value.'],
  [['--spec'], '--spec needs a value: --spec FILE.'],
  [['--shell', 'bsah'], 'found "bsah". Did you mean bash?'],
  [['--each', '--feed0'], '--each and --feed0 cannot be used together.'],
  [['--spec', 'a', '--from', 'man'], '--spec and --from cannot be used together.'],
])('%j is refused', async (argv, message) => {
  await expect(parseArguments(argv)).rejects.toThrow(message);
});

test('any words are refused clearly, or reach the tool whole', async () => {
  const own = fc.oneof(
    fc.constantFrom(
      '-y',
      '-yp',
      '--json',
      '--spec=',
      '--menu=-',
      '--no-yes',
      '--spec.a=1',
      '--yes.a',
      '--_',
      '--constructor',
      '--__proto__',
      '-',
    ),
    fc.string(),
  );
  const keepsTail = async (before, tail) => {
    const parsed = await parseArguments([...before, 't', '--', ...tail]).catch((error) => error);
    if (parsed instanceof UserError) return DISCARD;
    if (parsed instanceof Error) throw parsed;
    expect(['--', ...parsed.tail].slice(-tail.length - 1)).toEqual(['--', ...tail]);
  };
  await holds([fc.array(own, {maxLength: 2}), fc.array(own)], keepsTail, {keeps: 0.7});
});
