import {LIMITS} from '../system/limits.ts';
import type {Keyboard} from './keyboard.ts';
import type {Key} from './keys.ts';

/** The keys that wait for a screen to take them. */
export class TypeAhead {
  readonly keys: {key: Key; waited: boolean}[] = [];
  readonly #keyboard: Keyboard;
  readonly #runKeys: readonly string[];
  readonly #onKey: (key: Key) => void;
  #wanted = false;
  #pause: NodeJS.Timeout | undefined;

  constructor(keyboard: Keyboard, runKeys: readonly string[], onKey: (key: Key) => void) {
    this.#keyboard = keyboard;
    this.#runKeys = runKeys;
    this.#onKey = onKey;
  }

  /**
   * Reading pauses behind a key that runs the command, because what is typed next is meant for the child. The pause
   * has a time limit, since Ctrl-C cannot be read during it either.
   */
  add(key: Key, place: 'first' | 'last' = 'last'): void {
    this.keys[place === 'first' ? 'unshift' : 'push']({key, waited: false});
    if (this.#runKeys.includes(key.name))
      this.#pause ??= setTimeout(() => this.#resume(), LIMITS.commandSeconds * 1000);
  }

  read(wanted: boolean): void {
    this.#wanted = wanted;
    if (this.#pause && this.keys.length === 0) this.#resume();
    else this.#keyboard.listen(wanted && !this.#pause ? this.#onKey : undefined);
  }

  #resume(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.read(this.#wanted);
  }
}
