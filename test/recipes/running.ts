import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {expect} from 'vitest';
import {attempt} from '../../src/system/error.ts';
import {scratch} from '../helpers/scratch.ts';
import {argvOf} from './filling.ts';

const FIXTURE = join(import.meta.dirname, 'fixture.sh');
const MOST_MS = 45_000;

/** Runs a command in a session of its own, so that it has no terminal and all that it started can be stopped. */
async function run([file, ...args], {cwd, env, input = '', until}) {
  const {PATH, LANG, HOME, TMPDIR} = process.env;
  const child = spawn(file, args, {cwd, env: {PATH, LANG, HOME, TMPDIR, TZ: 'UTC', ...env}, detached: true});
  const stop = () => attempt(() => process.kill(-child.pid, 'SIGKILL'));
  const timer = setTimeout(stop, MOST_MS);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
      if (until?.test(output)) stop();
    });
  }
  // Many commands end without reading their input.
  child.stdin.on('error', () => {}).end(input);
  const [status] = await once(child, 'close').finally(() => clearTimeout(timer));
  return {status, output};
}

async function setUp(script, options) {
  const {status, output} = await run(['sh', '-ec', script], options);
  if (status !== 0) throw new Error(`The setup failed: ${output}`);
}

/** The folder that each case of a tool gets a copy of. */
export async function startingFolder({setup = '', env}) {
  const cwd = scratch();
  await setUp(`umask 022; . "$FIXTURE"\n${setup}`, {cwd, env: {...env, FIXTURE}});
  return cwd;
}

const pattern = (source) => new RegExp(source, 's');

const asLines = (text) =>
  text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .join('|');

async function assertOutcome({check, out, not, lines}, recipeOutput, options) {
  const {status, output} = check
    ? await run(['sh', '-ec', check], {...options, input: recipeOutput})
    : {status: 0, output: recipeOutput};
  expect(status, `${check}\n${output}`).toBe(0);
  if (out !== undefined) expect(output).toMatch(pattern(out));
  if (not !== undefined) expect(output).not.toMatch(pattern(not));
  if (lines !== undefined) expect(asLines(output)).toBe(lines);
}

export async function runCase(each, original) {
  const options = {cwd: scratch(), env: each.env};
  await setUp(`cp -a "$ORIGINAL/." .\n${each.setup ?? ''}`, {...options, env: {...each.env, ORIGINAL: original}});
  await expect(assertOutcome(each, '', options), 'the case holds before the recipe has run').rejects.toThrow();

  const argv = await inFolder(options.cwd, () => argvOf({...each, given: {...each.given, ...valuesIn(each.givenIn)}}));
  const until = each.endless ? pattern(each.out) : undefined;
  const {status, output} = await run(argv, {...options, input: each.input, until});
  if (!each.endless) expect(status, `${argv.join(' ')}\n${output}`).toBe(each.status ?? 0);
  await assertOutcome(each, output, options);
  rmSync(options.cwd, {recursive: true, force: true});
}

const valuesIn = (files = {}) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, readFileSync(file, 'utf8').trim()]));

async function inFolder(folder, work) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return await work();
  } finally {
    process.chdir(before);
  }
}
