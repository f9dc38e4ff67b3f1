import {spawnSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {argumentFault} from '../../src/system/argument-room.ts';

const starts = (words) => spawnSync('true', words).status === 0;

test.each([1, 200, 100_000])('with words of %i bytes, the limit is just below the real one', (size) => {
  const words = (count) => Array(count).fill('x'.repeat(size));
  let [fits, refused] = [0, Math.ceil(2 ** 23 / (size + 9))];
  while (refused - fits > 1) {
    const middle = (fits + refused) >> 1;
    [fits, refused] = argumentFault(words(middle)) ? [fits, middle] : [middle, refused];
  }
  expect(starts(words(fits))).toBe(true);
  expect(starts(words(refused + Math.ceil(8192 / (size + 9))))).toBe(false);
});

test.each([131_071, 131_072])('one word of %i bytes is judged as the system does', (size) => {
  const words = ['x'.repeat(size)];
  expect(argumentFault(words)).toBe(starts(words) ? undefined : 'one too long');
});
