import {kindOf, MASK} from '../../spec/field.ts';
import type {Size} from '../../terminal/terminal.ts';
import {counted} from '../../text/suggest.ts';
import {withHeadings} from '../kit/grouped.ts';
import {inputLine} from '../kit/input-line.ts';
import type {Binding} from '../kit/keymap.ts';
import type {Page} from '../kit/screen.ts';
import {type Line, pointer, span} from '../kit/spans.ts';
import {surroundings, type ValueRequest} from './request.ts';
import type {Suggestion} from './suggestions.ts';
import {lineValue, ON_INPUT, type TextState, withLine} from './text.ts';

export function textPage(request: ValueRequest, state: TextState, keys: Binding[], size: Size): Page {
  const {field, many, label} = request;
  const {rows, focus, values} = state;
  const value = lineValue(request, state);
  const secret = field.type === 'secret';
  const hint =
    field.default === undefined || secret ? (field.patternHelp ?? kindOf(field).hint) : `default: ${field.default}`;
  const placeholder = values.length > 0 ? 'type another, or go down to the list' : hint;
  const rowLine = ({text, listed}: Suggestion, index: number): Line => [
    pointer(index === focus),
    span(listed ? `${index + 1}. ` : '', 'faint'),
    span(secret ? MASK : text || "''", index === focus ? 'focus' : listed ? 'value' : undefined),
  ];
  return {
    ...surroundings(request, withLine(state, value === undefined ? [] : [value]), size),
    aside: many ? counted(values.length, 'value') : undefined,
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
    notice: state.error ? {text: `${label}: ${state.error}`, tone: 'error'} : undefined,
    keys,
  };
}
