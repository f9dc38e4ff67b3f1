import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readdirSync} from 'node:fs';
import {join} from 'node:path';
import {buildSync} from 'esbuild';
import {beforeAll, expect, test} from 'vitest';
import {readHistory, recordRun} from '../../src/store/history.ts';
import {findPreset, listPresets} from '../../src/store/presets.ts';
import {stateFolder} from '../../src/system/folders.ts';
import {scratch} from '../helpers/scratch.ts';

const program = join(scratch(), 'writer.mjs');

beforeAll(() => {
  const entryPoints = [join(import.meta.dirname, 'writer.ts')];
  buildSync({entryPoints, outfile: program, bundle: true, format: 'esm', platform: 'node', external: ['*-file.ts']});
});

async function startWriters(writers, count, padding) {
  const children = Array.from({length: writers}, (_, index) =>
    spawn(process.execPath, [program, `w${index}`, count, padding], {stdio: ['pipe', 'pipe', 'inherit']}),
  );
  await Promise.all(children.map((child) => once(child.stdout, 'data')));
  const ended = Promise.all(children.map(async (child) => (await once(child, 'exit'))[0]));
  for (const child of children) child.stdin.write('go\n');
  return {children, ended};
}

test('twenty instances lose no entry and no preset while the log is being trimmed', async () => {
  const old = {tool: 'old', args: [], tail: ['x'.repeat(4000)]};
  for (let time = 0; time < 80; time++) await recordRun({time, command: old});
  const before = readHistory().length;
  const {ended} = await startWriters(20, 25, 200);
  expect(await ended).toEqual(Array(20).fill(0));
  const runs = readHistory().map(({command}) => `${command.tool} ${command.args}`);
  const fresh = runs.filter((run) => run.startsWith('w'));
  expect([fresh.length, new Set(fresh).size]).toEqual([500, 500]);
  expect(runs.length - 500).toBeLessThan(before);
  expect(listPresets()).toHaveLength(21);
  expect(readdirSync(`${stateFolder()}/history`).join()).not.toContain('damaged');
});

test('instances that are killed while writing leave everything readable', async () => {
  const {children, ended} = await startWriters(4, Infinity, 20_000);
  await expect.poll(() => listPresets().length).toBe(5);
  for (const child of children) child.kill('SIGKILL');
  await ended;
  expect(findPreset('shared').command.tail[0]).toHaveLength(20_000);
  expect(readHistory().length).toBeGreaterThan(0);
  await recordRun({time: Date.now() + 1, command: {tool: 'after', args: [], tail: []}});
  expect(readHistory()[0].command.tool).toBe('after');
});
