import {type Input, inputOf} from '../kit/input.ts';
import {type ListState, unreadLists} from './live-lists.ts';
import type {ValueRequest} from './request.ts';
import {type Suggestion, suggestionsFor, typedValue} from './suggestions.ts';

export interface TextState {
  input: Input;
  /** The list so far, for a value that may be given many times. */
  values: readonly string[];
  /** The place in that list of the line being typed. */
  place: number;
  lists: readonly ListState[];
  /** Below the line: the list while the line is empty, then suggestions. */
  rows: readonly Suggestion[];
  /** The focused row, or `ON_INPUT`. */
  focus: number;
  error?: string;
}

export const ON_INPUT = -1;

export function textState(request: ValueRequest, values: readonly string[], text = ''): TextState {
  return retyped(request, {values, place: values.length, lists: unreadLists(request)}, text);
}

/** With `text` on the line, and the rows that go with it. */
export function retyped(
  request: ValueRequest,
  {values, place, lists}: Pick<TextState, 'values' | 'place' | 'lists'>,
  text = '',
): TextState {
  const listed = text ? [] : values.map((value): Suggestion => ({text: value, group: 'In the command', listed: true}));
  // The value that the editor opens with is no search, so the others are still offered.
  const search = !request.many && lists.length > 0 && text === request.values[0] ? '' : text;
  const rows = [...listed, ...suggestionsFor(request, search, values, lists)];
  return {input: inputOf(text), values, place, lists, rows, focus: ON_INPUT};
}

export function withValues(request: ValueRequest, {lists}: TextState, values: readonly string[]): TextState {
  return retyped(request, {values, place: values.length, lists});
}

/** A list has arrived. The line and the focused row stay as they are. */
export function withList(request: ValueRequest, state: TextState, index: number, list: ListState): TextState {
  const {lists, rows} = retyped(request, {...state, lists: state.lists.with(index, list)}, state.input.text);
  const focused = state.rows[state.focus];
  return {
    ...state,
    lists,
    rows,
    focus: focused?.listed ? state.focus : rows.findIndex(({text}) => text === focused?.text),
  };
}

/** The value on the line, or undefined where an empty line adds none. */
export function lineValue(request: ValueRequest, {input, values, rows, focus}: TextState): string | undefined {
  const text = rows[focus] && !rows[focus].listed ? rows[focus].text : input.text;
  return text === '' && (request.optional || values.length > 0) ? undefined : typedValue(request, text);
}

export function withLine({values, place}: TextState, added: readonly string[]): string[] {
  return [...values.slice(0, place), ...added, ...values.slice(place)];
}
