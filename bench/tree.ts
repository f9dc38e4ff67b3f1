import {existsSync, mkdirSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

const FILES_PER_FOLDER = 50;
const FOLDERS_PER_FOLDER = 20;
const WORDS = ['report', 'index', 'config', 'server', 'image', 'notes', 'test', 'module', 'backup', 'draft', 'query'];
const ENDINGS = ['ts', 'log', 'txt', 'json', 'png', 'md', 'c'];

/** What to type for five files that lie a tenth, three tenths and so on through the order of making. */
export const NEEDLES = ['amber-needle', 'violet-needle', 'scarlet-needle', 'golden-needle', 'silver-needle'];

/** A tree of empty files. It is kept between runs, as making it takes a while. */
export function treeOf(files: number): string {
  const root = join(tmpdir(), `optui-files-${files}`);
  const finished = `${root}.finished`;
  if (existsSync(finished)) return root;
  const needles = new Map(NEEDLES.map((needle, at) => [(files * (2 * at + 1)) / 10, `${needle}.found`]));
  for (let index = 0; index < files; index++) {
    const folder = join(root, folderPath(Math.floor(index / FILES_PER_FOLDER)));
    if (index % FILES_PER_FOLDER === 0) mkdirSync(folder, {recursive: true});
    const name = `${WORDS[index % WORDS.length]}-${WORDS[(index >> 2) % WORDS.length]}-${index}.${ENDINGS[index % ENDINGS.length]}`;
    writeFileSync(join(folder, needles.get(index) ?? name), '');
  }
  writeFileSync(finished, '');
  return root;
}

function folderPath(index: number): string {
  const digits = [...index.toString(FOLDERS_PER_FOLDER)].map((digit) => Number.parseInt(digit, FOLDERS_PER_FOLDER));
  return digits.map((digit) => `${WORDS[digit % WORDS.length]}${digit}`).join('/');
}
