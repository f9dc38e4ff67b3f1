import {readdirSync, readFileSync, statSync} from 'node:fs';
import {expect, test} from 'vitest';
import {writeAtomic} from '../../src/system/write-atomic.ts';
import {scratch} from '../helpers/scratch.ts';

test('the file and its new folders are private', () => {
  const root = scratch();
  writeAtomic(`${root}/a/b/file`, 'text');
  expect(readFileSync(`${root}/a/b/file`, 'utf8')).toBe('text');
  expect(['a', 'a/b', 'a/b/file'].map((name) => statSync(`${root}/${name}`).mode & 0o777)).toEqual([
    0o700, 0o700, 0o600,
  ]);
});

test('a failure leaves nothing behind', () => {
  const root = scratch({'taken/inside': ''});
  expect(() => writeAtomic(`${root}/taken`, 'text')).toThrow();
  expect(readdirSync(root)).toEqual(['taken']);
});
