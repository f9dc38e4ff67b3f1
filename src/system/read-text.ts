import {closeSync, openSync, readSync} from 'node:fs';
import {toPath} from '../text/bytes.ts';
import {decodeText} from '../text/decode.ts';
import {reasonOf, UserError} from './error.ts';
import {LIMITS, mebibytes} from './limits.ts';

const CHUNK_BYTES = 64 * 1024;

/** A text file in any encoding that people save in. */
export function readText(file: string): string {
  return decodeText(readBytes(file));
}

/** Counts as it reads, because pipes and devices have no size to ask for. */
export function readBytes(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(toPath(file), 'r');
    const chunks: Buffer[] = [];
    for (let total = 0; total <= LIMITS.fileBytes; ) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    throw new Error(`it is larger than the limit of ${mebibytes(LIMITS.fileBytes)}`);
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${reasonOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
