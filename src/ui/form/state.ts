import {offerTest} from '../../catalogue/offered.ts';
import type {Draft, Invocation} from '../../command/draft.ts';
import type {Edited} from '../../command/edit.ts';
import {lastLevel} from '../../command/levels.ts';
import {problemsOf} from '../../command/rules/all.ts';
import type {Machine, Problem} from '../../command/rules/problem.ts';
import {currentLevel, scopesOf} from '../../command/scopes.ts';
import {Finder} from '../../search/finder.ts';
import {listed} from '../../text/suggest.ts';
import {type Input, inputOf} from '../kit/input.ts';
import type {Notice} from '../kit/screen.ts';
import {ownerOfRow, type Row, rowsOf} from './rows.ts';

export interface FormState {
  machine: Machine;
  invocation: Invocation;
  problems: readonly Problem[];
  rows: readonly Row[];
  finder: Finder<Row>;
  query: Input;
  matches: readonly Row[];
  focus: number;
  /** How many subcommands were entered in the form, and so are left again by Esc. */
  entered: number;
  /** Shown until the next key. */
  notice?: Notice;
}

export function formState(invocation: Invocation, machine: Machine, entered = 0): FormState {
  const rows = rowsOf(invocation);
  return {
    machine,
    invocation,
    problems: problemsOf(invocation, machine),
    rows,
    finder: finderOf(invocation, rows),
    query: inputOf(),
    matches: rows,
    focus: 0,
    entered,
  };
}

export function withInvocation(state: FormState, invocation: Invocation): FormState {
  const specsOf = ({spec, draft}: Invocation) =>
    scopesOf(spec, draft).map((each) => lastLevel(each.spec, each.draft).spec);
  const [specs, earlier] = [specsOf(invocation), specsOf(state.invocation)];
  const sameSpecs = specs.length === earlier.length && specs.every((spec, index) => spec === earlier[index]);
  const sameRows = sameSpecs && invocation.tail === state.invocation.tail;
  if (!sameRows) return formState(invocation, state.machine, state.entered);
  return {...state, invocation, problems: problemsOf(invocation, state.machine)};
}

export const withDraft = (state: FormState, draft: Draft) => withInvocation(state, {...state.invocation, draft});

export function withEdit(state: FormState, {draft, unset}: Edited, flag: string): FormState {
  const flags = [...new Set(unset.map((item) => item.flag))];
  const text = `Unset ${listed(flags, 'and')}, which conflict${flags.length === 1 ? 's' : ''} with ${flag}.`;
  return {...withDraft(state, draft), notice: flags.length > 0 ? {text, tone: 'warning'} : undefined};
}

export function withQuery(state: FormState, query: Input): FormState {
  if (query.text === state.query.text) return {...state, query};
  if (!query.text) return focusedOn(state, state.matches[state.focus]);
  return {...state, query, matches: matchesOf({...state, query}), focus: 0};
}

export function matchesOf({rows, finder, query, invocation}: FormState): readonly Row[] {
  const typed = flagWithValue(rows, query.text);
  if (typed) return [typed.row];
  const matches = finder.find(query.text);
  // Whoever has begun to fill in the form wants to add to it, and a stray Enter must not replace it all.
  const hasBegun = query.text !== '' && currentLevel(invocation).end > currentLevel(invocation).start;
  const field = hasBegun && !query.text.startsWith('@') && matches.slice(0, 10).find(({kind}) => kind !== 'named');
  return field && field !== matches[0] ? [field, ...matches.filter((row) => row !== field)] : matches;
}

/** The option and value of a search typed as on a command line: `--color=auto`, `-f out.tar`. */
export function flagWithValue(rows: readonly Row[], query: string): {row: Row; value: string} | undefined {
  const [, flag = '', value] = /^(-[^\s=]+)[= ](.+)$/s.exec(query) ?? [];
  const row = value && rows.find((each) => each.kind === 'option' && each.option.value && each.names.includes(flag));
  return row ? {row, value} : undefined;
}

function finderOf(invocation: Invocation, rows: readonly Row[]): Finder<Row> {
  return new Finder(rows, {
    async *fill(search) {
      await (await import('./form-search.ts')).fillSearch(search, invocation, rows);
      yield undefined;
    },
    // The form's own spec has been asked already, but it knows nothing of a subcommand that is not entered.
    testOf: (row) =>
      row.kind === 'named' && currentLevel(invocation).spec.commands ? offerTest(row.named) : undefined,
  });
}

/** Clears the search. */
export function focusedOn(state: FormState, row: Row | undefined): FormState {
  return {...state, query: inputOf(), matches: state.rows, focus: Math.max(0, row ? state.rows.indexOf(row) : 0)};
}

export function rowOfProblem({rows}: FormState, {owner}: Problem): Row | undefined {
  return owner && rows.find((row) => ownerOfRow(row) === owner || (row.kind === 'option' && row.rule === owner));
}
