import {readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {expect, test} from 'vitest';

const rows = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `(\w+)` +\|.*\|(.*)\|$/gm)];
const allowed = Object.fromEntries(rows.map(([, folder, others]) => [folder, others.match(/\w+/g) ?? []]));

test('the page lists the folders of src', () => {
  expect(Object.keys(allowed).sort()).toEqual(readdirSync('src').sort());
});

test.each(Object.keys(allowed))('%s imports what the page says', (folder) => {
  const files = readdirSync(join('src', folder), {recursive: true}).filter((file) => /\.tsx?$/.test(file));
  const imported = files.flatMap((file) =>
    [...readFileSync(join('src', folder, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(
      ([, path]) => join(folder, dirname(file), path).split('/')[0],
    ),
  );
  const others = new Set(imported.filter((name) => ![folder, 'text', 'system'].includes(name)));
  expect([...others].sort()).toEqual(allowed[folder].toSorted());
});
