import {LIMITS} from '../system/limits.ts';
import type {Keyboard} from './keyboard.ts';
import type {Key} from './keys.ts';

/** The keys that wait for a screen to take them. */
export class TypeAhead {
  readonly keys: {key: Key; waited: boolean}[] = [];
  readonly #keyboard: Keyboard;
  readonly #onKey: (key: Key) => void;
  #wanted = false;
  #resting: NodeJS.Timeout | undefined;

  constructor(keyboard: Keyboard, onKey: (key: Key) => void) {
    this.#keyboard = keyboard;
    this.#onKey = onKey;
  }

  /** What follows a Ctrl-R that has to wait is for the child, and is left unread. Not for ever, as Ctrl-C would be too. */
  add(key: Key, place: 'first' | 'last' = 'last'): void {
    this.keys[place === 'first' ? 'unshift' : 'push']({key, waited: false});
    if (key.name === 'ctrl-r') this.#resting ??= setTimeout(() => this.#wake(), LIMITS.commandSeconds * 1000);
  }

  read(wanted: boolean): void {
    this.#wanted = wanted;
    if (this.#resting && this.keys.length === 0) this.#wake();
    else this.#keyboard.listen(wanted && !this.#resting ? this.#onKey : undefined);
  }

  #wake(): void {
    clearTimeout(this.#resting);
    this.#resting = undefined;
    this.read(this.#wanted);
  }
}
