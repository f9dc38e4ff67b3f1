import xterm from '@xterm/headless';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {repaint} from '../../src/terminal/repaint.ts';
import {widthOf} from '../../src/text/width.ts';

const [COLUMNS, ROWS] = [8, 10];

// Few kinds of piece, so that lines often share a start or an end.
const piece = fc.record({
  text: fc.constantFrom('a', 'b', 'ab', '  ', 'wxyz', '─', '日', 'e\u0301'),
  style: fc.constantFrom('', '', '1', '7', '1;36'),
});
const line = fc.array(piece, {maxLength: 6}).map((pieces) => {
  let room = COLUMNS;
  const fits = ({text}) => {
    room -= widthOf(text);
    return room >= 0;
  };
  return pieces
    .filter(fits)
    .map(({text, style}) => (style ? `\x1b[${style}m${text}\x1b[m` : text))
    .join('');
});
const lines = (length) => fc.array(line, {minLength: length, maxLength: length});

/** Every cell's character and looks after `codes`. */
async function picture(codes) {
  const emulator = new xterm.Terminal({cols: COLUMNS, rows: ROWS, allowProposedApi: true});
  await new Promise<void>((resolve) => emulator.write(`\x1b[?7l${codes}`, resolve));
  const {active} = emulator.buffer;
  return Array.from({length: active.length}, (_, row) =>
    Array.from({length: COLUMNS}, (_, column) => {
      const cell = active.getLine(row).getCell(column);
      return [cell.getChars() || ' ', cell.isBold(), cell.isInverse(), cell.getFgColor()].join();
    }),
  );
}

const whole = (frame) => frame.map((text, row) => `\x1b[${row + 1}H${text}`).join('');

async function expectRepaints(before, after) {
  expect(await picture(whole(before) + repaint(before, after, COLUMNS))).toEqual(await picture(whole(after)));
}

test('any frame turns into any other', () => fc.assert(fc.asyncProperty(lines(ROWS), lines(ROWS), expectRepaints)));

test('a list scrolls between rows that stay', () =>
  fc.assert(
    fc.asyncProperty(lines(ROWS + 3), fc.nat(2), fc.nat(2), fc.nat(3), fc.nat(3), (pool, top, bottom, from, to) => {
      const frame = (offset) =>
        pool.slice(0, ROWS).map((fixed, row) => (row < top || row >= ROWS - bottom ? fixed : pool[row + offset]));
      return expectRepaints(frame(from), frame(to));
    }),
  ));

test('what has not changed is not sent', () => {
  const rows = Array.from({length: ROWS + 1}, (_, row) => `row ${row}`);
  expect(repaint(rows, rows, COLUMNS)).toBe('');
  expect(repaint(rows.slice(0, -1), rows.slice(1), COLUMNS).match(/row \d+/g)).toEqual([`row ${ROWS}`]);
});
