import fc from 'fast-check';
import {expect, test} from 'vitest';
import {didYouMean} from '../../src/text/suggest.ts';
import {escapeInQuotes, hasUnshowable, visible} from '../../src/text/visible.ts';

test.each([
  ['flgas', ' Did you mean flags?'],
  ['Flags', ' Did you mean flags?'],
  ['descripton', ' Did you mean description?'],
  ['flags', ''],
  ['colour', ''],
])('the hint for %s', (word, hint) => {
  expect(didYouMean(word, ['flags', 'description', 'value'])).toBe(hint);
});

test('a huge word gets no hint', () => {
  expect(didYouMean('a'.repeat(1e6), ['a'.repeat(1e6 + 1)])).toBe('');
});

test('what a terminal would obey is shown instead', () => {
  expect(visible('a\n\x1b[2J\x9b\u202e\udcff日')).toBe('a\\n\\e[2J\\u009b\\u202e\\xff日');
});

test('JSON is safe to show and reads back the same', () => {
  fc.assert(
    fc.property(fc.string({unit: fc.constantFrom(...'a"\\\n\x7f\x9b\u202e\u{e0041}😀', '\udcff')}), (text) => {
      const json = escapeInQuotes(JSON.stringify(text));
      expect([JSON.parse(json), hasUnshowable(json)]).toEqual([text, false]);
    }),
  );
});
