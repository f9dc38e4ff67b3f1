import {EventEmitter} from 'node:events';
import {type Instance, render} from 'ink';
import type {Terminal} from '../../terminal/terminal.ts';
import {Frame} from './Frame.tsx';
import type {Scroll} from './List.tsx';
import type {Page} from './screen.ts';

/**
 * Ink, drawing through our terminal. In debug mode it hands over each whole frame at once and does nothing else,
 * which leaves the terminal free to write only what changed.
 */
export class InkDisplay {
  readonly #terminal: Terminal;
  readonly #onError: (error: unknown) => void;
  readonly #stream = Object.assign(new EventEmitter(), {columns: 0, write: (_frame: string) => true});
  readonly #scrolls = new Map<string, Scroll>();
  #instance: Instance | undefined;

  constructor(terminal: Terminal, onError: (error: unknown) => void) {
    this.#terminal = terminal;
    this.#onError = onError;
  }

  /** Pages with the same `identity` share their scroll position. */
  draw(page: Page, identity: string): void {
    const {size} = this.#terminal;
    const scroll = this.#scrolls.get(identity) ?? {top: 0};
    this.#scrolls.set(identity, scroll);
    const element = <Frame page={page} size={size} scroll={scroll} />;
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
