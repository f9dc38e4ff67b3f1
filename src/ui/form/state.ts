import {offerTest} from '../../catalogue/offered.ts';
import {allItems, type Draft, type Invocation, type OptionItem, optionItems} from '../../command/draft.ts';
import type {Edited} from '../../command/edit.ts';
import {flagTable} from '../../command/flag-table.ts';
import {lastLevel} from '../../command/levels.ts';
import {readFlags} from '../../command/read-flags.ts';
import {problemsOf} from '../../command/rules/all.ts';
import type {Machine, Problem} from '../../command/rules/problem.ts';
import {currentLevel, scopesOf} from '../../command/scopes.ts';
import {type Owner, ownerOf} from '../../command/tokens.ts';
import {Finder} from '../../search/finder.ts';
import {listed} from '../../text/suggest.ts';
import {type Input, inputOf} from '../kit/input.ts';
import type {Notice} from '../kit/screen.ts';
import {inOpeningOrder} from './opening.ts';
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
  const rows = inOpeningOrder(rowsOf(invocation), invocation);
  return {
    machine,
    invocation,
    problems: problemsOf(invocation, machine),
    rows,
    finder: finderOf(invocation, rows),
    query: inputOf(),
    matches: rows,
    // A recipe replaces what the form holds, so it is never one stray Enter away.
    focus: rows.findIndex(({kind}) => kind !== 'named'),
    entered,
  };
}

export function withInvocation(state: FormState, invocation: Invocation): FormState {
  const specsOf = ({spec, draft}: Invocation) =>
    scopesOf(spec, draft).map((each) => lastLevel(each.spec, each.draft).spec);
  const [specs, earlier] = [specsOf(invocation), specsOf(state.invocation)];
  const sameSpecs = specs.length === earlier.length && specs.every((spec, index) => spec === earlier[index]);
  const lacksRow = ({option}: OptionItem) => option.suffixOf && !state.rows.some((row) => ownerOfRow(row) === option);
  const sameRows =
    sameSpecs && invocation.tail === state.invocation.tail && !optionItems(allItems(invocation.draft)).some(lacksRow);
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

export function matchesOf(state: FormState): readonly Row[] {
  const {finder, query, invocation} = state;
  const typed = typedOption(state);
  if (typed) return [typed.row];
  const matches = finder.find(query.text);
  // Whoever has begun to fill in the form wants to add to it, and a stray Enter must not replace it all.
  const hasBegun = query.text !== '' && currentLevel(invocation).end > currentLevel(invocation).start;
  const field = hasBegun && !query.text.startsWith('@') && matches.slice(0, 10).find(({kind}) => kind !== 'named');
  return field && field !== matches[0] ? [field, ...matches.filter((row) => row !== field)] : matches;
}

/** The option, and perhaps its value, of a search typed as on a command line: `--color=auto`, `-f x`, `-O2`, `-c:v`. */
export function typedOption({rows, query, invocation}: FormState): {row: Row; value?: string} | undefined {
  const options = rows.filter((row) => row.kind === 'option');
  const [, flag = '', value] = /^(-[^\s=]+)[= ](.+)$/s.exec(query.text.trim()) ?? [];
  const row = options.find(({option, names}) => option.value && names.includes(flag));
  if (row) return {row, value};
  // The start of a longer flag is still a search.
  if (options.some(({names}) => names.some((name) => name.startsWith(query.text)))) return undefined;
  const [read, another] = readFlags(flag || query.text.trim(), flagTable(currentLevel(invocation).chain)) ?? [];
  if (!read || another || !(read.option.suffixOf || (read.attached && !flag))) return undefined;
  const {option, attached} = read;
  const own = options.find((each) => each.option === option);
  const base = options.find((each) => each.option === option.suffixOf);
  const found = own ?? (base && {...base, option, names: option.flags});
  return found && {row: found, value: attached?.value ?? value};
}

/** The option, operand or free words of a row, if the command has any of them. */
export function ownerInCommand({invocation}: FormState, row: Row | undefined): Owner | undefined {
  const owner = ownerOfRow(row);
  const item = allItems(invocation.draft).find((each) => owner && owner !== 'command' && ownerOf(each) === owner);
  return ownerOf(item);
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

/** Clears the search. An option that was typed with a suffix, such as `-c:v`, gets a row below its base option. */
export function focusedOn(state: FormState, row: Row | undefined): FormState {
  const base = row?.kind === 'option' && !state.rows.includes(row) ? row.option.suffixOf : undefined;
  const below = base ? state.rows.findIndex((each) => ownerOfRow(each) === base) + 1 : 0;
  const rows = row && below > 0 ? state.rows.toSpliced(below, 0, row) : state.rows;
  return {...state, rows, query: inputOf(), matches: rows, focus: Math.max(0, row ? rows.indexOf(row) : 0)};
}

export function rowOfProblem({rows}: FormState, {owner}: Problem): Row | undefined {
  return owner && rows.find((row) => ownerOfRow(row) === owner || (row.kind === 'option' && row.rule === owner));
}
