import {readFileSync, writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {setTimeout as pause} from 'node:timers/promises';
import {build} from 'esbuild';
import type {Spec} from '../src/spec/model.ts';
import {Run} from './pty.ts';
import {interleaved, median, newPlace, OPTUI, report, scratchFolder} from './setting.ts';

const ROUNDS = 3;
/** Longer than Ink's own frame limit, so that the baseline is never held back by it. */
const KEY_GAP_MS = 60;
/** For the work that follows a first frame, such as loading the search index. */
const SETTLE_MS = 500;
const MOVES = Array<string>(40).fill('\x1b[B');
const TYPING = [...'file', ...'\x7f'.repeat(4), ...'name', ...'\x7f'.repeat(4)];

export async function benchKeys(): Promise<void> {
  const stock = await buildStockList();
  const large = join(scratchFolder(), 'large.json');
  writeFileSync(large, JSON.stringify(largeSpec()));
  await compare('tar', resolve('dist/specs/tar.json'), ['tar'], stock);
  await compare('5,000 options', large, ['--spec', large, 'true'], stock);
  await typeSentence('the launcher', [], 'find files bigger than 100 MB in my home folder');
  await typeSentence('curl', ['curl'], 'follow redirects and save the page to a file');
}

/** The ranked search has no baseline, only a budget for each key. */
async function typeSentence(title: string, args: string[], sentence: string): Promise<void> {
  const place = newPlace();
  const {times} = await interleaved(ROUNDS, {
    times: async () => {
      const run = new Run([OPTUI, ...args], place);
      await run.shows(/F1 Help/);
      await pause(SETTLE_MS);
      const keys = await press(run, [...sentence]);
      await run.end();
      return keys.map(({ms}) => ms);
    },
  });
  report(`${title}, a sentence: median key`, median(times.flat()), 'ms');
  report(`${title}, a sentence: slowest key`, median(times.map((round) => Math.max(...round))), 'ms');
}

async function compare(title: string, specFile: string, args: string[], stock: string): Promise<void> {
  const {options = []}: Spec = JSON.parse(readFileSync(specFile, 'utf8'));
  const lines = join(scratchFolder(), 'lines');
  writeFileSync(
    lines,
    options.map(({flags, description}) => `${flags.join(', ').padEnd(30)}${description}\n`).join(''),
  );
  const place = newPlace();
  const measure =
    (argv: string[], ready = /F1 Help/) =>
    async () => {
      const run = new Run(argv, place);
      await run.shows(ready);
      await pause(SETTLE_MS);
      const samples = {move: await press(run, MOVES), type: await press(run, TYPING)};
      await run.end();
      return samples;
    };
  const samples = await interleaved(ROUNDS, {
    'stock Ink': measure(['node', stock, specFile]),
    optui: measure([OPTUI, ...args]),
    fzf: measure(['sh', '-c', 'exec fzf --reverse <"$0"', lines], /(\d+)\/\1/),
  });
  for (const [kind, unit] of [
    ['move', 'ms'],
    ['move', 'bytes'],
    ['type', 'ms'],
  ] as const) {
    const of = (runs: typeof samples.optui) => median(runs.flatMap((run) => run[kind].map((key) => key[unit])));
    for (const [name, runs] of Object.entries(samples))
      report(`${title}, ${kind}: ${name}`, of(runs), unit, of(samples['stock Ink']));
  }
}

/** From each key to the last byte that it caused. */
async function press(run: Run, keys: string[]): Promise<{ms: number; bytes: number}[]> {
  const samples = [];
  for (const key of keys) {
    const before = run.bytes;
    const sent = run.send(key);
    await pause(KEY_GAP_MS);
    if (run.bytes > before) samples.push({ms: run.lastOutput - sent, bytes: run.bytes - before});
  }
  return samples;
}

function largeSpec(): Spec {
  const words = ['file', 'name', 'cache', 'limit', 'colour', 'remote', 'order', 'depth', 'format', 'owner', 'retry'];
  const word = (seed: number) => words[seed % words.length];
  const options = Array.from({length: 5000}, (_, index) => ({
    flags: [`--${word(index)}-${word(Math.floor(index / 7))}-${index}`],
    description: `Set the ${word(index * 3)} of each ${word(index * 5 + 1)} by its ${word(index * 7 + 2)}`,
  }));
  return {name: 'true', options};
}

async function buildStockList(): Promise<string> {
  const outfile = join(scratchFolder(), 'stock-list.mjs');
  await build({
    entryPoints: ['bench/stock-list.tsx'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    minify: true,
    define: {'process.env.NODE_ENV': '"production"'},
    external: ['./devtools.js'],
    banner: {js: "import {createRequire} from 'node:module'; const require = createRequire(import.meta.url);"},
  });
  return outfile;
}
