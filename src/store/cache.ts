import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {programFile} from '../system/built.ts';
import {attempt} from '../system/error.ts';
import {cacheFolder} from '../system/folders.ts';
import {statOf} from '../system/which.ts';
import {writeAtomic} from '../system/write-atomic.ts';

const FORMAT = 1;
const RETRY_MS = 10 * 60 * 1000;

export interface Computed<Value> {
  value: Value;
  /** Files that it was made from, besides those known beforehand. */
  files?: string[];
  /** False after a failure that may pass, such as a time-out: the work is then tried again later. */
  isFinal?: boolean;
}

interface Header {
  version: number;
  key: string;
  stamps: [file: string, stamp: string][];
  /** Of the line that follows, so that damage shows even where it leaves valid JSON. */
  length: number;
  expires?: number;
}

/** What `compute` gives, kept until one of its files or optui itself changes. Any fault of the cache is a miss. */
export async function cached<Value>(
  identity: unknown[],
  files: string[],
  compute: () => Promise<Computed<Value>>,
): Promise<Value> {
  const key = JSON.stringify(identity);
  const folder = cacheFolder();
  const file = folder && join(folder, 'inferred', `${hash(key)}.jsonl`);
  const kept = file && attempt(() => read<Value>(file, key));
  if (kept) return kept;

  // Taken first, so that an upgrade during the work is noticed next time.
  const before = stampsOf([programFile(), ...files]);
  const {value, files: others = [], isFinal = true} = await compute();
  const body = JSON.stringify(value);
  const header: Header = {version: FORMAT, key, stamps: [...before, ...stampsOf(others)], length: body.length};
  if (!isFinal) header.expires = Date.now() + RETRY_MS;
  if (file) attempt(() => writeAtomic(file, `${JSON.stringify(header)}\n${body}`));
  return JSON.parse(body);
}

function read<Value>(file: string, key: string): Value | undefined {
  const [first = '', body = ''] = readFileSync(file, 'utf8').split('\n');
  const header: Header = JSON.parse(first);
  const isOurs = header.version === FORMAT && header.key === key && header.length === body.length;
  if (!isOurs || Date.now() > (header.expires ?? Infinity)) return undefined;
  return header.stamps.every(([path, stamp]) => stampOf(path) === stamp) ? JSON.parse(body) : undefined;
}

const stampsOf = (files: string[]) => files.map((file): [string, string] => [file, stampOf(file)]);

/** Package managers keep a file's own date, so the time of the last change to its inode counts too. */
function stampOf(file: string): string {
  const stat = statOf(file);
  return stat ? `${stat.ino}:${stat.size}:${stat.mtimeMs}:${stat.ctimeMs}` : '';
}

/** The file holds the whole key, so a collision is only a miss. */
function hash(text: string): string {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) >>> 0;
  return sum.toString(16);
}
