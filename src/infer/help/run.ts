import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {type Captured, capture} from '../../system/capture.ts';
import {attempt} from '../../system/error.ts';
import {cacheFolder} from '../../system/folders.ts';
import {LIMITS} from '../../system/limits.ts';

export interface HelpOutput {
  text: string;
  /** It ran to its own end. */
  isComplete: boolean;
}

/** Output that had to be cut off is a flood rather than help, and reading all of it would take seconds. */
const MAX_UNFINISHED = 100_000;

// biome-ignore format: a table
const SETTINGS = {
  PAGER: 'cat', MANPAGER: 'cat', GIT_PAGER: 'cat', SYSTEMD_PAGER: 'cat', AWS_PAGER: '', BROWSER: 'true',
  LC_ALL: 'C', LANGUAGE: 'C', COLUMNS: '200', TERM: 'dumb', NO_COLOR: '1',
  DISPLAY: undefined, WAYLAND_DISPLAY: undefined,
};

/** Runs a tool's help in a folder that is thrown away. Without such a folder it is not run. */
export async function runHelp(executable: string, words: string[]): Promise<HelpOutput> {
  const cwd = scratchIn(tmpdir()) ?? scratchIn('/dev/shm') ?? scratchIn(cacheFolder());
  if (!cwd) return {text: '', isComplete: false};
  const env = {...process.env, ...SETTINGS, PWD: cwd};
  const captured = await capture([resolve(executable), ...words], {cwd, env});
  attempt(() => rmSync(cwd, {recursive: true, force: true}));
  return helpIn(captured);
}

/** A tool of another machine, of which inference reads a copy. */
export interface Elsewhere {
  host: string;
  /** Its path on that machine. */
  program: string;
  /** The folders here that hold the copies of its pages. */
  manFolders: string[];
  run(argv: readonly string[]): Promise<Captured>;
}

/** Ending ssh would not end the tool, so `timeout` does, where the machine has it. */
const IN_SCRATCH_FOLDER = `case $1 in /*) program=$1 ;; *) program=$PWD/$1 ;; esac; shift
folder=$(mktemp -d) && cd "$folder" || exit
$(command -v timeout >/dev/null && echo timeout ${LIMITS.commandSeconds}) "$program" "$@"; cd / && rm -rf "$folder"`;

/** As `runHelp`, on the tool's own machine. */
export async function runHelpElsewhere({program, run}: Elsewhere, words: string[]): Promise<HelpOutput> {
  const settings = Object.entries(SETTINGS).map(([name, value = '']) => `${name}=${value}`);
  return helpIn(await run(['env', ...settings, 'sh', '-c', IN_SCRATCH_FOLDER, 'sh', program, ...words]));
}

function helpIn({stdout, stderr, failure}: Captured): HelpOutput {
  const printed = stdout.length > stderr.length ? stdout : `${stdout}${stderr}`;
  const text = failure ? printed.slice(0, MAX_UNFINISHED) : printed;
  // Some tools answer by showing their man page, which the man reader does better.
  return {text: /^\s{0,9}\S+\(\d\w*\) {3}/.test(text) ? '' : text, isComplete: !failure};
}

function scratchIn(folder: string | undefined): string | undefined {
  return folder && attempt(() => mkdtempSync(join(folder, 'optui-help-')));
}
