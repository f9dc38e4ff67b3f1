import fc from 'fast-check';
import {expect, test} from 'vitest';
import {matchPositions} from '../../src/files/matcher.ts';

test.each([
  ['man', 'src/map/main.c', [8, 9, 11]],
  ['fb', 'fab/foo_bar', [4, 8]],
  ['c$ ^s !x', 'src/a.c', [0, 6]],
  ['a b', 'd/a b', [2, 3, 4]],
  ['😀語', '日😀本語', [1, 2, 4]],
  ['*.c', 'a.c', []],
  ['z', 'a.c', []],
  ['', 'a.c', []],
])('%j picks out of %j the places %j', (query, path, expected) => {
  expect(matchPositions(query, path)).toEqual(expected);
});

test('the places spell the term exactly when the path holds it in order', () => {
  const text = (letters, maxLength) => fc.string({unit: fc.constantFrom(...letters), minLength: 1, maxLength});
  fc.assert(
    fc.property(text('ab_/', 4), text('abAB_/1', 14), (term, path) => {
      const holds = new RegExp([...term].join('.*'), 'i').test(path);
      const spelt = matchPositions(term, path).map((at) => path[at].toLowerCase());
      expect(spelt.join('')).toBe(holds ? term : '');
    }),
  );
});
