import {EventEmitter} from 'node:events';
import {type Instance, render} from 'ink';
import type {Terminal} from '../../terminal/terminal.ts';
import type {Pane} from '../kit/layout.ts';
import {Frame} from './Frame.tsx';

/**
 * Ink, drawing through our terminal. In debug mode it hands over each whole frame at once and does nothing else,
 * which leaves the terminal free to write only what changed.
 */
export class InkDisplay {
  readonly #terminal: Terminal;
  readonly #onError: (error: unknown) => void;
  readonly #stream = Object.assign(new EventEmitter(), {columns: 0, write: (_frame: string) => true});
  #instance: Instance | undefined;

  constructor(terminal: Terminal, onError: (error: unknown) => void) {
    this.#terminal = terminal;
    this.#onError = onError;
  }

  draw(panes: readonly Pane[]): void {
    const {size} = this.#terminal;
    const element = <Frame panes={panes} columns={size.columns} />;
    let frame: string | undefined;
    this.#stream.columns = size.columns;
    this.#stream.write = (text) => {
      frame = text;
      return true;
    };
    if (this.#instance) this.#instance.rerender(element);
    else this.#instance = this.#mount(element);
    if (frame !== undefined) this.#terminal.paint(frame.split('\n'));
  }

  close(): void {
    this.#instance?.unmount();
  }

  #mount(element: React.ReactNode): Instance {
    // Ink would otherwise open the real stdin and stderr, which belong to the child.
    const stream = this.#stream as unknown as NodeJS.WriteStream & NodeJS.ReadStream;
    const streams = {stdout: stream, stderr: stream, stdin: stream};
    const instance = render(element, {...streams, debug: true, patchConsole: false, isScreenReaderEnabled: false});
    instance.waitUntilExit().catch(this.#onError);
    return instance;
  }
}
