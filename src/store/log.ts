import {appendFileSync, readdirSync, rmSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {makeFolder} from '../system/make-folder.ts';
import {readBytes} from '../system/read-text.ts';
import {statOf} from '../system/which.ts';
import {formatRecord, parseRecord, RECORD_START, type Shape, setAside} from './record.ts';

// A log is a folder of numbered files with a record on each line. The kernel keeps appends apart, and trimming removes
// a whole old file and never rewrites one, so writers need no lock and cannot undo one another.

const SEGMENT_BYTES = 32 * 1024;
const SEGMENTS_KEPT = 8;
const SEGMENT_NAME = /^(\d{1,15})\.jsonl(\.damaged-[\d-]+)?$/;

/** One record may not push much of the log out, nor slow its reading. */
const RECORD_BYTES = 128 * 1024;

interface Segment {
  file: string;
  number: number;
  aside: boolean;
}

/** The last `most` records, the last first. Those in a file that was set aside count until the log has moved on. */
export function readLog<Data>(folder: string, shape: Shape<Data>, most: number): Data[] {
  const segments = segmentsIn(folder).reverse();
  const records: Data[] = [];
  for (const {file} of segments.filter((segment) => !isOld(segment, segments[0]?.number ?? 0))) {
    for (const line of linesOf(file).reverse()) {
      const data = line && parseRecord(line, shape).data;
      if (data && records.push(data) >= most) return records;
    }
  }
  return records;
}

export function appendToLog<Data extends object>(folder: string, data: Data, shape: Shape<Data>): void {
  // The leading line break ends whatever a killed writer left unfinished.
  const record = Buffer.from(`\n${formatRecord(data)}`);
  if (record.length > RECORD_BYTES) throw new Error(`it is longer than the limit of ${RECORD_BYTES / 1024} KiB`);
  makeFolder(folder);
  const segments = segmentsIn(folder);
  const last = segments.at(-1);
  const number = (last?.number ?? 1) + (last && !last.aside && isClosed(last.file, shape) ? 1 : 0);
  appendFileSync(`${folder}/${number}.jsonl`, record, {mode: 0o600});
  for (const segment of segments) {
    if (segment.aside || !isOld(segment, number)) continue;
    if (inspect(segment.file, shape) === 'ours') rmSync(segment.file, {force: true});
  }
}

const isOld = (segment: Segment, newest: number) => segment.number <= newest - SEGMENTS_KEPT;

function isClosed(file: string, shape: Shape<unknown>): boolean {
  return inspect(file, shape) === 'newer' || (statOf(file)?.size ?? 0) >= SEGMENT_BYTES;
}

/** Whose the file is. A damaged one is set aside. */
function inspect(file: string, shape: Shape<unknown>): 'ours' | 'newer' | 'damaged' {
  const lines = linesOf(file);
  // An unfinished last line may be one that another instance is writing just now.
  if (RECORD_START.startsWith(lines.at(-1)?.slice(0, RECORD_START.length) ?? '')) lines.pop();
  const states = new Set(lines.filter(Boolean).map((line) => parseRecord(line, shape).state));
  if (states.has('newer')) return 'newer';
  if (!states.has('damaged')) return 'ours';
  setAside(file);
  return 'damaged';
}

function linesOf(file: string): string[] {
  return attempt(() => readBytes(file).toString().split('\n')) ?? [];
}

function segmentsIn(folder: string): Segment[] {
  return (attempt(() => readdirSync(folder)) ?? [])
    .flatMap((name) => {
      const [, number, aside] = SEGMENT_NAME.exec(name) ?? [];
      return number ? [{file: `${folder}/${name}`, number: Number(number), aside: aside !== undefined}] : [];
    })
    .sort((a, b) => a.number - b.number || Number(b.aside) - Number(a.aside));
}
