import {closingIndex} from './brackets.ts';

/** One way to write an option, as its heading shows it. */
export interface Spelling {
  flag: string;
  /** All that follows the flag, with its joint: `=FILE`, ` <n>`, `[=WHEN]`, `...`, or nothing. */
  tail: string;
  /** The flag may go on with this character and more text: `-c[:stream]`. */
  suffix?: string;
}

/** No real heading is longer, and the bound keeps the work on each one constant. */
const MAX_HEAD = 600;
const FLAG =
  /--(?:\[[a-z]+-?\]-?|\(no-?\)-?)?[A-Za-z\d](?:[\w+-]|[.:](?=[a-z\d]))*|-(?:\[no-?\])?[A-Za-z\d](?:[\w+-]|\.(?=[a-z]))*|-(?:#+|[?@:%!$&*+.^~_=/])(?![\w-])/y;
const LETTER_AND_NOUN =
  /^-(?:[A-WYZ](?:dir|directory|level|pattern|path|num)|[a-z](?:DIR|FILE|LEVEL|NAME|NUM|PATH|VALUE))$/;
const NEXT_FLAG = /(?:\s?[,|;]\s?(?:or )?| \/ |\/(?=--)|(?<=^-\w)\/| or | and | )(?=--?[^\s,|-])/y;
/** Boost writes `-d [ --diff ]`. */
const BRACKETED_LONG = /^(-\w) \[ (--[\w-]+) \]/;
/** `-NUM`, `-<signal>` and `+[num]`: the value follows the sign at once. */
const SIGN_AND_VALUE =
  /^([-+])(?:\[?<(n|num|number|count|lines?|width|level|depth|size|sig|signal)>\]?|\[(n|num|number|line)\]|(NUM|NUMBER|num|number|N{2,}|SIGNAL|COUNT|LINES?|WIDTH))$/;
const SIGNAL_NAME = '^(\\d+|[A-Z][A-Z0-9+-]+)$';
/** `--with-<name>` and `--TYPE-format` stand for whole families of flags. */
const NOT_ONE_FLAG = /^-\d-\d$|.-$|^--no-[A-Z]{3,}$|^--[A-Z]{3,}-[a-z]/;

/** The spellings in a heading such as `-f FILE, --file=FILE`. None if it does not head an option. */
export function readHead(heading: string, isDashless = false): Spelling[] {
  const head = heading.slice(0, MAX_HEAD).replace(/\s+/g, ' ').trim().replace(BRACKETED_LONG, '$1, $2');
  if (head[0] !== '-') return isDashless || /^[a-z][a-z_-]*=\S+$/.test(head) ? readDashless(head) : [];
  const range = /^-(\d) ?(?:\(.*\) )?(?:\.{2,3}|to) ?-(\d)\b/.exec(head);
  if (range)
    return [...'0123456789'.slice(Number(range[1]), Number(range[2]) + 1)].map((digit) => ({
      flag: `-${digit}`,
      tail: '',
    }));
  const spellings = splitSpellings(head).flatMap(readSpelling);
  return spellings.length > 1 ? spellings.flatMap((spelling) => detachValue(spelling, spellings)) : spellings;
}

export function isShort(flag: string): boolean {
  return flag.length === 2;
}

/** What may follow the dash of a `-NUM` flag whose value has this name. Undefined for digits. */
export const patternOfShorthand = (name = '') => (/^sig(?:nal)?$/i.test(name) ? SIGNAL_NAME : undefined);

/** `if=FILE`, `dev NAME`, `+short, +noshort`, `+|-w`. */
function readDashless(head: string): Spelling[] {
  return dropRemark(head.replace(/, (?=[-+\w])/g, '\n'))
    .split('\n')
    .flatMap((piece) => {
      if (piece[0] === '-' || SIGN_AND_VALUE.test(piece)) return readSpelling(piece);
      if (piece.startsWith('+|-')) return [...readDashless(`+${piece.slice(3)}`), ...readSpelling(piece.slice(2))];
      const [, flag, tail = ''] = /^(\+(?:\[no-?\])?[a-z][\w-]*|\+[A-Z]\b|[A-Za-z][\w-]*)([ =[].*)?$/.exec(piece) ?? [];
      if (!flag) return [];
      const [, optional, required] = /^(?:\[=(.*)\]|=(.*))$/.exec(tail) ?? [];
      const keyed = {flag: `${flag}=`, tail: ` ${optional ?? required}`};
      if (optional !== undefined) return [{flag, tail: ''}, keyed];
      return required === undefined ? {flag, tail} : keyed;
    });
}

function splitSpellings(head: string): string[] {
  // In `-perm -mode` the second word is a value.
  if (!head.includes('-', 2) || /^-[a-z]{3,} -[a-z]{3,}$|^-[a-z] -N(?:UM)?(?:\[\w+\])?$/.test(head)) return [head];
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
  const [, sign, ...names] = SIGN_AND_VALUE.exec(piece.replace(/(?<=<)\w+/, (name) => name.toLowerCase())) ?? [];
  if (sign) return [{flag: `${sign}NUM`, tail: ` ${names.find(Boolean)}`}];
  FLAG.lastIndex = 0;
  const flag = FLAG.exec(piece)?.[0];
  if (!flag || NOT_ONE_FLAG.test(flag)) return [];
  const tail = piece.length > flag.length ? dropRemark(piece.slice(flag.length)) : '';
  const suffix = flag.startsWith('--') ? undefined : /^\[(:)[\w:[\]]*\](?= |$)/.exec(tail);
  if (suffix && (!isShort(flag) || tail !== suffix[0]))
    return [{flag, tail: tail.slice(suffix[0].length), suffix: suffix[1]}];
  if (!flag.startsWith('--') && !isShort(flag)) {
    if (LETTER_AND_NOUN.test(piece)) return [{flag: piece.slice(0, 2), tail: piece.slice(2)}];
    // `-Wl,<options>` and `-agent:<path>`: the joint is part of the flag, and an optional one cannot be written.
    if (/^[,:]\S/.test(tail)) return [{flag: flag + tail[0], tail: tail.slice(1)}];
    if (tail.startsWith('[:')) return [{flag, tail: ''}];
  }
  const optionalPart = /^--\[(?!no-?\])([a-z-]+)\](.*)/.exec(flag);
  if (optionalPart) return [optionalPart[1], ''].map((part) => ({flag: `--${part}${optionalPart[2]}`, tail}));
  const ending = flag.startsWith('--') && /^\[([a-z-]+)\]/.exec(tail);
  if (!ending) return [{flag, tail}];
  return [flag + ending[1], flag].map((each) => ({flag: each, tail: tail.slice(ending[0].length)}));
}

/** Takes off prose, closing punctuation, and what follows a comma or stands in parentheses. */
function dropRemark(tail: string): string {
  if (/^ \S+: |^: /.test(tail)) return tail.slice(0, tail.indexOf(': '));
  if (/^(?: [a-z]+){3,}$/.test(tail) && / (?:with|without|and|the|this|is) /.test(tail)) return '';
  return tail.replace(/^([^[<{(]*?), .*/, '$1').replace(/ \([^|]*\)$|(?<! )[,;:]$|(?<!\.)\.$/, '');
}

/** Without their fonts, `-ofile, --output=file` and `-COLUMN, --columns=COLUMN` look like long options. */
function detachValue(spelling: Spelling, all: Spelling[]): Spelling[] {
  const {flag, tail} = spelling;
  if (isShort(flag) || flag[1] === '-') return [spelling];
  const names = all.filter((each) => each.flag[1] === '-').map((each) => each.tail.slice(1));
  if (/^-[A-Z]+$/.test(flag) && names.includes(flag.slice(1))) return [{flag: '-NUM', tail: ` ${flag.slice(1)}`}];
  return names.includes(flag.slice(2) + tail)
    ? [{flag: flag.slice(0, 2), tail: ` ${flag.slice(2)}${tail}`}]
    : [spelling];
}
