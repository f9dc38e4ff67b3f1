import {WriteStream} from 'node:tty';
import {attempt} from '../system/error.ts';
import {mayStop} from '../system/processes.ts';
import {statusOfSignal} from '../system/signals.ts';
import {encodeBytes} from '../text/bytes.ts';
import {awaitForeground, openDevice} from './device.ts';
import {Keyboard} from './keyboard.ts';
import {repaint} from './repaint.ts';

export interface Size {
  columns: number;
  rows: number;
}

const CLEAR = '\x1b[H\x1b[J';
const ALTERNATE_SCREEN = '\x1b[?1049h';
// A hidden cursor, no line wrapping, and marked pastes.
const SET_MODES = '\x1b[?25l\x1b[?7l\x1b[?2004h';
// Reports of the buttons and the wheel, in SGR's form.
const [MOUSE_ON, MOUSE_OFF] = ['\x1b[?1000h\x1b[?1006h', '\x1b[?1006l\x1b[?1000l'];
// Clearing is for terminals that have no alternate screen.
const LEAVE_SCREEN = `${CLEAR}\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l`;
const ENDING_SIGNALS = [
  'SIGHUP',
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGABRT',
  'SIGALRM',
  'SIGVTALRM',
  'SIGUSR1',
  'SIGUSR2',
  'SIGXCPU',
] as const;

/** The terminal in raw mode. Every mode that it sets is undone by `close`, by a signal or when the process exits. */
export class Terminal {
  readonly keyboard: Keyboard;
  /** Called when the frame must be drawn anew. */
  onResize = () => {};
  readonly #device = openDevice();
  readonly #output: WriteStream;
  readonly #modes: {set: string; leave: string};
  /** What the screen shows. Undefined while the user's own screen does. */
  #frame: readonly string[] | undefined;
  readonly #handlers: [string, () => void][] = [
    ['exit', () => this.#restore()],
    ['SIGWINCH', () => this.#refresh()],
    ['SIGTSTP', () => this.suspend()],
    ['SIGCONT', () => this.#resume()],
    ...ENDING_SIGNALS.map((signal): [string, () => void] => [signal, () => process.exit(statusOfSignal(signal))]),
  ];

  constructor({mouse}: {mouse?: boolean} = {}) {
    this.#modes = mouse
      ? {set: SET_MODES + MOUSE_ON, leave: MOUSE_OFF + LEAVE_SCREEN}
      : {set: SET_MODES, leave: LEAVE_SCREEN};
    awaitForeground();
    const {input, output} = this.#device;
    // Not at once: an error while exiting would cut short the rest of the exit handlers.
    const hangUp = () => process.nextTick(() => process.exit(statusOfSignal('SIGHUP')));
    this.#output = new WriteStream(output).on('error', hangUp);
    this.keyboard = new Keyboard(input, hangUp);
    this.#watch('prependListener');
    this.keyboard.setRaw(true);
  }

  get size(): Size {
    return {columns: this.#output.columns || 80, rows: this.#output.rows || 24};
  }

  paint(lines: readonly string[]): void {
    const {columns, rows} = this.size;
    const frame = Array.from({length: rows}, (_, row) => lines[row] ?? '');
    const codes =
      (this.#frame ? '' : ALTERNATE_SCREEN + this.#modes.set + CLEAR) + repaint(this.#frame ?? [], frame, columns);
    this.#frame = frame;
    if (codes) this.write(codes);
  }

  write(text: string): void {
    this.#output.write(text);
  }

  /** OSC 52, which reaches the user's clipboard over ssh too. */
  copy(text: string): void {
    this.write(`\x1b]52;c;${encodeBytes(text).toString('base64')}\x07`);
  }

  /** Ctrl-Z, which raw mode hands to us as a key. */
  suspend(): void {
    if (!mayStop()) return;
    this.#restore();
    this.#watch('off');
    process.kill(0, 'SIGTSTP');
    awaitForeground();
    this.#watch('prependListener');
    this.#resume();
  }

  close(): void {
    this.#watch('off');
    this.#restore();
    this.keyboard.close();
    this.#output.destroy();
    this.#device.close();
  }

  #restore(): void {
    // Either may fail once the terminal is gone.
    if (this.#frame) attempt(() => this.write(this.#modes.leave));
    this.#frame = undefined;
    attempt(() => this.keyboard.setRaw(false));
  }

  #resume(): void {
    // The shell may have changed the modes while we were stopped, and Node skips a mode that it believes is set.
    this.keyboard.setRaw(false);
    this.keyboard.setRaw(true);
    this.#refresh();
  }

  #refresh(): void {
    // Node does this by itself only for stdout and stderr.
    (this.#output as WriteStream & {_refreshSize(): void})._refreshSize();
    // The modes too, as a shell undoes some while we are stopped.
    if (this.#frame) this.write(this.#modes.set + CLEAR);
    this.#frame &&= [];
    this.onResize();
  }

  #watch(method: 'prependListener' | 'off'): void {
    for (const [event, handler] of this.#handlers) (process as NodeJS.EventEmitter)[method](event, handler);
  }
}
