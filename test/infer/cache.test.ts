import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {cacheFolder} from '../../src/system/folders.ts';
import {scratch} from '../helpers/scratch.ts';
import {flagsIn, infer, installPages, manPage, putOnPath} from './pages.ts';

let bin = '';
let manual = '';

beforeEach(() => {
  bin = scratch({foo: '#!/bin/sh\n'});
  putOnPath(bin);
  manual = installPages({'foo.1': manPage('foo', 'foo', {'--old': 'Old.'})});
});
afterEach(() => vi.unstubAllEnvs());

async function look() {
  const onSlow = vi.fn();
  const {spec} = await infer('foo', {onSlow});
  return {misses: onSlow.mock.calls.length, flags: flagsIn(spec)};
}

test('the second look is a hit', async () => {
  expect([await look(), await look()]).toEqual([1, 0].map((misses) => ({misses, flags: ['--old']})));
});

test.each([
  ['the tool', () => writeFileSync(`${bin}/foo`, '#!/bin/sh\n# 2\n'), '--old'],
  ['its page', () => writeFileSync(`${manual}/man1/foo.1`, manPage('foo', 'foo', {'--newer': 'New.'})), '--newer'],
  ['MANPATH', () => installPages({'foo.1': manPage('foo', 'foo', {'--other': 'Other.'})}), '--other'],
])('a change of %s is noticed', async (_, change, flag) => {
  await look();
  change();
  expect(await look()).toEqual({misses: 1, flags: [flag]});
});

test.each([
  ['empty', () => ''],
  ['cut short', (text) => text.slice(0, -9)],
  ['of another format', (text) => text.replace('"version":1', '"version":99')],
  ['valid JSON of another shape', (text) => `${text.split('\n')[0]}\n{}`],
])('a file that is %s is a miss', async (_, damage) => {
  await look();
  const folder = `${cacheFolder()}/inferred`;
  for (const name of readdirSync(folder)) {
    writeFileSync(`${folder}/${name}`, damage(readFileSync(`${folder}/${name}`, 'utf8')));
  }
  expect(await look()).toEqual({misses: 1, flags: ['--old']});
});

test.each(['', '/dev/null'])('works with HOME=%j', async (home) => {
  vi.stubEnv('HOME', home);
  expect([await look(), await look()]).toEqual([1, 1].map((misses) => ({misses, flags: ['--old']})));
});
