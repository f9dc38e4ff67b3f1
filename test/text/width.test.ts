import fc from 'fast-check';
import stringWidth from 'string-width';
import {expect, test} from 'vitest';
import {graphemes, headOf, isNarrow, tailOf, widthOf} from '../../src/text/width.ts';
import {wrap} from '../../src/text/wrap.ts';

test('the fast path agrees with the library on every character that it can take, alone and doubled', () => {
  const characters = Array.from({length: 0xd800}, (_, code) => String.fromCharCode(code));
  const differs = (text) => widthOf(text) !== stringWidth(text);
  expect(characters.filter((each) => differs(each) || (isNarrow(each) && differs(`a${each}${each}`)))).toEqual([]);
});

const range = (min, max) => fc.integer({min, max}).map((code) => String.fromCodePoint(code));
const mix = fc.string({
  unit: fc.oneof(
    range(0x20, 0x7e),
    range(0xa0, 0x4ff),
    range(0x2010, 0x27ff),
    range(0x3041, 0x30ff),
    range(0x4e00, 0xd7a3),
    range(0x1f300, 0x1faff),
    fc.constantFrom('\u0301', '\u3099', '\ufe0f', '\u200d', '\u20e3', '👩‍👩‍👧', '🇯🇵', '©', '\u1161'),
  ),
});

test('and on mixes of wide characters, emoji and combining marks', () => {
  const segmenter = new Intl.Segmenter();
  fc.assert(
    fc.property(mix, (text) => {
      expect(widthOf(text)).toBe(stringWidth(text));
      expect(graphemes(text)).toEqual([...segmenter.segment(text)].map(({segment}) => segment));
    }),
    {numRuns: 2000},
  );
});

test('a head or a tail fits its columns', () => {
  fc.assert(
    fc.property(mix, fc.nat(12), (text, columns) => {
      const [head, tail] = [headOf(text, columns), tailOf(text, columns)];
      expect([text.startsWith(head), text.endsWith(tail)]).toEqual([true, true]);
      expect(Math.max(widthOf(head), widthOf(tail))).toBeLessThanOrEqual(columns);
    }),
  );
});

test.each([
  ['one two three', 7, ['one two', 'three']],
  ['abcdefgh', 3, ['abc', 'def', 'gh']],
  ['日本語', 5, ['日本', '語']],
  ['😀😀', 1, ['😀', '😀']],
  ['', 5, ['']],
])('%j wraps at %i columns', (text, columns, lines) => {
  expect(wrap(text, columns)).toEqual(lines);
});
