import {decodeBytes} from '../text/bytes.ts';

const MOST_BYTES = 512 * 1024;

/** The start and the end of an output of any size. */
export class Excerpt {
  /** Of the start, and of the end. */
  readonly #most: number;
  #head = Buffer.alloc(0);
  #tail: Buffer[] = [];
  #tailBytes = 0;
  #total = 0;

  constructor(bytes = MOST_BYTES) {
    this.#most = Math.ceil(Math.min(bytes, MOST_BYTES) / 2);
  }

  add(chunk: Buffer): void {
    const room = this.#most - this.#head.length;
    this.#total += chunk.length;
    if (room > 0) this.#head = Buffer.concat([this.#head, chunk.subarray(0, room)]);
    if (chunk.length <= room) return;
    this.#tail.push(chunk.subarray(room));
    this.#tailBytes += chunk.length - room;
    if (this.#tailBytes < 2 * this.#most) return;
    // A copy, as a part would keep the whole in memory.
    this.#tail = [Buffer.from(Buffer.concat(this.#tail).subarray(-this.#most))];
    this.#tailBytes = this.#most;
  }

  /** A cut falls between lines, so that no secret is left in half, where it would not be recognised. */
  get text(): string {
    const tail = Buffer.concat(this.#tail).subarray(-this.#most);
    if (this.#head.length + tail.length === this.#total) return decodeBytes(Buffer.concat([this.#head, tail]));
    const start = this.#head.subarray(0, this.#head.lastIndexOf('\n') + 1);
    const end = tail.subarray(tail.includes('\n') ? tail.indexOf('\n') + 1 : tail.length);
    return `${decodeBytes(start)}[${this.#total - start.length - end.length} bytes left out]\n${decodeBytes(end)}`;
  }
}
