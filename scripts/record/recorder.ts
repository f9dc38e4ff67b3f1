import {setTimeout} from 'node:timers/promises';
import {type IPty, spawn} from '@lydell/node-pty';
import xterm, {type IBufferCell} from '@xterm/headless';
import {COLUMNS, type Frame, ROWS, type Run, type Style} from './svg.ts';

/** How long each typed letter is shown. */
const KEY_MS = 90;
/** A screen counts as finished once the program has written nothing for this long. */
const QUIET_MS = 400;
const TIMEOUT_MS = 30_000;

/** Runs a program in a pty and keeps its screens. The script says how long each is shown, so the machine's speed does not. */
export class Recorder {
  readonly frames: Frame[] = [];
  readonly #emulator = new xterm.Terminal({cols: COLUMNS, rows: ROWS, allowProposedApi: true});
  readonly #pty: IPty;
  /** Undefined while the program has not answered the last key. */
  #lastOutput: number | undefined;

  constructor([file = '', ...args]: string[], cwd: string, env: Record<string, string>) {
    this.#pty = spawn(file, args, {name: 'xterm-256color', cols: COLUMNS, rows: ROWS, cwd, env});
    this.#pty.onData((data) =>
      this.#emulator.write(data, () => {
        this.#lastOutput = Date.now();
      }),
    );
  }

  async type(text: string): Promise<void> {
    for (const letter of text) await this.press(letter, /^/, KEY_MS);
  }

  async press(key: string, expected: RegExp, milliseconds: number): Promise<void> {
    this.#lastOutput = undefined;
    this.#pty.write(key);
    await this.show(expected, milliseconds);
  }

  /** Waits for a finished screen that matches `expected`, and adds it as a frame. */
  async show(expected: RegExp, milliseconds: number): Promise<void> {
    for (const deadline = Date.now() + TIMEOUT_MS; ; await setTimeout(20)) {
      const rows = Array.from({length: ROWS}, (_, row) => this.#runsOf(row));
      const screen = rows.map((runs) => runs.map(({text}) => text).join('')).join('\n');
      if (Date.now() - (this.#lastOutput ?? Infinity) > QUIET_MS && expected.test(screen)) {
        this.frames.push({rows, milliseconds});
        return;
      }
      if (Date.now() > deadline) throw new Error(`The screen never matched ${expected}:\n${screen}`);
    }
  }

  close(): void {
    this.#pty.kill('SIGKILL');
  }

  #runsOf(row: number): Run[] {
    const {active} = this.#emulator.buffer;
    const runs: Run[] = [];
    for (let column = 0; column < COLUMNS; column++) {
      const cell = active.getLine(active.baseY + row)?.getCell(column);
      if (!cell) break;
      const [style, last, text] = [styleOf(cell), runs.at(-1), cell.getChars() || ' '];
      if (last && JSON.stringify(last.style) === JSON.stringify(style)) last.text += text;
      else runs.push({column, text, style});
    }
    return runs;
  }
}

const styleOf = (cell: IBufferCell): Style => ({
  color: cell.getFgColor(),
  background: cell.getBgColor(),
  bold: Boolean(cell.isBold()),
  dim: Boolean(cell.isDim()),
  underline: Boolean(cell.isUnderline()),
  reverse: Boolean(cell.isInverse()),
});
