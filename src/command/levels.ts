import type {Operand, Option, Spec} from '../spec/model.ts';
import {findCommand} from '../spec/subcommand.ts';
import {type Draft, flagsInForce, optionItems} from './draft.ts';
import {flagTable} from './flag-table.ts';

/** The tool, or a subcommand that was entered, and the items between its name and the next. */
export interface Level {
  spec: Spec;
  /** From the tool down to this level. */
  chain: Spec[];
  start: number;
  end: number;
}

export function levelsOf(spec: Spec, draft: Draft): Level[] {
  let current: Level = {spec, chain: [spec], start: 0, end: draft.length};
  const levels = [current];
  for (const [index, item] of draft.entries()) {
    if (item.kind !== 'command') continue;
    const command = findCommand(current.spec, item.name) ?? {name: item.name};
    current.end = index;
    current = {spec: command, chain: [...current.chain, command], start: index + 1, end: draft.length};
    levels.push(current);
  }
  return levels;
}

export function lastLevel(spec: Spec, draft: Draft): Level {
  return levelsOf(spec, draft).at(-1) as Level;
}

/** The level that lists `field`. */
export function levelOf(spec: Spec, draft: Draft, field: Option | Operand): Level {
  return levelsOf(spec, draft).find((level) => listsField(level.spec, field)) ?? lastLevel(spec, draft);
}

export function listsField({options = [], operands = []}: Spec, field: Option | Operand): boolean {
  return 'flags' in field ? options.includes(field.suffixOf ?? field) : operands.includes(field);
}

/** Every spelling of the options that are on. */
export function flagsSet(draft: Draft): Set<string> {
  return new Set(optionItems(draft).flatMap(flagsInForce));
}

/** The option that a rule of `chain`'s last spec means by `flag`. */
export function optionNamed(chain: readonly Spec[], flag: string): Option | undefined {
  return chain.map((_, depth) => flagTable(chain.slice(0, depth + 1)).options.get(flag)).findLast(Boolean);
}
