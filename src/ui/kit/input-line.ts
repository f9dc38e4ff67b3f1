import {headOf, LONGEST_GRAPHEME, tailOf, widthOf} from '../../text/width.ts';
import {characterAt, type Input} from './input.ts';
import {type Line, lineWidth, shown, span, spread} from './spans.ts';
import {glyph} from './theme.ts';

export interface InputLook {
  prompt: string;
  placeholder?: string;
  /** At the right edge, such as a count of matches. */
  note?: string;
  secret?: boolean;
  /** The focus is elsewhere, so no cursor is drawn. */
  resting?: boolean;
}

/** The line being typed, scrolled sideways to keep its cursor in view. */
export function inputLine(typed: Input, look: InputLook, columns: number): Line {
  const input = look.secret ? {text: '*'.repeat(typed.text.length), cursor: typed.cursor} : typed;
  const prompt = [span(headOf(shown(`${look.prompt} `), Math.floor(columns / 2)), 'heading')];
  const note = look.note && columns > look.note.length * 3 ? [span(look.note, 'faint')] : [];
  const room = columns - lineWidth(prompt) - lineWidth(note) - 1;

  const character = characterAt(input);
  const under = shown(character) || ' ';
  const reach = columns * LONGEST_GRAPHEME;
  const before = shown(input.text.slice(Math.max(0, input.cursor - reach), input.cursor));
  const after = shown(input.text.slice(input.cursor + character.length, input.cursor + reach));
  const roomBefore = room - widthOf(under) - Math.min(widthOf(headOf(after, room)), Math.floor(room / 3));
  const fits = tailOf(before, roomBefore) === before;
  const line = [
    ...prompt,
    span(fits ? before : glyph('more') + tailOf(before, roomBefore - 1)),
    span(under, look.resting ? undefined : 'cursor'),
    input.text ? span(after) : span(look.placeholder ?? '', 'faint'),
  ];
  return spread(line, note, columns);
}
