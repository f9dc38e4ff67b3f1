import {existsSync, mkdirSync} from 'node:fs';
import {dirname} from 'node:path';
import {errorCode} from './error.ts';

/** With its parents, private to the user. Node's own `recursive` never returns on some file systems, such as /proc. */
export function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder, 0o700);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  }
}
