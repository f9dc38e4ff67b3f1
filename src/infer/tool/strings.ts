import {closeSync, fstatSync, openSync, readSync} from 'node:fs';
import {attempt} from '../../system/error.ts';
import {toPath} from '../../text/bytes.ts';

/** Searching more than this would delay the form. */
const MAX_BYTES = 4 * 1024 * 1024;
const ELF_64_LITTLE = '\x7fELF\x02\x01';
const STRING_SECTION = /^\.(?:rodata|dynstr|data)\0/;

type Reader = (offset: number, length: number) => Buffer;

/**
 * The text in an executable, a character for each byte: all of a script, and of an ELF program only the sections
 * with its strings and imports. Undefined where it cannot be read or is too large.
 */
export function readStrings(file: string): string | undefined {
  const descriptor = attempt(() => openSync(toPath(file), 'r'));
  if (descriptor === undefined) return undefined;
  const read: Reader = (offset, length) => {
    if (length > MAX_BYTES) throw new RangeError('too large');
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
  };
  const text = attempt(() => readSections(read) ?? read(0, fstatSync(descriptor).size).toString('latin1'));
  closeSync(descriptor);
  return text;
}

/** The offsets are those of `Elf64_Ehdr` and `Elf64_Shdr` in elf(5). */
function readSections(read: Reader): string | undefined {
  const header = read(0, 64);
  if (header.toString('latin1', 0, 6) !== ELF_64_LITTLE) return undefined;
  const [entrySize, count] = [header.readUInt16LE(58), header.readUInt16LE(60)];
  if (count === 0) return undefined;
  const table = read(header.readUIntLE(40, 6), entrySize * count);
  const contentOf = (index: number) =>
    read(table.readUIntLE(index * entrySize + 24, 6), table.readUIntLE(index * entrySize + 32, 6)).toString('latin1');
  const names = contentOf(header.readUInt16LE(62));
  const wanted = Array.from({length: count}, (_, index) => index).filter((index) =>
    STRING_SECTION.test(names.slice(table.readUInt32LE(index * entrySize))),
  );
  return wanted.slice(0, 3).map(contentOf).join('\0');
}
