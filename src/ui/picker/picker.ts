import type {Found} from '../../files/search.ts';
import {runKeys, toggled} from '../editors/request.ts';
import {editInput, type Input, inputOf} from '../kit/input.ts';
import {actionOf, type Binding, MOVE_KEYS, moved} from '../kit/keymap.ts';
import {done, type Screen} from '../kit/screen.ts';
import {locate, parentOf} from './location.ts';
import {answerOf, HERE, isFresh, isPickable, type PickerState, type PickRequest, pathOf, rowsOf} from './state.ts';
import {pickerPage} from './view.ts';

/** `run` goes straight on to run the command. */
interface Picked {
  action: 'accept' | 'run';
  values: string[];
}

export function pickerScreen(request: PickRequest, allMatches: () => Found[]): Screen<PickerState, Picked | undefined> {
  const keys = keymap(request);
  const typed = (state: PickerState, input: Input): PickerState =>
    input.text === state.input.text
      ? {...state, input}
      : {...state, input, location: locate(input.text, request), focus: 0};
  const opened = (state: PickerState, {path}: Found) => typed(state, inputOf(`${state.location.typedFolder}${path}/`));

  return {
    view: (state, size) => pickerPage(request, state, keys, size),
    holds: (state, key, waited) => mustWait(request, state, actionOf(keys, key), waited),
    update(state, key, size) {
      const rows = rowsOf(request, state);
      const focused = rows[state.focus];
      const action = effectiveAction(state, actionOf(keys, key));
      const focus = moved(state.focus, rows.length, action, size.rows);
      if (focus !== undefined) return {...state, focus};
      switch (action) {
        case 'escape':
          return state.input.text ? typed(state, inputOf()) : done(undefined);
        case 'accept':
        case 'run':
          if (focused && !isPickable(request, focused) && state.marks.length === 0) return opened(state, focused);
          return done({action, values: answerOf(request, state)});
        case 'mark': {
          if (!focused) return state;
          if (!isPickable(request, focused)) return opened(state, focused);
          const path = pathOf(state, focused);
          const marks = toggled(state.marks, path).slice(request.many ? 0 : -1);
          return {...state, marks, focus: Math.min(state.focus + Number(request.many ?? false), rows.length - 1)};
        }
        case 'markAll':
          return {
            ...state,
            marks: withAll(
              state.marks,
              allMatches()
                .filter((found) => isPickable(request, found))
                .map((found) => pathOf(state, found)),
            ),
          };
        case 'into':
          return focused?.isFolder && focused !== HERE ? opened(state, focused) : state;
        case 'above':
          return typed(state, inputOf(parentOf(state.location)));
        case 'hidden':
        case 'ignored':
        case 'anyExtension':
          return {...state, [action]: !state[action], focus: 0};
        default:
          return typed(state, editInput(state.input, key));
      }
    },
  };
}

/** Left and Right browse only where they have no text to move through. */
function effectiveAction({input, location}: PickerState, action: string | undefined): string | undefined {
  if (action === 'into' && input.cursor < input.text.length) return undefined;
  return action === 'above' && location.filter ? undefined : action;
}

/** Marks them all, or unmarks them where they all are marked. */
function withAll(marks: readonly string[], paths: string[]): string[] {
  const joined = new Set([...marks, ...paths]);
  if (joined.size > marks.length) return [...joined];
  const unmarked = new Set(paths);
  return marks.filter((mark) => !unmarked.has(mark));
}

/**
 * A key that acts on a row waits for the rows of the current filter. If it had to, it was typed blind, and so it
 * also waits for the walk, unless the name that was typed has been found.
 */
function mustWait(request: PickRequest, state: PickerState, action: string | undefined, waited: boolean): boolean {
  const {results, location, marks} = state;
  const takesRow =
    action === 'mark' || action === 'into' || ((action === 'accept' || action === 'run') && marks.length === 0);
  if (!takesRow && action !== 'markAll' && !MOVE_KEYS.some((move) => move.action === action)) return false;
  if (!results || !isFresh(request, state)) return true;
  if (!results.walking && results.settled) return false;
  if (action === 'markAll' || (results.top.length === 0 && waited)) return true;
  return takesRow && waited && location.filter !== '' && results.top[0]?.path !== location.filter;
}

function keymap(request: PickRequest): Binding[] {
  const {many, field} = request;
  return [
    {keys: ['enter'], action: 'accept', help: 'Accept the marked, else the focused', footer: 'Accept'},
    {keys: ['tab'], action: 'mark', help: 'Mark or unmark', footer: many ? 'Mark' : undefined},
    ...(many
      ? [
          {
            keys: ['ctrl-a'],
            action: 'markAll',
            help: 'Mark all matches; type a glob such as *.log first',
            footer: 'All',
          },
        ]
      : []),
    ...runKeys(request),
    {keys: ['right'], action: 'into', help: 'Look in the focused folder; or type its path', footer: 'In'},
    {keys: ['left'], action: 'above', help: 'Look in the folder above; or type ../ or / or ~/', footer: 'Up'},
    {keys: ['escape'], action: 'escape', help: 'Clear the filter, else go back', footer: 'Back'},
    ...(field.extensions
      ? [{keys: ['ctrl-x'], action: 'anyExtension', help: 'Show files with any extension', footer: 'Any type'}]
      : []),
    {keys: ['ctrl-t'], action: 'hidden', help: 'Show or hide dot files', footer: 'Hidden'},
    {keys: ['ctrl-g'], action: 'ignored', help: 'Show or hide git-ignored files', footer: 'Ignored'},
    ...MOVE_KEYS,
  ];
}
