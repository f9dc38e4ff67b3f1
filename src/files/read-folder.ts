import {type Dirent, opendirSync, readdirSync, statSync} from 'node:fs';
import {decodeBytes, toPath} from '../text/bytes.ts';

export const BATCH_ENTRIES = 500;
/** Some 4,000 names on ext4. Reading at once is a third quicker, but a larger folder would hold up the keys. */
const READ_AT_ONCE_BYTES = 128 * 1024;

/** A folder's entries in no set order, a batch at a time. Throws if it cannot be read. */
export function* readFolder(folder: string): Generator<Dirent[]> {
  const path = toPath(folder);
  yield* statSync(path).size > READ_AT_ONCE_BYTES ? streamFolder(path) : readFolderAtOnce(folder);
}

/** The same however large the folder is, for a thread that no key waits for. */
export function readFolderAtOnce(folder: string): Dirent[][] {
  const path = toPath(folder);
  let entries = readdirSync(path, {withFileTypes: true});
  if (entries.some(isGarbled)) {
    entries = readdirSync(path, {withFileTypes: true, encoding: 'buffer'}).map((entry) => named(entry, entry.name));
  }
  const batches: Dirent[][] = [];
  for (let at = 0; at < entries.length; at += BATCH_ENTRIES) batches.push(entries.slice(at, at + BATCH_ENTRIES));
  return batches;
}

/** Reads names as text, which is quicker, until one proves not to be UTF-8; then goes on from there in bytes. */
function* streamFolder(path: string | Buffer, asBytes = false, skip = 0): Generator<Dirent[]> {
  // Latin-1 keeps every byte. With 'buffer', early releases of Node 20 throw.
  const stream = opendirSync(path, {bufferSize: BATCH_ENTRIES, encoding: asBytes ? 'latin1' : 'utf8'});
  try {
    for (let given = 0; ; given += BATCH_ENTRIES) {
      const batch: Dirent[] = [];
      while (batch.length < BATCH_ENTRIES) {
        const entry = stream.readSync();
        if (!entry) break;
        batch.push(asBytes ? named(entry, Buffer.from(entry.name, 'latin1')) : entry);
      }
      if (!asBytes && batch.some(isGarbled)) return yield* streamFolder(path, true, given);
      if (given >= skip) yield batch;
      if (batch.length < BATCH_ENTRIES) return;
    }
  } finally {
    stream.closeSync();
  }
}

const isGarbled = ({name}: Dirent) => name.includes('\ufffd');

function named(entry: Dirent<Buffer | string>, bytes: Buffer): Dirent {
  return Object.assign(entry, {name: decodeBytes(bytes)}) as Dirent;
}
