import {decodeBytes} from '../../text/bytes.ts';

const NAMED: Record<string, string> = {a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v'};

/** One backslash escape as in C, `$'..'`, printf's format and fish's bare words. */
export const ESCAPE = /\\(?:[0-7]{1,3}|[xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|c[@-[a-z]|[\s\S])/;

/** The inside of `$'..'`, where an unknown escape keeps its backslash. */
export function unescapeAll(text: string): string {
  return text.replace(
    new RegExp(ESCAPE, 'g'),
    (found) => unescapeOne(found) ?? (/["'?\\]/.test(found.charAt(1)) ? found.slice(1) : found),
  );
}

/** What a match of `ESCAPE` stands for, unless it is only a character after a backslash. */
export function unescapeOne(found: string): string | undefined {
  const kind = found.charAt(1);
  const digits = found.slice(2);
  if (/[0-7]/.test(kind)) return byte(Number.parseInt(found.slice(1), 8));
  if (digits === '') return NAMED[kind === 'E' ? 'e' : kind];
  if (kind === 'c') return byte(digits.charCodeAt(0) & 0x1f);
  const code = Number.parseInt(digits, 16);
  return kind === 'x' || kind === 'X' ? byte(code) : codePoint(code);
}

export const codePoint = (code: number) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);

const byte = (code: number) => decodeBytes(Buffer.of(code));
