import {createHash} from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import {join} from 'node:path';
import {figFileName, packFig} from '../../src/infer/fig-data.ts';
import {attempt} from '../../src/system/error.ts';
import {toSpec} from './commands.ts';
import {packageFolder, readLibrary} from './library.ts';

const ROOT = join(import.meta.dirname, '../..');
const CACHE = join(ROOT, 'node_modules/.cache/optui-fig');

/** Writes one compressed file of data per tool, and Fig's licence, into `outFolder`. */
export async function compileFig(outFolder: string): Promise<void> {
  const compiled = join(CACHE, cacheKey());
  if (!existsSync(compiled)) {
    mkdirSync(CACHE, {recursive: true});
    const draft = mkdtempSync(`${compiled}-`);
    await writeSpecs(draft);
    // A build running beside this one may have got there first.
    attempt(() => renameSync(draft, compiled));
    rmSync(draft, {recursive: true, force: true});
  }
  mkdirSync(outFolder, {recursive: true});
  for (const name of readdirSync(compiled)) copyFileSync(join(compiled, name), join(outFolder, name));
}

async function writeSpecs(folder: string): Promise<void> {
  const library = await readLibrary();
  for (const [tool, written] of library) {
    const file = figFileName(tool);
    if (file) writeFileSync(join(folder, file), packFig(toSpec(tool, written, library)));
  }
  const {name, version} = JSON.parse(readFileSync(join(packageFolder(), 'package.json'), 'utf8'));
  const licence = readFileSync(join(packageFolder(), 'LICENSE'), 'utf8');
  writeFileSync(join(folder, 'LICENSE'), `The data in this folder is made from ${name} ${version}.\n\n${licence}`);
}

function cacheKey(): string {
  const inputs = [
    join(packageFolder(), 'package.json'),
    ...readdirSync(import.meta.dirname).map((name) => join(import.meta.dirname, name)),
    join(ROOT, 'src/infer/fig-data.ts'),
    join(ROOT, 'src/infer/entry/prose.ts'),
  ];
  return inputs.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex');
}
