// The sockets of shared ssh connections. They lie in a private folder, and neither they nor it outlive optui.
import {spawn, spawnSync} from 'node:child_process';
import {mkdtempSync} from 'node:fs';
import type {Socket} from 'node:net';
import {tmpdir} from 'node:os';
import {attempt, UserError} from '../system/error.ts';

/** A socket's path may have 104 bytes, of which ssh needs 17 for a suffix. ssh expands `%` and splits at spaces. */
const USABLE_PARENT = /^\/[\w./-]{0,60}$/;

const CLEAN_UP =
  'for s in "$0"/*.sock; do [ -S "$s" ] && ssh -F /dev/null -S "$s" -O exit any & done; wait; rm -rf "$0"';

let folder: string | undefined;
let count = 0;

/** Also for other files that must go when optui ends. Their names must not end in `.sock`. */
export function privateFolder(): string {
  folder ??= makeFolder();
  return folder;
}

export const newSocketPath = () => `${privateFolder()}/${++count}.sock`;

function makeFolder(): string {
  const parents = [tmpdir(), '/tmp'].filter((parent) => USABLE_PARENT.test(parent));
  const made = parents.reduce<string | undefined>(
    (found, parent) => found ?? attempt(() => mkdtempSync(`${parent}/optui-`)),
    undefined,
  );
  if (!made)
    throw new UserError(`Cannot make a folder in ${parents.join(' or ')}. Set TMPDIR to a short, writable path.`);
  // Before `keepTerminalModes` closes the standard streams, after which Node can start no child.
  process.prependListener('exit', () => spawnSync('/bin/sh', ['-c', CLEAN_UP, made], {stdio: 'ignore', timeout: 2000}));
  // A signal runs no exit handler. This shell's stdin closes however optui ends.
  const sweeper = spawn('/bin/sh', ['-c', `read -r _; ${CLEAN_UP}`, made], {
    cwd: '/',
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  sweeper.on('error', () => {}).unref();
  (sweeper.stdin as Socket).unref();
  return made;
}
