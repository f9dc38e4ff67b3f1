import {readFileSync} from 'node:fs';
import {attempt} from '../../system/error.ts';
import {statOf} from '../../system/which.ts';
import {toPath} from '../../text/bytes.ts';
import {MAX_BYTES, readSections} from './elf.ts';

/**
 * The text in an executable, a character for each byte: of an ELF program only the sections with its strings and
 * imports, and all of any other file. Undefined where it cannot be read or is too large.
 */
export function readStrings(file: string): string | undefined {
  const sections = readSections(file, ['.rodata', '.dynstr', '.data']);
  if (sections) return sections.map(({content}) => content.toString('latin1')).join('\0');
  return (statOf(file)?.size ?? 0) > MAX_BYTES ? undefined : attempt(() => readFileSync(toPath(file), 'latin1'));
}
