import {spawn} from '@lydell/node-pty';
import xterm from '@xterm/headless';
import {expect, onTestFinished} from 'vitest';
import {environment, OPTUI} from './program.ts';
import {scratch} from './scratch.ts';

export const KEY = {
  enter: '\r',
  escape: '\x1b',
  tab: '\t',
  backspace: '\x7f',
  delete: '\x1b[3~',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  pageDown: '\x1b[6~',
  shiftUp: '\x1b[1;2A',
  f1: '\x1bOP',
  f2: '\x1bOQ',
};

export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) & 0x1f);

export const paste = (text) => `\x1b[200~${text}\x1b[201~`;

/** A program in a real pty, with its screen rebuilt by a terminal emulator. It is ended with the test. */
export class Term {
  /** All that the program wrote. */
  output = '';
  /** `{exitCode, signal}`, once it has ended and its output is on the screen. */
  ending;

  constructor([file, ...args], {cwd = scratch(), env = {}, bin = undefined, cols = 80, rows = 24} = {}) {
    this.emulator = new xterm.Terminal({cols, rows, allowProposedApi: true});
    this.pty = spawn(file, args, {cwd, cols, rows, env: environment(env, bin)});
    this.pty.onData((data) => {
      this.output += data;
      this.emulator.write(data);
    });
    this.pty.onExit((ending) =>
      this.emulator.write('', () => {
        this.ending = ending;
      }),
    );
    // Shells such as fish wait for answers to their queries.
    this.emulator.onData((answer) => this.pty.write(answer));
    onTestFinished(() => this.ending ?? this.pty.kill('SIGKILL'));
  }

  static optui(args, options) {
    return new Term([OPTUI, ...args], options);
  }

  get lines() {
    const {active} = this.emulator.buffer;
    return Array.from(
      {length: this.emulator.rows},
      (_, row) => active.getLine(active.baseY + row)?.translateToString(true) ?? '',
    );
  }

  get screen() {
    return this.lines.join('\n');
  }

  /** In one burst. */
  send(...keys) {
    this.pty.write(keys.join(''));
  }

  resize(cols, rows) {
    this.emulator.resize(cols, rows);
    this.pty.resize(cols, rows);
  }

  /** Waits until the screen shows a text or matches a pattern. */
  sees(wanted) {
    return expect.poll(() => this.screen).toMatch(wanted);
  }

  noLongerSees(unwanted) {
    return expect.poll(() => this.screen).not.toMatch(unwanted);
  }

  /** Waits for the end, and gives the exit status as a shell would report it. */
  async status() {
    await expect.poll(() => this.ending ?? this.screen).toBeTypeOf('object');
    return this.ending.signal ? 128 + this.ending.signal : this.ending.exitCode;
  }
}
