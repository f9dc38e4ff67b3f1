import {escapeCharacter, visible} from '../../text/visible.ts';
import {headOf, LONGEST_GRAPHEME, widthOf} from '../../text/width.ts';
import {padTo, wrap} from '../../text/wrap.ts';
import {glyph, type Style, styled, theme} from './theme.ts';

export interface Span {
  text: string;
  style?: Style;
}

/** One row of the screen. Its text may be anything: `drawLine` is the only way to the terminal, and escapes it. */
export type Line = Span[];

export const span = (text: string, style?: Style): Span => ({text, style});

export function drawLine(line: Line, columns: number): string {
  return clip(line, columns)
    .map(({text, style}) => styled(text, style))
    .join('');
}

/** Text as this terminal can safely show it. */
export function shown(text: string): string {
  return theme.unicode ? visible(text) : visible(text).replace(/[^\0-\x7f]/gu, escapeCharacter);
}

export const lineWidth = (line: Line) => line.reduce((sum, {text}) => sum + widthOf(shown(text)), 0);

/** Escaped, and cut with an ellipsis where it is too wide. */
export function clip(line: Line, columns: number): Line {
  const safe = line.map(({text, style}) => span(shown(text.slice(0, (columns + 1) * LONGEST_GRAPHEME)), style));
  let room = columns;
  const heads = safe.map(({text, style}) => {
    const head = headOf(text, room);
    room = head === text ? room - widthOf(head) : 0;
    return span(head, style);
  });
  const cut = heads.findIndex(({text}, index) => text !== safe[index]?.text);
  if (cut < 0 || columns < 1) return heads;
  const kept = heads.slice(0, cut + 1).filter(({text}) => text);
  const last = kept.pop() ?? span('');
  return [...kept, span(headOf(last.text, columns - 1 - lineWidth(kept)) + glyph('more'), last.style)];
}

/** Padded to `columns`, or left as it is when wider. */
export const padded = (line: Line, columns: number): Line => [...line, span(padTo('', columns - lineWidth(line)))];

/** `right` at the right edge, for as long as it leaves half the row to `left`. */
export function spread(left: Line, right: Line, columns: number): Line {
  const room = columns - lineWidth(right);
  if (right.length === 0 || room < columns / 2) return left;
  return [...padded(clip(left, room - 1), room), ...right];
}

/** Text with paragraphs, as lines. */
export function paragraphs(text: string, columns: number, style?: Style, most = Infinity): Line[] {
  const lines: Line[] = [];
  for (const paragraph of text.split('\n')) {
    if (lines.length >= most) break;
    for (const line of wrap(shown(paragraph), columns, most - lines.length)) lines.push([span(line, style)]);
  }
  return lines;
}

export const pointer = (focused: boolean): Span => (focused ? span(`${glyph('pointer')} `, 'focus') : span('  '));

export const dotted = (parts: (string | false | undefined)[]) => parts.filter(Boolean).join(` ${glyph('dot')} `);
