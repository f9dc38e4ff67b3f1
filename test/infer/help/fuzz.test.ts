import fc from 'fast-check';
import {expect, test} from 'vitest';
import {readHelp} from '../../../src/infer/help/read.ts';
import {flagsOf} from '../../../src/spec/option.ts';
import {SAMPLES} from './samples.ts';

const PIECES = [
  ...'-[]<>{}()|,=:.\'"\t\n\b ',
  ...[
    '--',
    '  ',
    '...',
    '-a',
    '-a, ',
    '--all',
    '--[no-]',
    'FILE',
    'word',
    'ship',
    ' or ',
    '\n  -',
    '\x1b[',
    '\x1b]',
    '╭─ ',
    '\udc80',
  ],
  ...['\nUsage: ship ', '\nCommands:\n  ', '(default: ', '[choices: ', 'one of '],
];
const noise = fc.array(fc.constantFrom(...PIECES), {maxLength: 60, size: 'max'}).map((pieces) => pieces.join(''));
const damaged = fc
  .tuple(fc.constantFrom(...Object.values(SAMPLES)), fc.nat(600), fc.nat(40), noise)
  .map(([text, at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length));

test('any text gives well-formed flags and names, each once', () => {
  fc.assert(
    fc.property(fc.oneof(noise, damaged), (text) => {
      const {options = [], operands = [], commands = []} = readHelp(text, ['ship']);
      const flags = options.flatMap(flagsOf);
      for (const flag of flags) expect(flag).not.toMatch(/^-{0,2}$|\s|^-.+=./);
      for (const names of [flags, operands.map(({name}) => name), commands.map(({name}) => name)]) {
        expect(names).toEqual([...new Set(names)].filter(Boolean));
      }
      for (const option of options) expect(option.flags).not.toEqual([]);
    }),
  );
});

// Quadratic work on lines this long would outlast the test's time limit.
test.each(['', 'Usage: ship ', 'Usage: ship\n        ', '  -a  ', '  -a  text\n      ', 'Commands:\n  '])(
  'very long lines after %j',
  (start) => {
    for (const piece of PIECES) {
      const {options} = readHelp(`  -z  last\n\n${start}x${piece.repeat(100_000 / piece.length)}x\n`, ['ship']);
      expect(options[0].flags).toEqual(['-z']);
    }
  },
);
