import {decodeBytes, encodeBytes} from '../text/bytes.ts';
import type {Escape} from './rules.ts';

const CONTROLS: Record<string, string> = {a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v'};

/** The control characters that every shell can write by a letter. */
const LETTER_OF: Record<string, string> = {'\n': 'n', '\t': 't', '\r': 'r'};

/** Rewrites the runs that `pattern` captures with `captured`, and the text between them with `plain`. */
export function rewriteRuns(
  text: string,
  pattern: RegExp,
  plain: (run: string) => string,
  captured: (run: string) => string,
): string {
  return text
    .split(pattern)
    .map((run, at) => run && (at % 2 ? captured(run) : plain(run)))
    .join('');
}

// These two name bytes, not characters, so that a line means the same in any locale.
export const hexEscapes = (text: string) => byteEscapes(text, (byte) => `x${byte.toString(16).padStart(2, '0')}`);
export const octalEscapes = (text: string) => byteEscapes(text, (byte) => byte.toString(8).padStart(3, '0'));

function byteEscapes(text: string, digits: (byte: number) => string): string {
  return Array.from(encodeBytes(text), (byte) => `\\${LETTER_OF[String.fromCharCode(byte)] ?? digits(byte)}`).join('');
}

/** For the shells whose strings hold characters and not bytes. `mark` starts an escape. */
export function codePointEscapes(text: string, mark: string): string {
  const nameOf = (character: string) => LETTER_OF[character] ?? `u{${character.codePointAt(0)?.toString(16)}}`;
  return Array.from(text, (character) => mark + nameOf(character)).join('');
}

/** One backslash escape as in C, `$'..'`, printf's format and fish's bare words. */
export const C_ESCAPE = /\\(?:[0-7]{1,3}|[xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|c[@-[a-z]|[\s\S])/y;

/** The inside of `$'..'`, where an unknown escape keeps its backslash. */
export function unescapeAll(text: string): string {
  return text.replace(
    new RegExp(C_ESCAPE, 'g'),
    (found) => unescapeOne(found) ?? (/["'?\\]/.test(found.charAt(1)) ? found.slice(1) : found),
  );
}

/** What a match of `C_ESCAPE` stands for, unless it is only a character after a backslash. */
export function unescapeOne(found: string): string | undefined {
  const kind = found.charAt(1);
  const digits = found.slice(2);
  if (/[0-7]/.test(kind)) return byte(Number.parseInt(found.slice(1), 8));
  if (digits === '') return CONTROLS[kind === 'E' ? 'e' : kind];
  if (kind === 'c') return byte(digits.charCodeAt(0) & 0x1f);
  const code = Number.parseInt(digits, 16);
  return kind === 'x' || kind === 'X' ? byte(code) : codePoint(code);
}

const codePoint = (code: number) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);

const byte = (code: number) => decodeBytes(Buffer.of(code));

/** An escape of two characters that stands for the second. */
export const literalEscape = (pattern: RegExp): Escape => ({pattern, decode: (found) => found.slice(1)});

/** Reads what `codePointEscapes` writes: a mark followed by `u{CODE}`, a control character's letter or a literal. */
export function codePointEscape(pattern: RegExp): Escape {
  const decode = (found: string) => {
    const name = found.slice(1);
    if (name.length > 1) return codePoint(Number.parseInt(name.slice(2), 16));
    return name === '0' ? '\0' : (CONTROLS[name] ?? name);
  };
  return {pattern, decode};
}
