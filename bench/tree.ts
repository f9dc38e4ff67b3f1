import {existsSync, mkdirSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

export const NEEDLE = 'quarterly-needle.txt';

const FILES_PER_FOLDER = 50;
const FOLDERS_PER_FOLDER = 20;
const WORDS = ['report', 'index', 'config', 'server', 'image', 'notes', 'test', 'module', 'backup', 'draft', 'query'];
const ENDINGS = ['ts', 'log', 'txt', 'json', 'png', 'md', 'c'];

/** A tree of empty files with `NEEDLE` in the deepest, last folder. It is kept between runs, as making it takes a while. */
export function treeOf(files: number): string {
  const root = join(tmpdir(), `optui-tree-${files}`);
  const last = join(root, folderPath(files / FILES_PER_FOLDER - 1));
  if (existsSync(join(last, NEEDLE))) return root;
  for (let index = 0; index < files; index++) {
    const folder = join(root, folderPath(Math.floor(index / FILES_PER_FOLDER)));
    if (index % FILES_PER_FOLDER === 0) mkdirSync(folder, {recursive: true});
    const name = `${WORDS[index % WORDS.length]}-${WORDS[(index >> 2) % WORDS.length]}-${index}.${ENDINGS[index % ENDINGS.length]}`;
    writeFileSync(join(folder, index === files - 1 ? NEEDLE : name), '');
  }
  return root;
}

function folderPath(index: number): string {
  const digits = [...index.toString(FOLDERS_PER_FOLDER)].map((digit) => Number.parseInt(digit, FOLDERS_PER_FOLDER));
  return digits.map((digit) => `${WORDS[digit % WORDS.length]}${digit}`).join('/');
}
