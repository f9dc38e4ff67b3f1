import type {Invocation} from '../../command/draft.ts';
import {levelsOf} from '../../command/levels.ts';
import {repeatableOperand} from '../../command/slots.ts';
import type {Owner} from '../../command/tokens.ts';
import type {Searchable} from '../../search/literal.ts';
import type {Group, Operand, Option, Spec} from '../../spec/model.ts';
import {flagsOf, isShortFlag, preferredFlag} from '../../spec/option.ts';
import {groupBy} from '../../system/group-by.ts';

type Kind =
  | {kind: 'option'; option: Option; rule?: Group}
  | {kind: 'operand'; operand: Operand}
  /** A subcommand to enter, or with `entered`, the one that was. */
  | {kind: 'command'; command: Spec; entered?: boolean}
  | {kind: 'free' | 'delivery' | 'tail' | 'run'};

export type Row = Kind & Searchable & {group: string};

const LAST_GROUP = 'Finish';

/** The innermost subcommand comes first, and the row that runs the command last. */
export function rowsOf({spec, draft, tail}: Invocation): Row[] {
  const [inner, ...outer] = levelsOf(spec, draft).reverse();
  const current = inner?.spec ?? spec;
  const last = (kind: 'free' | 'delivery' | 'tail' | 'run', names: string[], description: string): Row => ({
    kind,
    names,
    description,
    group: LAST_GROUP,
  });
  return [
    ...(current.commands ?? []).filter(({hidden}) => !hidden).map((command) => commandRow(command, 'Subcommands')),
    ...fieldRows(current, ''),
    ...outer.flatMap((level) => fieldRows(level.spec, `${level.spec.name}: `)),
    ...(outer.length > 0 ? [{...commandRow(current, LAST_GROUP), entered: true}] : []),
    last('free', ['free words', 'words', 'free'], 'Anything else, typed as in a shell'),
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
  return row?.kind === 'run' || (row?.kind === 'command' && !row.entered) ? undefined : row?.kind;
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

function fieldRows({operands = [], options = [], groups = [], inferred}: Spec, prefix: string): Row[] {
  const optionRows = options
    .filter(({hidden}) => !hidden)
    .map((option): Row => {
      const {description, help, value} = option;
      const group = prefix + (option.group ?? 'Options');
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
  const operandRows = (prefix && inferred ? [] : operands).map(
    (operand): Row => ({
      kind: 'operand',
      operand,
      group: `${prefix}Operands`,
      names: [operand.name],
      description: operand.description,
    }),
  );
  return [...operandRows, ...[...groupBy(optionRows, ({group}) => group).values()].flat()];
}
