import {readSections, type Section, stringAt} from './elf.ts';

/** As getopt counts colons: no value, a required one, an optional one. */
export type Arity = 0 | 1 | 2;
export type Arities = Map<string, Arity>;

const OPTION_SIZE = 32;
const OPTSTRING = /\0([+-]?:?(?:[\w?#@%!=$*+.,]:{0,2};?){3,200})(?=\0)/g;

/**
 * The long options in the tables that a program hands to getopt_long, read from its file. Each is a run of
 * `struct option {char *name; int has_arg; int *flag; int val}` that ends in one with no name.
 */
export function readLongOptions(file: string): Arities {
  const sections = readSections(file, ['.rodata', '.data.rel.ro', '.data']) ?? [];
  const [text] = sections;
  const arities: Arities = new Map();
  const disputed: string[] = [];
  // A program that is not position-independent keeps constant tables among its strings.
  const holders = text && text.address >= 0x400000 ? sections : sections.slice(1);
  for (const [flag, arity] of text ? holders.flatMap(({content}) => readTables(content, text)) : []) {
    if ((arities.get(flag) ?? arity) !== arity) disputed.push(flag);
    arities.set(flag, arity);
  }
  for (const flag of disputed) arities.delete(flag);
  return arities;
}

/** The string such as `+ab:c::` that agrees best with the `documented` letters, if one agrees well. */
export function findOptstring(strings: string, documented: Arities): Arities | undefined {
  let best: Arities | undefined;
  let bestScore = Math.max(4, documented.size * 0.7);
  for (const [, text = ''] of strings.matchAll(OPTSTRING)) {
    if (text.length < bestScore || !text.includes(':')) continue;
    // Reversed, since getopt takes the first mention of a letter.
    const letters = [...text.replace(/^[+-]/, '').matchAll(/([^:;])(:*)/g)].reverse();
    const arities: Arities = new Map(letters.map(([, letter, colons = '']) => [`-${letter}`, colons.length as Arity]));
    const shared = [...documented].filter(([flag]) => arities.has(flag));
    const agreed = shared.filter(([flag, arity]) => !arities.get(flag) === !arity);
    const score = (shared.length + agreed.length) / 2 - (letters.length - shared.length) / 10;
    if (score >= bestScore) [best, bestScore] = [arities, score];
  }
  return best;
}

/** Whether the program holds an optstring that starts with `+` and has mostly these letters. */
export function hasStoppingOptstring(strings: string, letters: string[]): boolean {
  return (strings.match(/(?<=\0\+:?)(?:[\w?#@%!=$*.,]:{0,2};?){2,100}(?=\0)/g) ?? []).some((text) => {
    const own = new Set(text.replace(/[:;]/g, ''));
    const shared = letters.filter((letter) => own.has(letter)).length;
    return shared >= Math.max(2, letters.length * 0.7, own.size * 0.7);
  });
}

function readTables(data: Buffer, text: Section): [string, Arity][] {
  const found: [string, Arity][][] = [];
  for (let start = 0; start + OPTION_SIZE <= data.length; start += 8) {
    const table: [string, Arity][] = [];
    let end = start;
    for (let entry = readEntry(data, end, text); entry; entry = readEntry(data, end, text)) {
      table.push(entry);
      end += OPTION_SIZE;
    }
    if (table.length < 3) continue;
    const isEnded = end + 8 <= data.length && data.readBigUInt64LE(end) === 0n;
    if (isEnded && table.some(([flag]) => flag === '--help' || flag === '--version')) found.push(table);
    start = end - 8;
  }
  return found.flat();
}

function readEntry(data: Buffer, at: number, {address, content}: Section): [string, Arity] | undefined {
  if (at + OPTION_SIZE > data.length) return undefined;
  const arity = data.readUInt32LE(at + 8);
  const offset = data.readUIntLE(at, 6) - address;
  const padding = data.readUInt32LE(at + 12) | data.readUInt32LE(at + 28);
  if (arity > 2 || padding !== 0 || offset < 0 || offset >= content.length) return undefined;
  const name = stringAt(content, offset);
  return /^[\w?-][\w.+-]*$/.test(name) ? [`--${name}`, arity as Arity] : undefined;
}
