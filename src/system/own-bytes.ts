import {readFileSync} from 'node:fs';
import {decodeBytes, hasRawBytes} from '../text/bytes.ts';
import {attempt} from './error.ts';

// Node turns bytes that are not UTF-8 into U+FFFD. Linux still has the originals.

/** Must be called before the process title is set, which overwrites them. */
export function ownArguments(): string[] {
  const words = process.argv.slice(2);
  const original = words.some(isLossy) ? nulEnded('/proc/self/cmdline').slice(-words.length) : [];
  return original.length === words.length ? original : words;
}

/** The environment's `NAME=value` entries that Node would pass on damaged. */
export function rawEnvironment(): string[] {
  return Object.values(process.env).some(isLossy) ? nulEnded('/proc/self/environ').filter(hasRawBytes) : [];
}

/** One variable of the environment, byte for byte. */
export function ownVariable(name: string): string | undefined {
  const value = process.env[name];
  const original = isLossy(value) ? rawEnvironment().find((entry) => entry.startsWith(`${name}=`)) : undefined;
  return original?.slice(name.length + 1) ?? value;
}

export const isLossy = (text = '') => text.includes('\ufffd');

function nulEnded(file: string): string[] {
  return (attempt(() => decodeBytes(readFileSync(file))) ?? '').split('\0').slice(0, -1);
}
