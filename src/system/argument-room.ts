import {readProc} from './processes.ts';

const KIB = 1024;
const POINTER_BYTES = 8;
/** Linux refuses a longer single argument, whatever room there is. */
const LONGEST_ARGUMENT = process.platform === 'linux' ? 128 * KIB - 1 : Infinity;
/** The least that any system grants, so shorter commands need no closer look. */
const SURE_ROOM = 64 * KIB;
/** For the path of the executable, and of a script's interpreter. */
const RESERVE = 4 * KIB;

/** Why the system would refuse to start a command with these words. */
export function argumentFault(words: readonly string[]): 'one too long' | 'too many' | undefined {
  const sizes = words.map((word) => Buffer.byteLength(word));
  if (sizes.some((size) => size > LONGEST_ARGUMENT)) return 'one too long';
  const needed = total(sizes);
  if (needed < SURE_ROOM) return undefined;
  const environment = total(Object.entries(process.env).map(([name, value]) => Buffer.byteLength(`${name}=${value}`)));
  return needed + environment + RESERVE > argumentLimit() ? 'too many' : undefined;
}

const total = (sizes: number[]) => sizes.reduce((sum, size) => sum + size + 1 + POINTER_BYTES, 0);

/** On Linux a quarter of the stack limit, within fixed bounds (see execve(2)). Elsewhere, the smallest in use. */
function argumentLimit(): number {
  const stack = /^Max stack size +(\S+)/m.exec(readProc('self', 'limits') ?? '')?.[1];
  if (!stack) return process.platform === 'darwin' ? 1024 * KIB : 256 * KIB;
  return Math.max(128 * KIB, Math.min(6 * KIB * KIB, stack === 'unlimited' ? Infinity : Number(stack) / 4));
}
