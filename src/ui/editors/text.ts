import {pathType} from '../../spec/field.ts';
import {editInput} from '../kit/input.ts';
import {actionOf, type Binding, moved, STEP_KEYS} from '../kit/keymap.ts';
import {done, type Screen} from '../kit/screen.ts';
import {readLists} from './live-lists.ts';
import {leavingKeys, type ValueRequest} from './request.ts';
import {completion} from './suggestions.ts';
import {lineValue, ON_INPUT, retyped, type TextState, withList, withValues} from './text-state.ts';
import {textPage} from './text-view.ts';

/** `add` keeps the editor open for the next value; `run` goes straight on to run the command. */
export type TextResult = {action: 'accept' | 'add' | 'run' | 'pick'; state: TextState} | undefined;

/** A line of text, with completion, and for many values the list of them. */
export function textEditor(request: ValueRequest): Screen<TextState, TextResult> {
  return {
    view: (state, size) => textPage(request, state, keymap(request, state), size),
    update(state, key, size) {
      const action = actionOf(keymap(request, state), key);
      const {values, rows, focus} = state;
      const row = rows[focus];
      const next = moved(focus + 1, rows.length + 1, action, size.rows);
      if (next !== undefined) return {...state, focus: next - 1};
      switch (action) {
        case 'abandon':
          return done(undefined);
        case 'pick':
          return done({action, state});
        case 'complete':
          return retyped(request, state, row?.text ?? completion(rows, state.input.text));
        case 'change':
          return retyped(request, {...state, values: values.toSpliced(focus, 1), place: focus}, values[focus]);
        case 'remove':
          return {...withValues(request, state, values.toSpliced(focus, 1)), focus: Math.min(focus, values.length - 2)};
        case 'raise':
        case 'lower':
          return swapped(request, state, focus + (action === 'raise' ? -1 : 1));
        case 'accept':
        case 'add':
        case 'run': {
          const intoFolder = request.field.type === 'file' && row?.text.endsWith('/') && !row.listed;
          if (row && intoFolder) return retyped(request, state, row.text);
          const value = lineValue(request, state);
          const error = value === undefined ? undefined : request.check?.(value);
          const hint = focus === ON_INPUT && rows.some(({description}) => description) ? ' Go down to pick a row.' : '';
          return error ? {...state, error: error + hint} : done({action, state});
        }
      }
      const input = editInput(state.input, key);
      if (input.text === state.input.text) return input === state.input ? state : {...state, input, focus: ON_INPUT};
      return {...retyped(request, state, input.text), input};
    },
    connect: (change) =>
      readLists(request.live, (index, list) => change((state) => withList(request, state, index, list))),
  };
}

function swapped(request: ValueRequest, state: TextState, other: number): TextState {
  const {values, focus} = state;
  const [moving, displaced] = [values[focus], values[other]];
  if (moving === undefined || displaced === undefined) return state;
  return {...withValues(request, state, values.with(focus, displaced).with(other, moving)), focus: other};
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

function keymap(request: ValueRequest, {rows, focus}: TextState): Binding[] {
  const {field, many} = request;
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
    ...leavingKeys(request),
    ...STEP_KEYS,
  ];
}
