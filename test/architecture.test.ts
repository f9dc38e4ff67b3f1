import {readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {expect, test} from 'vitest';

const files = readdirSync('src', {recursive: true}).filter((file) => /\.tsx?$/.test(file));

/** Type imports and `await import()` count too. */
const specifiers = new Map(
  files.map((file) => {
    const found = readFileSync(join('src', file), 'utf8').matchAll(/(?:from |^import |import\()'([^']+)'/gm);
    return [file, [...found].map(([, specifier]) => specifier)];
  }),
);

const importsOf = (file) =>
  specifiers
    .get(file)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => join(dirname(file), specifier))
    .filter((imported) => specifiers.has(imported));

const folderOf = (file) => file.split('/')[0];

const page = readFileSync('docs/architecture.md', 'utf8');
const layers = [...page.matchAll(/^\| `(\w+)` \|/gm)].map(([, folder]) => folder);

test('the page lists the folders of src', () => {
  expect(layers.toSorted()).toEqual(readdirSync('src').sort());
});

test('a folder imports only those above it on the page', () => {
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((imported) => layers.indexOf(folderOf(imported)) > layers.indexOf(folderOf(file)))
      .map((imported) => `${file} imports ${imported}`),
  );
  expect(upward).toEqual([]);
});

test('no files import each other in a circle', () => {
  const circles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (path.includes(file) || finished.has(file)) return;
    for (const imported of new Set(importsOf(file))) visit(imported, [...path, file]);
    finished.add(file);
  };
  for (const file of files) visit(file, []);
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(circles).toEqual([]);
});

test('only ui/ink imports Ink and React', () => {
  const importers = files.filter((file) => specifiers.get(file).some((name) => /^(ink|react)(\/|$)/.test(name)));
  expect([...new Set(importers.map(dirname))]).toEqual(['ui/ink']);
});

test('command/ touches neither the disk nor processes', () => {
  const impure = files.filter(
    (file) =>
      folderOf(file) === 'command' && specifiers.get(file).some((name) => /^node:(fs|child_process)/.test(name)),
  );
  expect(impure).toEqual([]);
});
