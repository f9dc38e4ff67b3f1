import {closeSync, openSync, readSync} from 'node:fs';
import {attempt} from '../../system/error.ts';
import {toPath} from '../../text/bytes.ts';

export interface Section {
  name: string;
  address: number;
  content: Buffer;
}

/** Searching more than this would delay the form. */
export const MAX_BYTES = 4 * 1024 * 1024;
const ELF_64_LITTLE = '\x7fELF\x02\x01';

/** The named sections of a 64-bit little-endian ELF program. Undefined for any other file, or where one is too large. */
export function readSections(file: string, names: string[]): Section[] | undefined {
  const descriptor = attempt(() => openSync(toPath(file), 'r'));
  if (descriptor === undefined) return undefined;
  const sections = attempt(() => findSections(descriptor, names));
  closeSync(descriptor);
  return sections;
}

/** The offsets are those of `Elf64_Ehdr` and `Elf64_Shdr` in elf(5). */
function findSections(descriptor: number, wanted: string[]): Section[] | undefined {
  const read = (offset: number, length: number) => {
    if (length > MAX_BYTES) throw new RangeError('too large');
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
  };
  const header = read(0, 64);
  if (header.toString('latin1', 0, 6) !== ELF_64_LITTLE) return undefined;
  const [entrySize, count] = [header.readUInt16LE(58), header.readUInt16LE(60)];
  const table = read(header.readUIntLE(40, 6), entrySize * count);
  const field = (index: number, offset: number, size = 6) => table.readUIntLE(index * entrySize + offset, size);
  const contentOf = (index: number) => read(field(index, 24), field(index, 32));
  const nameTable = contentOf(header.readUInt16LE(62));
  const names = Array.from({length: count}, (_, index) => stringAt(nameTable, field(index, 0, 4)));
  return wanted.flatMap((name) => {
    const index = names.indexOf(name);
    return index < 0 ? [] : {name, address: field(index, 16), content: contentOf(index)};
  });
}

/** The start of the C string at `offset`. */
export function stringAt(content: Buffer, offset: number): string {
  return content.toString('latin1', offset, offset + 64).split('\0', 1)[0] ?? '';
}
