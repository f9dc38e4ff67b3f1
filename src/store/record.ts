import {renameSync} from 'node:fs';
import {attempt, errorCode, reasonOf, UserError} from '../system/error.ts';
import {readText} from '../system/read-text.ts';
import {statOf} from '../system/which.ts';
import {writeAtomic} from '../system/write-atomic.ts';
import {isFields} from './saved.ts';

// Nothing in the store takes a lock, so a killed instance leaves none behind. A record is either a file of its own,
// replaced whole, or a line appended to a log.

const STORE_FORMAT = 1;

/** How every record begins. */
export const RECORD_START = '{"version":';

export type Shape<Data> = (data: unknown) => data is Data;
export type Reading<Data> = {state: 'good'; data: Data} | {state: 'missing' | 'damaged' | 'newer'; data?: undefined};

export function formatRecord(data: object): string {
  return `${JSON.stringify({version: STORE_FORMAT, data})}\n`;
}

export function parseRecord<Data>(text: string, shape: Shape<Data>): Reading<Data> {
  const parsed: unknown = attempt(() => JSON.parse(text));
  if (!isFields(parsed)) return {state: 'damaged'};
  const {version, data} = parsed;
  if (typeof version === 'number' && version > STORE_FORMAT) return {state: 'newer'};
  return version === STORE_FORMAT && shape(data) ? {state: 'good', data} : {state: 'damaged'};
}

export function readRecord<Data>(file: string, shape: Shape<Data>): Reading<Data> {
  const stats = statOf(file);
  if (!stats) return {state: 'missing'};
  return parseRecord((stats.isFile() && attempt(() => readText(file))) || '', shape);
}

export function writeRecord<Data extends object>(file: string, data: Data, shape: Shape<Data>): void {
  const {state} = readRecord(file, shape);
  if (state === 'newer') throw new Error('a newer optui wrote it. Upgrade optui');
  if (state === 'damaged') setAside(file);
  writeAtomic(file, formatRecord(data), {durable: true});
}

/** Gives a damaged file a name that nothing writes to or removes. */
export function setAside(file: string): void {
  const nameAt = (time: number) => `${file}.damaged-${time}-${process.pid}`;
  let time = Date.now();
  // One that was set aside in the same millisecond must not be replaced.
  while (statOf(nameAt(time))) time++;
  try {
    renameSync(file, nameAt(time));
  } catch (error) {
    // Another instance may have been quicker.
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

/** Runs `change` on a place in the store, and words its failure as "Cannot `action` in `place`: why". */
export function changing(action: string, place: string | undefined, change: (place: string) => void): void {
  if (place === undefined) throw new UserError(`Cannot ${action}: HOME is not set.`);
  try {
    change(place);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`Cannot ${action} in ${place}: ${reasonOf(error)}.`);
  }
}

/** `parts` below a folder that a machine with no HOME lacks. */
export function below(folder: string | undefined, ...parts: string[]): string | undefined {
  return folder && [folder, ...parts].join('/');
}
