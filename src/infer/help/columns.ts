import {splitOutside} from '../entry/brackets.ts';

/** How the rows above were laid out, for a row whose two columns run together. */
export interface Layout {
  /** Where the text started, counted from this row's first character. */
  offset: number;
  /** Placeholders stand in angle brackets, so a word in capitals is prose. */
  usesAngles: boolean;
}

const MAX_HEAD = 600;
const FLAGS = /^--?[^\s-]\S*(?: -\S+)*(?: [^a-z\s]\S*| \S+$)?$/;
const PLACEHOLDER = /^(?:<[^>]*>|\[[^\]]*\]|\{[^}]*\}|[A-Z][A-Z_]+)(?:\.\.\.)?$/;
const HEAD_WORD = /^(?:--?[^\s-]|[[<{=|/;]|\.\.\.|[-,+]$|or$|\([^ ]*\|)/;

/** Where the heading ends in a line that starts with a flag. */
export function headLength(fullLine: string, layout: Layout): number {
  const line = fullLine.slice(0, MAX_HEAD);
  const valued = /^(?:-\w, )?--[\w.-]+=(?:'.*?'|\[.*?\]|[^\s:]*):(?= |$)/.exec(line);
  if (valued) return valued[0].length;
  let end = cellEnd(line, 0);
  // Flags and placeholders may be set in columns of their own.
  while (end < line.length) {
    const start = line.length - line.slice(end).trimStart().length;
    const cell = line.slice(start, cellEnd(line, start));
    const isLast = start + cell.length === line.length;
    const isFlag = cell[0] === '-' && (line[end - 1] === ',' || (FLAGS.test(cell) && start !== layout.offset));
    if (!isFlag && !(PLACEHOLDER.test(cell) && (isLast ? /^[<A-Z]/.test(cell) && start !== layout.offset : true)))
      break;
    end = start + cell.length;
  }
  return proseStart(line.slice(0, end), end < line.length, layout);
}

function cellEnd(line: string, start: number): number {
  const gap = line.indexOf('  ', start);
  return gap < 0 ? line.length : gap;
}

/** A long heading may leave one space only before its text. */
function proseStart(cell: string, hasMore: boolean, {offset, usesAngles}: Layout): number {
  if (!/ [^-<]/.test(cell)) return cell.length;
  const words = splitOutside(cell, ' ');
  const first = words.findIndex((word) => !HEAD_WORD.test(word) && !/^[A-Z][A-Z\d_-]*(?:[,[=:|.].*)?$/.test(word));
  const isPlain = (word: string, at: number) => !HEAD_WORD.test(word) && !(words[at + 1]?.[0] === '-' && first === at);
  const plain = words.filter((word, at) => first >= 0 && at >= first && isPlain(word, at));
  const colon = words.indexOf(':');
  const followsAngles = usesAngles && !hasMore && first > 0 && words[first - 1]?.[0] !== '-' && plain.length > 0;
  // Cobra names a value by its Go type: `--v Level`, with the text in a column further on.
  if (hasMore && /(?:^| )--[\w.-]+ [A-Z]\w+$/.test(cell)) return cell.length;
  const isNamed =
    colon < 0 && !followsAngles && plain.length <= (hasMore ? 2 : 1) && !/^[A-Z][a-z]+$|[a-z]\.$/.test(plain[0] ?? '');
  if (first < 0 || isNamed) return cell.length;

  let count = colon > 0 && colon <= first + 1 ? colon : first;
  const lastMarked = words.slice(0, first).findLastIndex((word) => /^[-[<{]/.test(word));
  const isBare = /^-[^=[<]*$/.test(words[lastMarked] ?? '');
  if (colon < 0 && (usesAngles || !isBare)) count = lastMarked + 1;
  else if (isBare && count === lastMarked + 1 && /^[a-z+]\S* [A-Z][a-z]/.test(`${words[count]} ${words[count + 1]}`))
    count++;
  if (words[count - 1] === '-') count--;
  const end = words.slice(0, count).reduce((at, word) => cell.indexOf(word, at) + word.length, 0);
  const isAligned =
    colon < 0 && offset < end && cell[offset - 1] === ' ' && !HEAD_WORD.test(cell.slice(offset, offset + 3));
  return isAligned && !cell.slice(0, offset).includes('<') ? offset - 1 : end;
}
