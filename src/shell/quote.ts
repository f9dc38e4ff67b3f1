import type {Dialect} from './dialect.ts';
import {isBare, isKeyword, isSyntaxAsCommand} from './quoting/bare.ts';
import {needsEscapes, withEscapes} from './quoting/escapes.ts';
import {inQuotes} from './quoting/quotes.ts';

export interface QuoteOptions {
  /** The word is the first of its command. */
  command?: boolean;
  /** Escape all that is not ASCII, for a terminal that cannot show it. */
  ascii?: boolean;
}

/** Nearly every flag and file name, in any dialect but PowerShell. */
const PLAIN = /^[\w./,+-][\w./,+:@%-]*$/;

/** One line of showable text that `dialect` reads as exactly `word`, in a script or at its prompt. */
export function quoteWord(word: string, dialect: Dialect, {command, ascii = false}: QuoteOptions = {}): string {
  const quoted = quoteArgument(word, dialect, ascii);
  if (!command) return quoted;
  // Quotes do not stop fish from seeing a keyword.
  if (dialect === 'fish' && isKeyword(word, dialect)) return `command ${quoted}`;
  if (quoted === word && !isSyntaxAsCommand(word, dialect)) return word;
  const name = quoted === word ? inQuotes(word, dialect) : quoted;
  return dialect === 'powershell' ? `& ${name}` : name;
}

export function quoteLine(argv: readonly string[], dialect: Dialect): string {
  return argv.map((word, at) => quoteWord(word, dialect, {command: at === 0})).join(' ');
}

function quoteArgument(word: string, dialect: Dialect, ascii: boolean): string {
  if (dialect !== 'powershell' && PLAIN.test(word)) return word;
  if (needsEscapes(word, ascii)) return withEscapes(word, dialect, ascii);
  return isBare(word, dialect) ? word : inQuotes(word, dialect);
}
