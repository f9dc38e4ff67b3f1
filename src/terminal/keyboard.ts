import type {SocketConstructorOpts} from 'node:net';
import {ReadStream} from 'node:tty';
import {type Key, KeyDecoder} from './keys.ts';

const ESCAPE_TIMEOUT_MS = 60;
const PASTE_TIMEOUT_MS = 1000;
/** A paste that is longer than this is read in blocks, for speed. */
const PASTE_BLOCK_BYTES = 4096;

/**
 * Keys from a terminal. It reads one byte at a time, and only while someone listens, so that whatever is typed
 * after the key that starts a command stays in the terminal for that command.
 */
export class Keyboard {
  readonly #stream: ReadStream;
  readonly #decoder = new KeyDecoder();
  /** Reads of stdin block where it is another user's terminal, as under `su -c`. */
  readonly #mayBlock: boolean;
  #listener: ((key: Key) => void) | undefined;
  #unheard: Key[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(descriptor: number, onHangUp: () => void) {
    this.#mayBlock = descriptor === 0;
    const [oneByte, pasteBlock] = [Buffer.alloc(1), Buffer.alloc(PASTE_BLOCK_BYTES)];
    const onread = {
      buffer: () => (this.#decoder.pastedLength > PASTE_BLOCK_BYTES ? pasteBlock : oneByte),
      callback: (length: number, buffer: Uint8Array) => this.#read(buffer.subarray(0, length)),
    };
    this.#stream = new ReadStream(descriptor, {onread} as SocketConstructorOpts);
    this.#stream.pause().on('end', onHangUp).on('error', onHangUp);
  }

  listen(listener: ((key: Key) => void) | undefined): void {
    if (listener === this.#listener || this.#stream.destroyed) return;
    this.#listener = listener;
    this.#deliver([]);
    this.#awaitRest();
    if (this.#listener) this.#stream.resume();
    else this.#stream.pause();
  }

  setRaw(raw: boolean): void {
    this.#stream.setRawMode(raw);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#listener = undefined;
    this.#stream.removeAllListeners('end').destroy();
  }

  /** Gives whether to read on. */
  #read(bytes: Uint8Array): boolean {
    this.#deliver(this.#decoder.read(bytes));
    this.#awaitRest();
    if (!this.#mayBlock) return this.#listener !== undefined;
    // Node reads again after a full buffer, without asking whether there is more.
    setImmediate(() => this.#listener && this.#stream.resume());
    return false;
  }

  #awaitRest(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#decoder.waiting || !this.#listener) return;
    // After a busy spell timers run before reads, so the rest of a sequence gets one more turn to arrive.
    const timer = setTimeout(
      () => setImmediate(() => this.#timer === timer && this.#deliver(this.#decoder.pause())),
      this.#decoder.pastedLength > 0 ? PASTE_TIMEOUT_MS : ESCAPE_TIMEOUT_MS,
    );
    this.#timer = timer;
  }

  #deliver(keys: Key[]): void {
    this.#unheard.push(...keys);
    while (this.#listener && this.#unheard.length > 0) this.#listener(this.#unheard.shift() as Key);
  }
}
