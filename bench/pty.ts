import {readFileSync} from 'node:fs';
import {type IPty, spawn} from '@lydell/node-pty';
import xterm from '@xterm/headless';

export interface Place {
  cwd: string;
  env: Record<string, string | undefined>;
}

const [COLUMNS, ROWS] = [80, 24];
const GIVE_UP_MS = 120_000;

/** A program in an 80×24 pty. Times are those at which output arrived, so reading the screen is not counted. */
export class Run {
  readonly started: number;
  readonly exited: Promise<number>;
  bytes = 0;
  lastOutput = 0;
  readonly #pty: IPty;
  readonly #emulator = new xterm.Terminal({cols: COLUMNS, rows: ROWS, allowProposedApi: true});
  #onScreen: ((at: number) => void) | undefined;

  constructor([file = '', ...args]: string[], place: Place) {
    this.started = performance.now();
    this.#pty = spawn(file, args, {...place, cols: COLUMNS, rows: ROWS});
    this.#pty.onData((data) => {
      const at = performance.now();
      this.lastOutput = at;
      this.bytes += Buffer.byteLength(data);
      this.#emulator.write(data, () => this.#onScreen?.(at));
    });
    this.exited = new Promise((resolve) => this.#pty.onExit(() => resolve(performance.now())));
  }

  get screen(): string {
    const {active} = this.#emulator.buffer;
    return Array.from({length: ROWS}, (_, row) => active.getLine(active.baseY + row)?.translateToString(true)).join(
      '\n',
    );
  }

  /** The most that the process has had in memory, in MB. Linux only. */
  get peakMemory(): number {
    return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${this.#pty.pid}/status`, 'latin1'))?.[1]) / 1024;
  }

  /** When the screen first matched. */
  shows(pattern: RegExp): Promise<number> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`Never saw ${pattern}:\n${this.screen}`)), GIVE_UP_MS);
      this.#onScreen = (at) => {
        if (!pattern.test(this.screen)) return;
        this.#onScreen = undefined;
        clearTimeout(timer);
        resolve(at);
      };
      this.#onScreen(this.lastOutput);
    });
  }

  /** Gives the time of sending. */
  send(keys: string): number {
    const at = performance.now();
    this.#pty.write(keys);
    return at;
  }

  async end(): Promise<void> {
    this.send('\x03');
    await this.exited;
  }
}
