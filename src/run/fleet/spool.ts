import {closeSync, openSync, readSync, rmSync} from 'node:fs';
import {attempt, reasonOf} from '../../system/error.ts';
import {LIMITS, mebibytes} from '../../system/limits.ts';
import {writeBytes} from '../../system/output.ts';
import {privateFolder} from '../../target/sockets.ts';

const MOST_IN_MEMORY = 4096;
const CHUNK_BYTES = 64 * 1024;

let count = 0;

/** Output of any size. Beyond a few lines it lies in a private file, which goes when optui ends. */
export class Spool {
  size = 0;
  #memory = Buffer.alloc(0);
  #file: string | undefined;
  #lost = {bytes: 0, reason: ''};

  add(chunk: Buffer): void {
    if (this.#lost.bytes === 0) {
      try {
        this.#keep(chunk);
        return;
      } catch (error) {
        this.#lost.reason = reasonOf(error);
      }
    }
    this.#lost.bytes += chunk.length;
  }

  /** What could not be kept, in a few words. */
  get loss(): string | undefined {
    const {bytes, reason} = this.#lost;
    return bytes > 0 ? `the last ${bytes} bytes were not kept: ${reason}` : undefined;
  }

  /** Shorter at the end. */
  read(start: number, length: number): Buffer {
    if (this.#file === undefined) return this.#memory.subarray(start, start + length);
    return this.#readInto(Buffer.allocUnsafe(Math.max(0, Math.min(length, this.size - start))), start);
  }

  /** Each chunk is good only until the next, as they share their memory. */
  *chunks(): Generator<Buffer> {
    if (this.#file === undefined) return yield this.#memory;
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let start = 0; start < this.size; start += CHUNK_BYTES)
      yield this.#readInto(buffer.subarray(0, this.size - start), start);
  }

  clear(): void {
    const file = this.#file;
    if (file !== undefined) attempt(() => rmSync(file));
    [this.#file, this.#memory, this.size] = [undefined, Buffer.alloc(0), 0];
    this.#lost.bytes = 0;
  }

  #keep(chunk: Buffer): void {
    const size = this.size + chunk.length;
    if (size > LIMITS.hostOutputBytes) throw new Error(`the limit is ${mebibytes(LIMITS.hostOutputBytes)}`);
    if (size <= MOST_IN_MEMORY) this.#memory = Buffer.concat([this.#memory, chunk]);
    else {
      const file = this.#file ?? `${privateFolder()}/${++count}.out`;
      withFile(file, 'a', (descriptor) => {
        for (const bytes of [this.#memory, chunk]) writeBytes(descriptor, bytes);
      });
      [this.#file, this.#memory] = [file, Buffer.alloc(0)];
    }
    this.size = size;
  }

  #readInto(buffer: Buffer, start: number): Buffer {
    const read = (descriptor: number) => readSync(descriptor, buffer, 0, buffer.length, start);
    return buffer.subarray(0, attempt(() => withFile(this.#file ?? '', 'r', read)) ?? 0);
  }
}

/** No file stays open, as there may be more hosts than descriptors. */
function withFile<Result>(file: string, flag: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(file, flag, 0o600);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
