import {pathType} from '../../spec/field.ts';
import {editInput, type Input, inputOf} from '../kit/input.ts';
import {actionOf, type Binding, moved, STEP_KEYS} from '../kit/keymap.ts';
import {done, type Screen} from '../kit/screen.ts';
import type {ValueRequest} from './request.ts';
import {commonStart, type Suggestion, suggestionsFor, typedValue} from './suggestions.ts';
import {textPage} from './text-view.ts';

export interface TextState {
  input: Input;
  /** The list so far, for a value that may be given many times. */
  values: readonly string[];
  /** The place in that list of the line being typed. */
  place: number;
  /** Below the line: the list while the line is empty, then suggestions. */
  rows: readonly Suggestion[];
  /** The focused row, or `ON_INPUT`. */
  focus: number;
  error?: string;
}

export const ON_INPUT = -1;

/** `add` keeps the editor open for the next value; `run` goes straight on to run the command. */
export type TextResult = {action: 'accept' | 'add' | 'run' | 'pick'; state: TextState} | undefined;

export function textState(
  request: ValueRequest,
  values: readonly string[],
  text = '',
  place = values.length,
): TextState {
  const listed = text ? [] : values.map((value): Suggestion => ({text: value, group: 'In the command', listed: true}));
  return {
    input: inputOf(text),
    values,
    place,
    rows: [...listed, ...suggestionsFor(request, text, values)],
    focus: ON_INPUT,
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

/** A line of text, with completion, and for many values the list of them. */
export function textEditor(request: ValueRequest): Screen<TextState, TextResult> {
  return {
    view: (state, size) => textPage(request, state, keymap(request, state), size),
    update(state, key, size) {
      const action = actionOf(keymap(request, state), key);
      const {values, rows, focus, place} = state;
      const row = rows[focus];
      const next = moved(focus + 1, rows.length + 1, action, size.rows);
      if (next !== undefined) return {...state, focus: next - 1};
      switch (action) {
        case 'abandon':
          return done(undefined);
        case 'pick':
          return done({action, state});
        case 'complete':
          return textState(request, values, row?.text ?? commonStart(rows, state.input.text), place);
        case 'change':
          return textState(request, values.toSpliced(focus, 1), values[focus], focus);
        case 'remove':
          return {...textState(request, values.toSpliced(focus, 1)), focus: Math.min(focus, values.length - 2)};
        case 'raise':
        case 'lower':
          return swapped(request, state, focus + (action === 'raise' ? -1 : 1));
        case 'accept':
        case 'add':
        case 'run': {
          const intoFolder = request.field.type === 'file' && row?.text.endsWith('/') && !row.listed;
          if (row && intoFolder) return textState(request, values, row.text, place);
          const value = lineValue(request, state);
          const error = value === undefined ? undefined : request.check?.(value);
          return error ? {...state, error} : done({action, state});
        }
      }
      const input = editInput(state.input, key);
      if (input.text === state.input.text) return input === state.input ? state : {...state, input, focus: ON_INPUT};
      return {...textState(request, values, input.text, place), input};
    },
  };
}

function swapped(request: ValueRequest, state: TextState, other: number): TextState {
  const {values, focus} = state;
  const [moving, displaced] = [values[focus], values[other]];
  if (moving === undefined || displaced === undefined) return state;
  return {...textState(request, values.with(focus, displaced).with(other, moving)), focus: other};
}

const LIST_KEYS: Binding[] = [
  {keys: ['delete', 'backspace'], action: 'remove', help: 'Remove it from the list', footer: 'Remove'},
  {keys: ['shift-up', 'alt-up', 'ctrl-up', 'ctrl-k'], action: 'raise', help: 'Move it up the list', footer: 'Raise'},
  {
    keys: ['shift-down', 'alt-down', 'ctrl-down', 'ctrl-l'],
    action: 'lower',
    help: 'Move it down the list',
    footer: 'Lower',
  },
  {keys: ['tab', 'right'], action: 'change', help: 'Edit it', footer: 'Edit'},
];

function keymap({field, many, preview}: ValueRequest, {rows, focus}: TextState): Binding[] {
  const completes = rows.some(({listed}) => !listed);
  return [
    {keys: ['enter'], action: 'accept', help: 'Accept', footer: 'Accept'},
    ...(rows[focus]?.listed ? LIST_KEYS : []),
    ...(many ? [{keys: ['ctrl-n'], action: 'add', help: 'Add it and type another', footer: 'Add another'}] : []),
    ...(completes && !rows[focus]?.listed
      ? [{keys: ['tab'], action: 'complete', help: 'Complete', footer: 'Complete'}]
      : []),
    ...(field.type === 'secret'
      ? []
      : [{keys: ['ctrl-f'], action: 'pick', help: 'Pick files', footer: pathType(field) && 'Pick files'}]),
    {keys: ['escape'], action: 'abandon', help: 'Leave the value as it was', footer: 'Abandon'},
    ...(preview ? [{keys: ['ctrl-r'], action: 'run', help: 'Accept and run'}] : []),
    ...STEP_KEYS,
  ];
}
