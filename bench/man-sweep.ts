// Reads every page in sections 1 and 8, and the largest one at ten times its size. It runs no tool.
// usage: npx tsx bench/man-sweep.ts
import {basename} from 'node:path';
import {loadPage} from '../src/infer/man/load.ts';
import {Manual} from '../src/infer/man/manual.ts';
import {readPage} from '../src/infer/man/page.ts';
import {readMan} from '../src/infer/man/read.ts';
import {pageFolders} from '../src/infer/man/roots.ts';
import {reasonOf} from '../src/system/error.ts';

const folders = pageFolders().filter((folder) => /[18]$/.test(folder));
const files = folders.flatMap((folder) => [...new Manual([folder]).startingWith('')]);
const totals = {pages: files.length, unreadable: 0, crashes: 0, withOptions: 0, options: 0};
let slowest = {file: '', ms: 0};
let largest = {name: '', text: ''};

for (const [name, file] of files) {
  const text = loadPage(file)?.text;
  if (text === undefined) {
    totals.unreadable++;
    continue;
  }
  try {
    const {ms, options} = timeReading(name, text);
    totals.withOptions += Number(options > 0);
    totals.options += options;
    if (ms > slowest.ms) slowest = {file, ms};
    if (text.length > largest.text.length) largest = {name, text};
  } catch (error) {
    totals.crashes++;
    console.error(`${file}: ${reasonOf(error)}`);
  }
}

const [once = 0, tenfold = 0] = [1, 10].map((times) =>
  Math.min(...[1, 2, 3, 4, 5].map(() => timeReading(largest.name, largest.text.repeat(times)).ms)),
);
console.log(totals);
console.log(`slowest: ${basename(slowest.file)}, ${slowest.ms.toFixed(0)} ms`);
console.log(`largest: ${largest.name}, ${largest.text.length} characters, ${once.toFixed(0)} ms`);
console.log(`at ten times its size: ${tenfold.toFixed(0)} ms, ${(tenfold / once).toFixed(1)} times as long`);
process.exitCode = totals.crashes > 0 ? 1 : 0;

function timeReading(name: string, text: string): {ms: number; options: number} {
  const start = performance.now();
  const {options = []} = readMan(readPage(text, [name]), [name]);
  return {ms: performance.now() - start, options: options.length};
}
