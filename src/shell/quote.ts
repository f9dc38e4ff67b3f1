import {hasRawBytes} from '../text/bytes.ts';
import {UNSHOWABLE} from '../text/visible.ts';
import {type Dialect, rulesOf} from './dialect.ts';

export interface QuoteOptions {
  /** The word is the first of its command. */
  command?: boolean;
  /** Escape all that is not ASCII, for a terminal that cannot show it. */
  ascii?: boolean;
}

const NOT_ASCII_RUN = /([^ -~]+)/;
const UNSHOWABLE_RUN = new RegExp(`([${UNSHOWABLE}]+)`, 'u');

/** One line of printable text that `dialect` reads as exactly `word`, in a script or at its prompt. */
export function quoteWord(word: string, dialect: Dialect, {command, ascii = false}: QuoteOptions = {}): string {
  const {quoting} = rulesOf(dialect);
  let quoted = word;
  if (needsEscapes(word, ascii)) quoted = quoting.withEscapes(word, ascii ? NOT_ASCII_RUN : UNSHOWABLE_RUN);
  else if (!quoting.isBare(word) || (command && quoting.isSyntaxAsCommand(word))) quoted = quoting.inQuotes(word);
  return (command && quoting.commandName?.(word, quoted)) || quoted;
}

export function quoteLine(argv: readonly string[], dialect: Dialect): string {
  return argv.map((word, at) => quoteWord(word, dialect, {command: at === 0})).join(' ');
}

export function needsEscapes(word: string, ascii: boolean): boolean {
  return NOT_ASCII_RUN.test(word) && (ascii || UNSHOWABLE_RUN.test(word));
}

/** The start of a pipeline that writes each of `names`, followed by `ending`, to the command put after it. */
export function feedPrefix(names: readonly string[], ending: '\n' | '\0', dialect: Dialect): string {
  const {quoting} = rulesOf(dialect);
  const asArgument = (name: string) => quoteWord(name, dialect);
  const asString = (name: string) => (asArgument(name) === name ? quoting.inQuotes(name) : asArgument(name));
  return `${quoting.feed(names, ending, asArgument, asString)} | `;
}

/** Why a line written for `dialect` would not give exactly `words`, if it would not. */
export function quotingWarning(words: readonly string[], dialect: Dialect): string | undefined {
  if (!rulesOf(dialect).quoting.passesOnlyText || !words.some(hasRawBytes)) return undefined;
  return `${dialect} cannot pass on bytes that are not UTF-8, so this line will not work. Let optui run the command.`;
}
