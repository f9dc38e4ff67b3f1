import {decodeBytes} from '../text/bytes.ts';

const KIB = 1024;
const [HEAD_BYTES, TAIL_BYTES] = [256 * KIB, 256 * KIB];

/** The start and the end of an output of any size. */
export class Excerpt {
  #head = Buffer.alloc(0);
  #tail: Buffer[] = [];
  #tailBytes = 0;
  #total = 0;

  add(chunk: Buffer): void {
    const room = HEAD_BYTES - this.#head.length;
    this.#total += chunk.length;
    if (room > 0) this.#head = Buffer.concat([this.#head, chunk.subarray(0, room)]);
    if (chunk.length <= room) return;
    this.#tail.push(chunk.subarray(room));
    this.#tailBytes += chunk.length - room;
    if (this.#tailBytes < 2 * TAIL_BYTES) return;
    this.#tail = [Buffer.concat(this.#tail).subarray(-TAIL_BYTES)];
    this.#tailBytes = TAIL_BYTES;
  }

  /** A cut falls between lines, so that no secret is left in half, where it would not be recognised. */
  get text(): string {
    const tail = Buffer.concat(this.#tail).subarray(-TAIL_BYTES);
    if (this.#head.length + tail.length === this.#total) return decodeBytes(Buffer.concat([this.#head, tail]));
    const start = this.#head.subarray(0, this.#head.lastIndexOf('\n') + 1);
    const end = tail.subarray(tail.includes('\n') ? tail.indexOf('\n') + 1 : tail.length);
    return `${decodeBytes(start)}[${this.#total - start.length - end.length} bytes left out]\n${decodeBytes(end)}`;
  }
}
