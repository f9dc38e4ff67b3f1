import {encodeBytes} from '../../text/bytes.ts';
import {UNSHOWABLE} from '../../text/visible.ts';
import type {Dialect} from '../dialect.ts';
import {isBare} from './bare.ts';
import {inQuotes} from './quotes.ts';

/** A newline in plain sh, where `$(..)` drops those at its end: the default IFS is a space, a tab and a newline. */
export const SH_NEWLINE = '${IFS#??}';

const NOT_ASCII_RUN = /([^ -~]+)/;
const UNSHOWABLE_RUN = new RegExp(`([${UNSHOWABLE}]+)`, 'u');
const NAMED: Record<string, string> = {'\n': 'n', '\t': 't', '\r': 'r'};

export function needsEscapes(word: string, ascii: boolean): boolean {
  return NOT_ASCII_RUN.test(word) && (ascii || UNSHOWABLE_RUN.test(word));
}

/** Escapes name bytes, not characters, wherever the shell allows it, so that the line means the same in any locale. */
export function withEscapes(word: string, dialect: Dialect, ascii: boolean): string {
  const hidden = ascii ? NOT_ASCII_RUN : UNSHOWABLE_RUN;
  const rewrite = (text: string, shown: (run: string) => string, escaped: (run: string) => string) =>
    text
      .split(hidden)
      .map((run, at) => run && (at % 2 ? escaped(run) : shown(run)))
      .join('');
  const piece = (run: string) => (/^[\w./-]+$/.test(run) && isBare(run, dialect) ? run : inQuotes(run, dialect));

  switch (dialect) {
    case 'bash':
    case 'zsh':
      return `$'${rewrite(word, (run) => run.replace(/[!'\\]/g, (mark) => protect(mark, hex)), hex)}'`;
    case 'ksh':
      // Its `\x` reads on past two digits.
      return `$'${rewrite(word, (run) => run.replace(/[!'\\]/g, (mark) => protect(mark, octal)), octal)}'`;
    case 'fish':
      // Before fish 3.6 only `\X` gave a byte above 127.
      return rewrite(word, piece, (run) => hex(run).replace(/\\x(?=[89a-f])/g, '\\X'));
    case 'tcsh':
      return rewrite(word, piece, tcshEscapes);
    case 'powershell':
      return `"${rewrite(word, (run) => run.replace(/["$`\u201c-\u201e]/g, '`$&'), powershellEscapes)}"`;
    case 'sh': {
      let end = word.length;
      while (word[end - 1] === '\n') end--;
      const body = word.slice(0, end);
      const newlines = end < word.length ? `"${SH_NEWLINE.repeat(word.length - end)}"` : '';
      if (!hidden.test(body)) return (body && piece(body)) + newlines;
      const format = rewrite(body, (run) => run.replace(/^-|[!%'\\]/g, printfLiteral), octal);
      return `"$(printf '${format}')"${newlines}`;
    }
  }
}

const hex = (text: string) => byteEscapes(text, (byte) => `x${byte.toString(16).padStart(2, '0')}`);
const octal = (text: string) => byteEscapes(text, (byte) => byte.toString(8).padStart(3, '0'));

function byteEscapes(text: string, digits: (byte: number) => string): string {
  return Array.from(encodeBytes(text), (byte) => `\\${NAMED[String.fromCharCode(byte)] ?? digits(byte)}`).join('');
}

/** History expansion loses track of quotes after `\'`, so `'` and `!` go by their codes. */
function protect(mark: string, byCode: (text: string) => string): string {
  return mark === '\\' ? '\\\\' : byCode(mark);
}

function printfLiteral(mark: string): string {
  return mark === '%' ? '%%' : protect(mark, octal);
}

/** tcsh's `$'..'` names characters of the locale, so bytes above 127 come from printf. */
function tcshEscapes(text: string): string {
  const runs = text.split(/([^\0-\x7f]+)/);
  return runs.map((run, at) => run && (at % 2 ? `"\`printf '${octal(run)}'\`"` : `$'${octal(run)}'`)).join('');
}

function powershellEscapes(text: string): string {
  return Array.from(
    text,
    (character) => `\`${NAMED[character] ?? `u{${character.codePointAt(0)?.toString(16)}}`}`,
  ).join('');
}
