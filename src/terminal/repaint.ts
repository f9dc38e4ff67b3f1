import {isNarrow, widthOf} from '../text/width.ts';

/** A styled piece of a line, which ends its own style. */
const PIECE = /(\x1b\[[\d;]+m[^\x1b]*\x1b\[m)/;
const STYLE = /\x1b\[[\d;]*m/g;
const SHORTEST_SCROLL = 4;

/** The bytes that turn one frame into the next: only what changed, with a scrolled list moved and not redrawn. */
export function repaint(before: readonly string[], after: readonly string[], columns: number): string {
  const {codes, lines} = scroll(before, after);
  return codes + after.map((line, row) => repaintLine(lines[row] ?? '', line, row, columns)).join('');
}

function repaintLine(before: string, after: string, row: number, columns: number): string {
  if (before === after) return '';
  const [oldText, newText] = [plain(before), plain(after)];
  // Terminals disagree about the width of some characters, so only narrow text is patched in place.
  if (!isNarrow(oldText) || !isNarrow(newText)) return `${moveTo(row, 0)}\x1b[K${after}`;

  const [oldPieces, pieces] = [before.split(PIECE), after.split(PIECE)];
  let start = 0;
  while (start < pieces.length && pieces[start] === oldPieces[start]) start++;
  let sameAtEnd = 0;
  while (oldText.length === newText.length && sameAtEnd < pieces.length - start) {
    if (pieces.at(-1 - sameAtEnd) !== oldPieces.at(-1 - sameAtEnd)) break;
    sameAtEnd++;
  }
  const changed = pieces.slice(start, pieces.length - sameAtEnd).join('');
  const erase = newText.length < Math.min(oldText.length, columns) ? '\x1b[K' : '';
  return moveTo(row, widthOf(plain(pieces.slice(0, start).join('')))) + changed + erase;
}

/** Finds the longest block of lines that moved by a few rows, and has the terminal move it. */
function scroll(before: readonly string[], after: readonly string[]): {codes: string; lines: readonly string[]} {
  let best = {top: 0, length: 0, shift: 0, gain: SHORTEST_SCROLL - 1};
  for (const shift of [1, -1, 2, -2]) {
    let [length, gain] = [0, 0];
    for (const [row, line] of after.entries()) {
      const moved = line === before[row + shift];
      [length, gain] = moved ? [length + 1, gain + Number(line !== before[row])] : [0, 0];
      if (gain > best.gain) best = {top: row + 1 - length, length, shift, gain};
    }
  }
  const {length, shift} = best;
  if (shift === 0) return {codes: '', lines: before};
  const distance = Math.abs(shift);
  const top = best.top + Math.min(shift, 0);
  const [block, blanks] = [after.slice(best.top, best.top + length), Array<string>(distance).fill('')];
  return {
    codes: `\x1b[${top + 1};${top + length + distance}r${moveTo(top, 0)}\x1b[${distance}${shift > 0 ? 'M' : 'L'}\x1b[r`,
    lines: before.toSpliced(top, length + distance, ...(shift > 0 ? [...block, ...blanks] : [...blanks, ...block])),
  };
}

const plain = (line: string) => line.replace(STYLE, '');

const moveTo = (row: number, column: number) => `\x1b[${row + 1};${column + 1}H`;
