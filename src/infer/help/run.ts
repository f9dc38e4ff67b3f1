import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {capture} from '../../system/capture.ts';
import {attempt} from '../../system/error.ts';
import {cacheFolder} from '../../system/folders.ts';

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
  const {stdout, stderr, failure} = await capture([resolve(executable), ...words], {cwd, env});
  attempt(() => rmSync(cwd, {recursive: true, force: true}));
  const printed = stdout.length > stderr.length ? stdout : `${stdout}${stderr}`;
  const text = failure ? printed.slice(0, MAX_UNFINISHED) : printed;
  // Some tools answer by showing their man page, which the man reader does better.
  return {text: /^\s{0,9}\S+\(\d\w*\) {3}/.test(text) ? '' : text, isComplete: !failure};
}

function scratchIn(folder: string | undefined): string | undefined {
  return folder && attempt(() => mkdtempSync(join(folder, 'optui-help-')));
}
