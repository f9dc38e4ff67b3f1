import {isNarrow} from '../text/width.ts';

const RESET = '\x1b[m';
/** Moving the cursor further costs fewer bytes than typing the cells again. */
const LONGEST_RETYPED_GAP = 4;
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

  const [oldStyles, styles] = [stylesOf(before), stylesOf(after)];
  const differs = (at: number) => newText[at] !== (oldText[at] ?? ' ') || styles[at] !== (oldStyles[at] ?? '');
  let codes = '';
  let style = '';
  let cursor: number | undefined;
  const goTo = (column: number) => {
    if (cursor !== column) codes += cursor === undefined ? moveTo(row, column) : `\x1b[${column - cursor}C`;
    cursor = column;
  };
  for (let at = 0; at < newText.length; at++) {
    if (!differs(at)) continue;
    if (cursor === undefined || at - cursor > LONGEST_RETYPED_GAP) goTo(at);
    for (cursor ??= at; cursor <= at; cursor++) {
      const wanted = styles[cursor] ?? '';
      if (wanted !== style) codes += (style && RESET) + wanted;
      style = wanted;
      codes += newText[cursor];
    }
  }
  if (style) codes += RESET;
  if (newText.length >= Math.min(oldText.length, columns)) return codes;
  goTo(newText.length);
  return `${codes}\x1b[K`;
}

/** The code that styles each cell. A styled piece of a line ends its own style. */
function stylesOf(line: string): string[] {
  const styles: string[] = [];
  for (const [, style = '', text = ''] of line.matchAll(/(\x1b\[[\d;]+m)?([^\x1b]*)(?:\x1b\[m)?/g)) {
    for (let count = text.length; count > 0; count--) styles.push(style);
  }
  return styles;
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
