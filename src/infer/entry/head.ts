import {closingIndex} from './brackets.ts';

/** One way to write an option, as its heading shows it. */
export interface Spelling {
  flag: string;
  /** All that follows the flag, with its joint: `=FILE`, ` <n>`, `[=WHEN]`, `...`, or nothing. */
  tail: string;
}

/** No real heading is longer, and the bound keeps the work on each one constant. */
const MAX_HEAD = 600;
const FLAG =
  /--(?:[[(]no-?[\])]-?)?[A-Za-z\d](?:[\w+-]|[.:](?=[a-z\d]))*|-(?:\[no-?\])?[A-Za-z\d](?:[\w+-]|\.(?=[a-z]))*|-[?#@:%!$&*+.^~_=/](?![\w-])/y;
const NEXT_FLAG = /(?:\s?[,|;]\s?(?:or )?| \/ |\/(?=--)| or | and | )(?=--?[^\s,|-])/y;
const NUMBER_AS_FLAG = /^-(?:NUM|NUMBER|num|number|N{2,}|\d-\d)$/;

/** The spellings in a heading such as `-f FILE, --file=FILE`. None if it does not head an option. */
export function readHead(heading: string): Spelling[] {
  const head = heading.slice(0, MAX_HEAD).replace(/\s+/g, ' ').trim();
  const keyword = /^([a-z][a-z_-]*=)(\S+)$/.exec(head);
  if (keyword) return [{flag: keyword[1] as string, tail: ` ${keyword[2]}`}];
  if (!/^[-+]/.test(head)) return [];
  const spellings = splitSpellings(head).flatMap(readSpelling);
  return spellings.map((spelling) => detachValue(spelling, spellings));
}

export function isShort(flag: string): boolean {
  return flag.length === 2;
}

function splitSpellings(head: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 1; index < head.length; index++) {
    const character = head.charAt(index);
    if ('[<{('.includes(character)) index = Math.max(index, closingIndex(head, index));
    else if (' ,|;/'.includes(character) && !(index === start + 1 && character !== ' ')) {
      NEXT_FLAG.lastIndex = index;
      if (!NEXT_FLAG.test(head)) continue;
      pieces.push(head.slice(start, index));
      start = index = NEXT_FLAG.lastIndex;
    }
  }
  return [...pieces, head.slice(start)];
}

function readSpelling(piece: string): Spelling[] {
  FLAG.lastIndex = 0;
  const flag = FLAG.exec(piece)?.[0];
  if (!flag || NUMBER_AS_FLAG.test(flag)) return [];
  const tail = piece
    .slice(flag.length)
    .replace(/, .*|[ ,;:]$/, (rest, at, all) => (/[[<{(]/.test(all.slice(0, at)) && rest.length > 1 ? rest : ''))
    .replace(/ \([^|]*\)$/, '');
  // `--with-<name>` and `--no-OPTION` stand for whole families of flags.
  if (/.-$|^--no-[A-Z]{3,}$/.test(flag)) return [];
  const ending = /^\[([a-z-]+)\]/.exec(tail);
  if (!ending || !flag.startsWith('--')) return [{flag, tail}];
  return [flag + ending[1], flag].map((each) => ({flag: each, tail: tail.slice(ending[0].length)}));
}

/** Without its fonts, `-ofile, --output=file` looks like a long option. */
function detachValue(spelling: Spelling, all: Spelling[]): Spelling {
  const rest = spelling.flag.slice(2);
  if (!rest || spelling.flag[1] === '-') return spelling;
  const isValue = all.some(({flag, tail}) => flag[1] === '-' && tail.slice(1) === rest + spelling.tail);
  return isValue ? {flag: spelling.flag.slice(0, 2), tail: ` ${rest}${spelling.tail}`} : spelling;
}
