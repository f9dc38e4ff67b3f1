import {pathType} from '../../spec/field.ts';
import type {Operand, Spec} from '../../spec/model.ts';
import {guessOperandKind} from '../entry/operands.ts';
import {fillField, type MergeRules, mergeOptions} from './options.ts';

/** Joins two specs of the installed tool. Where they disagree, the first wins. */
export function mergeSpecs(first: Spec, second: Spec, rules: MergeRules = {}): Spec {
  const byName = new Map<string, Spec>();
  const aliases = new Set([first, second].flatMap(({commands = []}) => commands.flatMap((each) => each.aliases ?? [])));
  for (const command of [...(first.commands ?? []), ...(second.commands ?? [])]) {
    const known = byName.get(command.name);
    if (known) byName.set(known.name, {...command, ...known, description: known.description ?? command.description});
    else if (command.aliases || !aliases.has(command.name)) byName.set(command.name, command);
  }
  return {
    ...second,
    ...first,
    description: first.description ?? second.description,
    syntax: {
      ...first.syntax,
      ...second.syntax,
      ...(first.syntax?.globalOptions && {globalOptions: true}),
      ...(first.syntax?.bundling === false && {bundling: false}),
    },
    options: mergeOptions(first.options ?? [], second.options ?? [], rules),
    operands: mergeOperands(first.operands ?? [], second.operands ?? []),
    commands: [...byName.values()],
  };
}

export function mergeOperands(first: Operand[], second: Operand[]): Operand[] {
  if (first.length === 0) return second;
  if (first.length !== second.length) return first;
  return first.map((operand, at) => {
    const other = second[at] as Operand;
    if (!mayBeSame(operand, other)) return operand;
    return {...fillField(operand, other), description: operand.description ?? other.description};
  });
}

/** Two lists of the same length may still differ in what their operands are. */
function mayBeSame(one: Operand, other: Operand): boolean {
  return (
    !pathType(one) ||
    Boolean(pathType(other) ?? guessOperandKind(other.name).type) ||
    one.name.toLowerCase() === other.name.toLowerCase()
  );
}
