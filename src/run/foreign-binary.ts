import {closeSync, openSync, readSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {which} from '../system/which.ts';

const HEAD_BYTES = 20;

/** Where Linux cannot run such a file, Node has `sh` read it as a script. A shell that starts it refuses instead. */
export function isForeignBinary(tool: string): boolean {
  const head = process.platform === 'linux' && headOf(which(tool));
  if (!head || head.startsWith('#!') || !head.includes('\0')) return false;
  return machineOf(head) !== machineOf(headOf(process.execPath) ?? '');
}

/** ELF's magic number, word size, byte order and processor. */
const machineOf = (head: string) => head.slice(0, 6) + head.slice(18);

function headOf(file = ''): string | undefined {
  const descriptor = attempt(() => openSync(file, 'r'));
  if (descriptor === undefined) return undefined;
  const head = Buffer.alloc(HEAD_BYTES);
  const length = attempt(() => readSync(descriptor, head)) ?? 0;
  closeSync(descriptor);
  return head.toString('latin1', 0, length);
}
