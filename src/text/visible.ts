import {encodeBytes, hasRawBytes} from './bytes.ts';

/**
 * The inside of a character class (for the `u` flag) of all that a terminal would obey, reorder or not show:
 * control codes, direction overrides, invisible characters and raw bytes.
 */
export const UNSHOWABLE =
  '\\0-\\x1f\\x7f-\\x9f\\xad\\u061c\\u180e\\u200b\\u200e\\u200f\\u2028-\\u202e\\u2060-\\u206f\\ud800-\\udfff\\ufeff\\ufff9-\\ufffb\\u{e0000}-\\u{e007f}';

const UNSHOWABLE_CHARACTER = new RegExp(`[${UNSHOWABLE}]`, 'gu');
const NAMED: Record<string, string> = {'\n': '\\n', '\t': '\\t', '\r': '\\r', '\x1b': '\\e'};

/** One line that is safe to write to a terminal. */
export function visible(text: string): string {
  return text.replace(UNSHOWABLE_CHARACTER, escapeCharacter);
}

/** As `visible`, but line breaks stay. */
export function visibleLines(text: string): string {
  return text.split('\n').map(visible).join('\n');
}

export function escapeCharacter(character: string): string {
  const code = hasRawBytes(character) ? encodeBytes(character).readUInt8() : (character.codePointAt(0) ?? 0);
  const hex = code.toString(16);
  if (code < 0x80 || hasRawBytes(character)) return NAMED[character] ?? `\\x${hex.padStart(2, '0')}`;
  return code > 0xffff ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

export const hasUnshowable = (text: string) => text.search(UNSHOWABLE_CHARACTER) >= 0;

/** JSON or YAML with the characters that those formats leave raw in a quoted text written as escapes. */
export function escapeInQuotes(source: string): string {
  const escapeUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return source.replace(UNSHOWABLE_CHARACTER, (found) =>
    found === '\n' ? found : found.split('').map(escapeUnit).join(''),
  );
}
