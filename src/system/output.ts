import {writeSync} from 'node:fs';
import {encodeBytes} from '../text/bytes.ts';
import {visibleLines} from '../text/visible.ts';
import {attempt, errorCode, reasonOf, UserError} from './error.ts';

// Node's stream objects are left alone: making them takes time, and can change the mode of a pipe that the child shares.

/** Exactly these bytes, and a line end. */
export function print(text: string): void {
  try {
    writeBytes(1, encodeBytes(`${text}\n`));
  } catch (error) {
    if (errorCode(error) !== 'EPIPE') throw new UserError(`Cannot write the output: ${reasonOf(error)}.`);
  }
}

/** For people, on stderr. Control codes are shown and not sent. */
export function tell(text: string): void {
  attempt(() => writeBytes(2, encodeBytes(`${visibleLines(text)}\n`)));
}

export const warn = (message: string) => tell(`optui: warning: ${message}`);

const RETRY_MS = 5;

export function writeBytes(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // Another process may have made the pipe non-blocking.
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
