import {symlinkSync, truncateSync, utimesSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {detailsOf} from '../../src/files/details.ts';
import {tree} from './trees.ts';

test.each([
  [0, -5, '0B', 'now'],
  [999, 59, '999B', '59s'],
  [1000, 60, '1.0K', '1m'],
  [12 * 1024, 3 * 86_400, '12K', '3d'],
  [1023 * 1024, 7200, '1.0M', '2h'],
  [1.5 * 1024 ** 2, 70 * 86_400, '1.5M', '2mo'],
  [10 * 1024, 800 * 86_400, '10K', '2y'],
])('%d bytes, %d seconds old, read %s and %s', (bytes, seconds, size, age) => {
  const file = join(tree(['a']), 'a');
  truncateSync(file, bytes);
  utimesSync(file, 1e9, 1e9);
  expect(detailsOf(file, (1e9 + seconds) * 1000)).toEqual({size, age});
});

test('only a file has a size, and a missing one has nothing', () => {
  const folder = tree(['d/', 'raw\udcff']);
  symlinkSync('nowhere', join(folder, 'link'));
  const sizes = ['d', 'link', 'raw\udcff', 'missing'].map((name) => detailsOf(join(folder, name), Date.now())?.size);
  expect(sizes).toEqual(['', '', '0B', undefined]);
});
