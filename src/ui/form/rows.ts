import type {NamedCommand} from '../../catalogue/model.ts';
import {type Delivery, type Draft, type Invocation, optionItems} from '../../command/draft.ts';
import {lastLevel, levelsOf} from '../../command/levels.ts';
import {type Scope, scopesOf} from '../../command/scopes.ts';
import {repeatableOperand} from '../../command/slots.ts';
import type {Owner} from '../../command/tokens.ts';
import type {Searchable} from '../../search/literal.ts';
import type {Group, Operand, Option, Spec} from '../../spec/model.ts';
import {flagsOf, isShortFlag, preferredFlag} from '../../spec/option.ts';
import {groupBy} from '../../system/group-by.ts';

type LastKind = 'free' | 'line' | 'delivery' | 'tail' | 'run';

type Kind =
  | {kind: 'option'; option: Option; rule?: Group}
  | {kind: 'operand'; operand: Operand}
  /** A subcommand to enter, or with `entered`, the one that was. */
  | {kind: 'command'; command: Spec; entered?: boolean}
  /** A recipe, a preset or an earlier run, which fills in the whole form. */
  | {kind: 'named'; named: NamedCommand}
  | {kind: LastKind};

export type Row = Kind & Searchable & {group?: string};

/** The choices of the row "Pass files". */
export const DELIVERIES: Record<Delivery | 'arguments', {label: string; description: string}> = {
  arguments: {label: 'As arguments', description: 'One run with all the files'},
  list: {label: 'As a file list', description: "On stdin, read by the tool's own list option"},
  each: {label: 'One run each', description: '--each: goes on after a failure'},
  feed: {label: 'On stdin, by line', description: '--feed: one name a line'},
  feed0: {label: 'On stdin, NUL-ended', description: '--feed0: safe for any name'},
};

export const GROUPS = {
  subcommands: 'Subcommands',
  operands: 'Operands',
  recipes: 'Recipes',
  options: 'Options',
  last: 'Finish',
};

/** The innermost program and subcommand come first, and the row that runs the command last. */
export function rowsOf({spec, draft, tail}: Invocation): Row[] {
  const scopes = scopesOf(spec, draft);
  const [main, ...others] = [
    ...scopes.filter(({isWrapped}) => isWrapped).reverse(),
    ...scopes.filter(({isWrapped}) => !isWrapped),
  ] as [Scope, ...Scope[]];
  const {spec: current, start} = lastLevel(main.spec, main.draft);
  const last = (kind: LastKind, names: string[], description: string): Row => ({
    kind,
    names,
    description,
    group: GROUPS.last,
  });
  return [
    ...(current.commands ?? []).filter(({hidden}) => !hidden).map((command) => commandRow(command, GROUPS.subcommands)),
    ...scopeRows(main),
    ...others.flatMap((scope) => scopeRows(scope, scope.spec.name)),
    ...(start > 0 ? [{...commandRow(current, GROUPS.last), entered: true}] : []),
    last('free', ['free words', 'words', 'free'], 'Anything else, typed as in a shell'),
    last('line', ['edit as text'], 'The whole command on one line'),
    ...(repeatableOperand(current)
      ? [last('delivery', ['pass files', 'each', 'feed', 'feed0'], 'In one run, one run each, or on stdin')]
      : []),
    ...(tail.length > 0 ? [last('tail', ['tail'], 'What followed --; passed untouched')] : []),
    last('run', ['run'], ''),
  ];
}

export function ownerOfRow(row: Row | undefined): Owner | 'delivery' | 'tail' | undefined {
  if (row?.kind === 'option') return row.option;
  if (row?.kind === 'operand') return row.operand;
  if (row?.kind === 'command') return row.entered ? 'command' : undefined;
  return row?.kind === 'free' || row?.kind === 'delivery' || row?.kind === 'tail' ? row.kind : undefined;
}

export function dangerOf(row: Row): string | undefined {
  if (row.kind === 'named') return row.named.danger;
  return row.kind === 'option' ? row.option.danger : row.kind === 'command' ? row.command.danger : undefined;
}

/** A row has room for one short and one long spelling. The help names the others. */
export function mainFlags(option: Option): string[] {
  return [...new Set([option.flags.find(isShortFlag) ?? preferredFlag(option), preferredFlag(option)])];
}

function commandRow(command: Spec, group: string): Row & {kind: 'command'} {
  return {
    kind: 'command',
    command,
    names: [command.name, ...(command.aliases ?? [])],
    description: command.description,
    group,
  };
}

/** Rows that are not the main program's carry the name of their `program`, since a search shows no headings. */
function scopeRows({spec, draft}: Scope, program?: string): Row[] {
  const rows = levelsOf(spec, draft)
    .reverse()
    .flatMap((level, index) => {
      const prefix = index > 0 || program ? `${level.spec.name}: ` : '';
      return fieldRows(withSuffixedOptions(level.spec, draft), prefix, index > 0);
    });
  return program ? rows.map((row) => ({...row, description: `${program}: ${row.description ?? row.names[0]}`})) : rows;
}

/** `-c:v` is listed after `-c` where the command has it. */
function withSuffixedOptions(spec: Spec, draft: Draft): Spec {
  const suffixed = new Set(optionItems(draft).flatMap(({option}) => (option.suffixOf ? option : [])));
  if (suffixed.size === 0) return spec;
  const options = spec.options?.flatMap((base) => [base, ...[...suffixed].filter(({suffixOf}) => suffixOf === base)]);
  return {...spec, options};
}

function fieldRows(
  {operands = [], options = [], groups = [], inferred}: Spec,
  prefix: string,
  isOuter: boolean,
): Row[] {
  const optionRows = options
    .filter(({hidden}) => !hidden)
    .map((option): Row => {
      const {description, help, value} = option;
      const group = prefix + (option.group ?? GROUPS.options);
      const rule = groups.find(({name}) => name === option.group);
      return {
        kind: 'option',
        option,
        rule,
        group,
        names: flagsOf(option),
        description,
        more: `${value?.name ?? ''} ${help ?? ''}`,
      };
    });
  // Inferred operands of an outer level only stand for the subcommand and its words.
  const operandRows = (isOuter && inferred ? [] : operands).map(
    (operand): Row => ({
      kind: 'operand',
      operand,
      group: prefix + GROUPS.operands,
      names: [operand.name],
      description: operand.description,
    }),
  );
  return [...operandRows, ...[...groupBy(optionRows, ({group}) => group).values()].flat()];
}
