import {lstatSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';

/** A new folder holding `files`. A name that ends in `/` is a folder; a text that starts with `#!` is executable. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'case-')));
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), {recursive: true});
    if (!name.endsWith('/')) writeFileSync(path, content, {mode: String(content).startsWith('#!') ? 0o755 : 0o644});
  }
  return folder;
}

export const filesBelow = (folder) =>
  readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .map((name) => join(folder, name))
    .filter((path) => lstatSync(path).isFile());
