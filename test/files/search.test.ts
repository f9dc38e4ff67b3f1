import {utimesSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {listed, numbered, open, pathsOf, tree} from './trees.ts';

async function files(names, query) {
  const {top} = await open(tree(names)).ask(query);
  return pathsOf(top.filter(({isFolder}) => !isFolder));
}

test.each([
  ['the name before its folders', 'main', ['x/y/main.c', 'domain.c', 'main/x.c']],
  ['a whole word before a part of one', 'main', ['a/b/main.c', 'mainframe.c']],
  ['word starts', 'fb', ['foo_bar.c', 'fooBarBaz.c', 'offbeat.c']],
  ['a run before scattered letters', 'abc', ['abc.txt', 'x_abc.txt', 'xabc.txt', 'axbxc.txt']],
  ['shorter paths', 'index', ['index.js', 'a/index.js', 'a/b/index.js']],
  ['the name in any case', 'readme.md', ['docs/README.md', 'readme.md.bak']],
  ['a folder and a name', 'src/app', ['src/app.ts', 'src/x/wrapper.ts']],
  ['an exact name', 'a b.txt', ['deep/down/a b.txt', 'ab.txt']],
  ['an exact name with a quote', "'n.txt", ["d/'n.txt", 'n.txt']],
  ['an exact name with a dash', '-n', ['d/-n', '-n.txt']],
  ['an exact name that looks like a glob', 'a*', ['d/a*', 'ab']],
  ['an exact name that looks negated', '!x', ['d/!x', 'a']],
])('ranks %s: %s', async (_, query, expected) => {
  expect(await files(expected, query)).toEqual(expected);
});

test.each(['caf\u00e9', 'cafe\u0301', "'cafe.t", 'caf\u00e9*', 'caf?.txt', '\u00e9t\u00e9/cf'])(
  '%j finds a name whether its accents are composed or not',
  async (query) => {
    const names = ['e\u0301te\u0301/cafe\u0301.txt', '\u00e9t\u00e9/caf\u00e9.txt'];
    expect((await files([...names, 'other/tea.txt'], query)).sort()).toEqual(names);
  },
);

const NAMES = ['Make.c', 'make.h', 'src/main.c', 'src/main.css', 'lib/src.c', 'a b', '[id].ts', 'x (1).c'];
const FOREIGN = ['café', 'cafe', 'Ärger', '日本語.txt', '😀', '😁🐀', 'raw\udce9'];

test.each([
  ['make', ['Make.c', 'make.h']],
  ['Make', ['Make.c']],
  ['css src', ['src/main.css']],
  ['mc', ['Make.c', 'src/main.c', 'src/main.css']],
  ["'mc", []],
  ["'n.cs", ['src/main.css']],
  ['^src', ['src/main.c', 'src/main.css']],
  ['src .c$', ['lib/src.c', 'src/main.c']],
  ['^make.h$', ['make.h']],
  ['src !css', ['lib/src.c', 'src/main.c']],
  ['src !^src', ['lib/src.c']],
  ['make !', ['Make.c', 'make.h']],
  ['a\\ ', ['a b']],
  ['./src/main.cs', ['src/main.css']],
  ['*.c', ['Make.c', 'lib/src.c', 'src/main.c', 'x (1).c']],
  ['*.{h,css}', ['make.h', 'src/main.css']],
  ['[Mm]ake.?', ['Make.c', 'make.h']],
  ['src/*', ['src/main.c', 'src/main.css']],
  ['**/*.h', ['make.h']],
  ['x (1)*', ['x (1).c']],
  ['[id]', ['[id].ts']],
  ['cafe', ['cafe', 'café']],
  ['café', ['café']],
  ['är', ['Ärger']],
  ['日語', ['日本語.txt']],
  ['😀', ['😀']],
  ['w\udce9', ['raw\udce9']],
])('%j matches %j', async (query, expected) => {
  expect((await files([...NAMES, ...FOREIGN], query)).sort()).toEqual(expected);
});

test('a glob that ends in a slash matches folders', async () => {
  expect(await listed(tree(['log/x', 'login']), {}, 'log*/')).toEqual(['log']);
});

test('keeps the top, counts the rest, and gives more when the limit grows', async () => {
  const {ask, search} = open(tree(numbered(300)));
  expect(await ask('file', 2)).toMatchObject({matched: 300, top: [{path: 'file-0.log'}, {path: 'file-1.log'}]});
  expect((await ask('file', 50)).top).toEqual(search.allMatches().slice(0, 50));
});

test('reports later, never from inside a call, and not after closing', async () => {
  const folder = tree(['a']);
  const closed = open(folder);
  closed.search.setQuery('a', 5);
  closed.search.close();
  const other = open(folder);
  const answer = other.ask('a');
  expect(other.reports).toEqual([]);
  await answer;
  expect([closed.reports, closed.search.allMatches()]).toEqual([[], []]);
});

test('allMatches answers for the latest query before it is reported', async () => {
  const {ask, search} = open(tree(['a.c', 'b.h']));
  await ask();
  search.setQuery('*.h', 1);
  expect(pathsOf(search.allMatches())).toEqual(['b.h']);
});

test('a query typed key by key ends as the same query given at once', async () => {
  const folder = tree(['ab', 'a b', 'A.b', "'a", '!a', 'a$', '^b', 'a\\', 'a*', 'b/ab', 'b/a/bA', '[a]', 'é', 'a\\ b']);
  const keys = fc.array(fc.tuple(fc.constantFrom(..."aabbA ./'!^$*[]\\é"), fc.boolean()), {maxLength: 6});
  await fc.assert(
    fc.asyncProperty(keys, async (typed) => {
      const {ask, search} = open(folder);
      await ask();
      let query = '';
      for (const [key, waits] of typed) {
        query += key;
        if (waits) await ask(query, 3);
        else search.setQuery(query, 3);
      }
      expect(await ask(query, 3)).toEqual(await open(folder).ask(query, 3));
    }),
  );
});

test.each(['a', '[', '*a', '{a,b}*', 'a ', '[[:alpha:]', '?'])('survives a huge paste of %j', async (piece) => {
  const folder = tree(['a'.repeat(200)]);
  for (const times of [30, 1000, 10_000]) expect(await listed(folder, {}, `${piece.repeat(times)}z`)).toEqual([]);
});

test('the newest file goes first, whichever folder it is in', async () => {
  const folder = tree(['old', 'deep/new']);
  utimesSync(`${folder}/old`, 1000, 1000);
  const {top} = await open(folder, {newestFirst: true}).ask('');
  expect(pathsOf(top).slice(0, 2)).toEqual(['deep/new', 'old']);
});
