import fc from 'fast-check';
import {expect, test} from 'vitest';
import {finishSpec} from '../../../src/infer/merge/finish.ts';
import {parseSpec} from '../../../src/spec/read.ts';
import {tidySpec} from '../../../src/spec/tidy.ts';
import {flagsIn, specOfPage} from '../pages.ts';

// biome-ignore format: a table
const MACROS = [
  '', '', '.SH OPTIONS', '.SH SYNOPSIS', '.SH COMMANDS', '.SH NAME', '.SS', '.TP', '.TP\n', '.IP', '.PP', '.RS', '.RE', '.B', '.BI',
  '.nf', '.fi', '.br', '.de a', '..', '.a', '.ds a', '.nr a', '.if', '.ie', '.el', '.TS', '.TE', '.OP', '.in',
];
const MDOC = [
  '',
  '.Sh SYNOPSIS',
  '.Sh DESCRIPTION',
  '.Bl -tag',
  '.El',
  '.It',
  '.It Fl',
  '.Op',
  '.Nm',
  '.Sm',
  '.Xc',
  '.Bd',
  '.Xr',
];
// biome-ignore format: a table
const WORDS = [
  't', '-a', '--all', '--no-all', '--out=FILE', 'COMMAND', 'add', '[', ']', '{', '}', '|', ',', '...', '"', '\\', '\\fI', '\\fB', '\\c',
  '\\{', '\\}', '\\*a', '\\na', '\\\\$1', 'n', 'Fl', 'Ar', 'Oo', 'Oc', 'Xo', 'Ns', 'Ta', 'constructor', '__proto__', 'T{', '\t', '\0',
];

const word = fc.oneof({weight: 8, arbitrary: fc.constantFrom(...WORDS)}, fc.string({unit: 'binary', maxLength: 4}));
const pageOf = (macros) =>
  fc
    .array(fc.tuple(fc.constantFrom(...macros), fc.array(word, {maxLength: 5})), {maxLength: 60, size: 'max'})
    .map((lines) => lines.map(([macro, words]) => `${macro} ${words.join(' ')}`.replace(/^ |(?<=\n) /, '')).join('\n'));

test.each([
  ['man', MACROS],
  ['mdoc', MDOC],
])('any page of %s macros gives a spec that reads back', (_, macros) => {
  fc.assert(
    fc.property(pageOf(macros), (page) => {
      const spec = finishSpec(specOfPage(page));
      expect(flagsIn(parseSpec(JSON.stringify(tidySpec(spec)), 'fuzz.json'))).toEqual(flagsIn(spec));
    }),
  );
});

test.each([
  '-',
  '[',
  '[-a] ',
  '\\f',
  '\\[',
  'a, ',
  '\n.RS',
  '\n.TP\n-a,',
  '\n.if n \\{',
  '\n.de a\n.a\n..\n.a',
  '\n.SS t a',
])('a page ends with %j repeated to a quarter of a megabyte', (unit) => {
  const filler = unit.repeat(250_000 / unit.length);
  const spec = specOfPage(`.SH OPTIONS\n.TP\n--first\nx\n.TP\n-a ${filler}\n.SH SYNOPSIS\nt ${filler}`);
  expect(flagsIn(spec)).toContain('--first');
});
