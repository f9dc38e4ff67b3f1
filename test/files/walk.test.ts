import {execFileSync} from 'node:child_process';
import {chmodSync, rmSync, symlinkSync, utimesSync, writeFileSync} from 'node:fs';
import {availableParallelism} from 'node:os';
import {join} from 'node:path';
import {expect, test, vi} from 'vitest';
import {inWalkOrder} from '../../src/files/entries.ts';
import {ReadAhead} from '../../src/files/read-ahead.ts';
import {Walk} from '../../src/files/walk.ts';
import {LIMITS} from '../../src/system/limits.ts';
import {listed, numbered, open, pathsOf, tree} from './trees.ts';

const MIXED = ['b.TXT', 'a.tar.gz', '.dot', '.hide/in', 'z/deep/c.txt', 'd/e.md'];

test.each([
  [{}, ['a.tar.gz', 'b.TXT', 'd', 'z', 'd/e.md', 'z/deep', 'z/deep/c.txt']],
  [{hidden: true}, ['.dot', '.hide', 'a.tar.gz', 'b.TXT', 'd', 'z', '.hide/in', 'd/e.md', 'z/deep', 'z/deep/c.txt']],
  [{kind: 'directory'}, ['d', 'z', 'z/deep']],
  [{kind: 'file', extensions: ['.txt', '.tar.gz']}, ['a.tar.gz', 'b.TXT', 'd', 'z', 'z/deep', 'z/deep/c.txt']],
])('lists breadth first and by name under %j', async (scope, expected) => {
  expect(await listed(tree(MIXED), scope)).toEqual(expected);
});

test('puts the newest first, with or without a query', async () => {
  const folder = tree(['app.log', 'app.log.1', 'app.log.22']);
  for (const [at, name] of ['app.log', 'app.log.1', 'app.log.22'].entries()) utimesSync(join(folder, name), 9, 9 + at);
  expect(await listed(folder, {newestFirst: true})).toEqual(['app.log.22', 'app.log.1', 'app.log']);
  expect(await listed(folder, {newestFirst: true}, 'app')).toEqual(['app.log.22', 'app.log.1', 'app.log']);
});

test('keeps every byte of a name', async () => {
  const names = ['caf\udce9', 'caf\udce9/\udcff.txt', 'esc\x1b[31m', 'new\nline', '日本語.txt', '\ufffd'];
  expect((await listed(tree(names.slice(1)))).sort()).toEqual(names.sort());
});

test('reads a large folder whole, once and in order, raw bytes included', async () => {
  const names = [...numbered(6000, 'a-rather-long-name-'), 'raw\udcff'];
  const {ask, search} = open(tree(names));
  expect(pathsOf((await ask('', 5)).top)).toEqual(names.toSorted().slice(0, 5));
  expect(pathsOf(search.allMatches())).toEqual(names.toSorted());
});

test('lists links for what they lead to and enters none', async () => {
  const folder = tree(['d/f']);
  for (const [name, target] of Object.entries({'d/up': '..', self: 'self', gone: 'nowhere'})) {
    symlinkSync(target, join(folder, name));
  }
  const {top} = await open(folder).ask();
  expect(top.map(({path, isFolder}) => path + (isFolder ? '/' : ''))).toEqual(['d/', 'gone', 'self', 'd/f', 'd/up/']);
});

test('counts a folder that cannot be read and goes on', async () => {
  const folder = tree(['locked/x', 'open/y']);
  // Root may read anything, but not by a path that is too long.
  execFileSync('mkdir', ['-p', Array(20).fill('n'.repeat(250)).join('/')], {cwd: folder});
  chmodSync(join(folder, 'locked'), 0);
  const results = await open(folder).ask('y');
  chmodSync(join(folder, 'locked'), 0o700);
  execFileSync('rm', ['-r', 'n'.repeat(250)], {cwd: folder});
  expect(results).toMatchObject({top: [{path: 'open/y'}], unreadable: process.getuid() === 0 ? 1 : 2});
  expect(results.error).toBeUndefined();
});

test('says why the folder itself cannot be read', async () => {
  const folder = tree([]);
  rmSync(folder, {recursive: true});
  expect(await open(folder).ask()).toMatchObject({top: [], error: `Cannot read ${folder}: no such file or folder.`});
});

test('stops at the limit and keeps what it has', async () => {
  const limit = vi.spyOn(LIMITS, 'pickerEntries', 'get').mockReturnValue(10);
  expect(await open(tree(numbered(11))).ask()).toMatchObject({walked: 10, matched: 10, truncated: true});
  expect(await open(tree(numbered(10))).ask()).toMatchObject({walked: 10, truncated: false});
  limit.mockRestore();
});

test.runIf(process.platform === 'linux')('lists /proc and /sys from the root without entering them', async () => {
  const {search} = open('/', {kind: 'directory'});
  search.setQuery('', 1);
  const depthOfLast = () => search.allMatches().at(-1)?.path.split('/').length ?? 0;
  await expect.poll(depthOfLast).toBeGreaterThan(2);
  search.close();
  expect(pathsOf(search.allMatches()).filter((path) => /^(proc|sys)(\/|$)/.test(path))).toEqual(['proc', 'sys']);
});

test('a tree that is wide enough for worker threads is listed whole, in order and under the same rules', async () => {
  const folders = numbered(4000, 'd').toSorted();
  const last = folders.at(-1);
  const odd = [`${last}/.gitignore`, `${last}/ignored.log`, `${last}/raw\udcff`];
  const folder = tree([...folders.map((name) => `${name}/f`), ...odd]);
  writeFileSync(join(folder, odd[0]), '*.log\n');
  const walk = new Walk({folder, hidden: false, ignored: false, kind: 'path'});
  const taken = vi.spyOn(ReadAhead.prototype, 'take');
  const readByThreads = () => taken.mock.settledResults.some(({value}) => value);
  // Polls for the threads between steps, or the walk could end before they have started.
  for await (const _ of walk.steps()) if (!readByThreads()) await new Promise((resolve) => setTimeout(resolve, 2));
  const entries = Array.from({length: walk.entries.length}, (_, index) => walk.entries.at(index)).sort(inWalkOrder);
  expect(entries.map(({prefix, name}) => prefix + name)).toEqual([
    ...folders,
    ...folders.map((name) => `${name}/f`),
    odd[2],
  ]);
  expect(readByThreads()).toBe(availableParallelism() > 1);
});
