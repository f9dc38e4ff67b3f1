import {renameSync, rmSync, writeFileSync} from 'node:fs';
import {dirname} from 'node:path';
import {attempt} from './error.ts';
import {makeFolder} from './make-folder.ts';

/**
 * Replaces a file, private to the user, so that a reader sees the old content or the new and never a part.
 * `durable` waits for the disk, which a cache need not.
 */
export function writeAtomic(file: string, content: string | Uint8Array, {durable = false} = {}): void {
  makeFolder(dirname(file));
  const temporary = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    writeFileSync(temporary, content, {mode: 0o600, flag: 'wx', flush: durable});
    renameSync(temporary, file);
  } catch (error) {
    attempt(() => rmSync(temporary));
    throw error;
  }
}
