import type {NamedCommand} from '../../catalogue/model.ts';
import {blanksIn} from '../../command/blanks.ts';
import {allItems, type Draft, isNegated, operandItems, optionItems} from '../../command/draft.ts';
import {dropSubcommand, setFreeWords, setOperand, setOption} from '../../command/edit.ts';
import {moveWords} from '../../command/move.ts';
import {isError} from '../../command/rules/problem.ts';
import type {Option} from '../../spec/model.ts';
import {preferredFlag} from '../../spec/option.ts';
import {liveSearch} from '../chooser/live-search.ts';
import {editInput, inputOf} from '../kit/input.ts';
import {actionOf, moved} from '../kit/keymap.ts';
import {type Done, done, type Screen} from '../kit/screen.ts';
import type {FormHost} from './host.ts';
import {formKeys} from './keys.ts';
import {ownerOfRow, type Row} from './rows.ts';
import {
  type FormState,
  focusedOn,
  matchesOf,
  ownerInCommand,
  rowOfProblem,
  typedOption,
  withDraft,
  withEdit,
  withInvocation,
  withQuery,
} from './state.ts';
import {formPage} from './view.ts';

/** What the form cannot do by itself. */
export interface FormRequest {
  action: 'edit' | 'editLine' | 'hosts' | 'open' | 'pick' | 'recall' | 'save' | 'copy' | 'run' | 'print' | 'cancel';
  state: FormState;
  /** For `edit`: the value that was typed into the search, behind its flag. */
  value?: string;
  /** For `pick`: the focused row was found by a search. */
  searched?: boolean;
  /** For `open`: the recipe, preset or earlier run that was chosen. */
  named?: NamedCommand;
}

type Step = FormState | Done<FormRequest>;

export function formScreen(host: FormHost): Screen<FormState, FormRequest> {
  return {
    view: (state, size) => formPage(state, host, size),
    ...liveSearch<Row, FormState>(matchesOf),
    update(previous, key, size) {
      const state = {...previous, notice: undefined};
      const row = state.matches[state.focus];
      const action = actionOf(formKeys(state, host.purpose), key);
      const focus = moved(state.focus, state.matches.length, action, size.rows);
      if (focus !== undefined) return {...state, focus};
      switch (action) {
        case 'activate':
        case 'toggle':
          return row
            ? activate(focusedOn(state, row), row, action, state.query.text.trim(), typedOption(state)?.value)
            : state;
        case 'more':
        case 'less':
          return row?.kind === 'option' ? count(state, row.option, action === 'more' ? 1 : -1) : state;
        case 'unset':
          return row ? unset(focusedOn(state, row), row) : state;
        case 'escape':
          if (state.query.text) return withQuery(state, inputOf());
          return state.entered > 0 ? closeSubcommand(state) : done({action: 'cancel', state});
        case 'run':
        case 'print':
          return finish(state, action);
        case 'moveLeft':
        case 'moveRight':
          return move(focusedOn(state, row), row, action === 'moveLeft' ? -1 : 1);
        case 'pick':
          return done({action, state: focusedOn(state, row), searched: state.query.text !== ''});
        case 'editLine':
        case 'hosts':
        case 'recall':
        case 'save':
        case 'copy':
          return done({action, state: focusedOn(state, row)});
        default:
          return withQuery(state, editInput(state.query, key));
      }
    },
  };
}

function activate(state: FormState, row: Row, action: 'activate' | 'toggle', typed: string, typedValue?: string): Step {
  if (row.kind === 'run') return action === 'activate' ? finish(state, 'run') : state;
  if (row.kind === 'tail') return state;
  if (row.kind === 'named') return action === 'activate' ? done({action: 'open', state, named: row.named}) : state;
  if (row.kind === 'command' && row.entered) return closeSubcommand(state);
  if (row.kind !== 'option') return done({action: 'edit', state});

  const {option} = row;
  const last = optionItems(state.invocation.draft, option).at(-1);
  if (option.value && (action === 'activate' || !(last || option.value.optional)))
    return done({action: 'edit', state, value: typedValue});
  if (typed === option.negation) return give(state, option, last && isNegated(last) ? 0 : 1, true);
  if (option.repeat && !option.value && action === 'activate') return count(state, option, 1);
  if (!last) return give(state, option, 1);
  return give(state, option, option.negation && !isNegated(last) ? 1 : 0, true);
}

function count(state: FormState, option: Option, step: number): FormState {
  const present = optionItems(state.invocation.draft, option).filter((item) => !isNegated(item));
  return give(state, option, Math.max(0, present.length + step));
}

function give(state: FormState, option: Option, times: number, negated = false): FormState {
  const {spec, draft} = state.invocation;
  const edited = setOption(spec, draft, option, Array(times).fill([]), negated);
  return withEdit(state, edited, preferredFlag(option));
}

function unset(state: FormState, row: Row): FormState {
  const {spec, draft} = state.invocation;
  if (row.kind === 'option') return give(state, row.option, 0);
  if (row.kind === 'operand') return withDraft(state, setOperand(spec, draft, row.operand, []));
  if (row.kind === 'free') return withDraft(state, setFreeWords(spec, draft, []));
  if (row.kind === 'delivery') return withInvocation(state, {...state.invocation, delivery: undefined});
  return row.kind === 'command' && row.entered ? closeSubcommand(state) : state;
}

function move(state: FormState, row: Row | undefined, step: -1 | 1): FormState {
  const {spec, draft} = state.invocation;
  const owner = ownerInCommand(state, row);
  if (!owner) return {...state, notice: {text: 'This row has no words in the command that can be moved.'}};
  const moved = moveWords(spec, draft, owner, step);
  if (moved === draft)
    return {...state, notice: {text: `These words cannot go further ${step < 0 ? 'left' : 'right'}.`}};
  // An operand that changes places becomes another operand, and the focus goes with its word.
  const next = withDraft(state, moved);
  const words = (each: Draft) => operandItems(allItems(each));
  const from = words(draft).findIndex(({operand}) => operand === owner);
  const [before, after] = [words(draft)[from], words(moved)[from + step]];
  const follows = before && after && before.text === after.text && after.operand !== owner;
  return follows
    ? focusedOn(
        next,
        next.rows.find((each) => ownerOfRow(each) === after.operand),
      )
    : next;
}

function closeSubcommand(state: FormState): FormState {
  const {spec, draft} = state.invocation;
  return withDraft({...state, entered: Math.max(0, state.entered - 1)}, dropSubcommand(spec, draft));
}

/**
 * Goes to the first error, unless there are blanks to ask for. Too many files lead straight to the other ways of
 * passing them.
 */
function finish(state: FormState, action: 'run' | 'print'): Step {
  const error = state.problems.find(isError);
  if (!error || blanksIn(state.invocation.draft).length > 0) return done({action, state});
  const row = rowOfProblem(state, error) ?? state.matches[state.focus];
  const blocked = {...focusedOn(state, row), notice: {text: error.message, tone: 'error' as const}};
  return error.owner === 'delivery' && !state.invocation.delivery ? done({action: 'edit', state: blocked}) : blocked;
}
