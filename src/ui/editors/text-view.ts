import {kindOf, MASK} from '../../spec/field.ts';
import type {Size} from '../../terminal/terminal.ts';
import {counted} from '../../text/suggest.ts';
import {withHeadings} from '../kit/grouped.ts';
import {inputLine} from '../kit/input-line.ts';
import type {Binding} from '../kit/keymap.ts';
import type {Page} from '../kit/screen.ts';
import {type Line, pointer, span} from '../kit/spans.ts';
import {isReading, listsNotice, READING} from './live-lists.ts';
import {describedLabel, labelColumns, surroundings, type ValueRequest} from './request.ts';
import type {Suggestion} from './suggestions.ts';
import {lineValue, ON_INPUT, type TextState, withLine} from './text-state.ts';

/** What the empty line says. */
function placeholderOf({field}: ValueRequest, {values, lists}: TextState): string {
  if (values.length > 0) return 'type another, or go down to the list';
  if (field.default !== undefined && field.type !== 'secret') return `default: ${field.default}`;
  const offersValues = lists.some(({choices}) => choices?.length);
  return field.patternHelp ?? (offersValues ? 'type a value or a search, or go down to pick' : kindOf(field).hint);
}

export function textPage(request: ValueRequest, state: TextState, keys: Binding[], size: Size): Page {
  const {field, many, label} = request;
  const {rows, focus, values, lists} = state;
  const value = lineValue(request, state);
  const secret = field.type === 'secret';
  const placeholder = placeholderOf(request, state);
  const width = labelColumns(rows, ({text, description}) => (description ? text : ''));
  const rowLine = ({text, listed, description}: Suggestion, index: number): Line => [
    pointer(index === focus),
    span(listed ? `${index + 1}. ` : '', 'faint'),
    ...describedLabel(
      span(secret ? MASK : text || "''", index === focus ? 'focus' : listed ? 'value' : undefined),
      width,
      description,
    ),
  ];
  return {
    ...surroundings(request, withLine(state, value === undefined ? [] : [value]), size),
    aside: isReading(lists) ? READING : many ? counted(values.length, 'value') : undefined,
    input: inputLine(
      state.input,
      {prompt: `${label}:`, placeholder, secret, resting: focus !== ON_INPUT},
      size.columns,
    ),
    list: withHeadings(rows, {
      count: rows.length,
      focus: Math.max(0, focus),
      row: (index) => rowLine(rows[index] as Suggestion, index),
    }),
    notice: state.error ? {text: `${label}: ${state.error}`, tone: 'error'} : listsNotice(lists),
    keys,
  };
}
