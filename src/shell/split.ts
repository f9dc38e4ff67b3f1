import type {Dialect} from './dialect.ts';
import {readFirstWord, readWord, type ScannedWord} from './lexer.ts';
import {Scanner} from './scanner.ts';

export interface ShellWord {
  /** With quotes removed and expansions left as written. */
  text: string;
  /** The exact source. */
  typed: string;
  /** A shell would expand it. */
  live: boolean;
}

/** A plain run of words, in which operators and `#` are ordinary characters. Nothing is evaluated. */
export function splitWords(text: string, dialect: Dialect): ShellWord[] {
  const scanner = new Scanner(text, dialect);
  const words: ShellWord[] = [];
  while (!scanner.done) {
    if (scanner.take(scanner.syntax.blank) ?? scanner.take(/\n/y)) continue;
    const word = (words.length === 0 ? readFirstWord : readWord)(scanner, false);
    if (word.unclosed) scanner.unclosed(word.unclosed);
    words.push(toShellWord(word, text));
  }
  return words;
}

export function toShellWord({text, start, end, live}: ScannedWord, source: string): ShellWord {
  return {text, typed: source.slice(start, end), live};
}
