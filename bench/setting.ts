import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import type {Place} from './pty.ts';

export const OPTUI = resolve('dist/optui.cjs');

const root = mkdtempSync(join(tmpdir(), 'optui-bench-'));
process.on('exit', () => rmSync(root, {recursive: true, force: true}));

export const scratchFolder = () => mkdtempSync(join(root, 'run-'));

/** A new HOME and a bare environment. NODE_EXTRA_CA_CERTS, above all, would slow the baseline and flatter the ratio. */
export function newPlace(cwd = scratchFolder()): Place {
  return {cwd, env: {PATH: process.env.PATH, HOME: scratchFolder(), TERM: 'xterm-256color', LANG: 'C.UTF-8'}};
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Runs each measure in turn, round after round, so that a slow spell of the machine hits all alike. The first round only warms up. */
export async function interleaved<Name extends string, Sample>(
  rounds: number,
  measures: Record<Name, () => Promise<Sample>>,
) {
  const entries = Object.entries<() => Promise<Sample>>(measures);
  const samples = Object.fromEntries(entries.map(([name]) => [name, [] as Sample[]]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, measure] of entries) {
      const sample = await measure();
      if (round > 0) samples[name]?.push(sample);
    }
  }
  return samples as Record<Name, Sample[]>;
}

export function report(work: string, value: number, unit: string, baseline?: number): void {
  const ratio = baseline === undefined ? '' : `${(value / baseline).toFixed(2).padStart(8)}x`;
  console.log(`${work.padEnd(56)}${value.toFixed(1).padStart(9)} ${unit.padEnd(5)}${ratio}`);
}
