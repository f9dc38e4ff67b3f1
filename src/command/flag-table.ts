import type {Option, Spec, Syntax} from '../spec/model.ts';
import {flagsOf, isKeyFlag} from '../spec/option.ts';
import {globalOptions, syntaxOf} from '../spec/subcommand.ts';
import {onceFor} from '../system/once-for.ts';

/** What a tool understands at one level. */
export interface FlagTable {
  options: ReadonlyMap<string, Option>;
  /** The options that have their meaning in some modes only. */
  moded: readonly Option[];
  /** By name and by alias. */
  commands: ReadonlyMap<string, Spec>;
  syntax: Syntax;
}

const tables = new WeakMap<Spec, {outer: Spec | undefined; table: FlagTable}>();

export function flagTable(chain: readonly Spec[]): FlagTable {
  const spec = chain.at(-1) as Spec;
  const known = tables.get(spec);
  if (known && known.outer === chain.at(-2)) return known.table;
  const inherited = chain.slice(0, -1).flatMap((_, depth) => globalOptions(chain.slice(0, depth + 1)));
  const options = new Map<string, Option>();
  const own = spec.options ?? [];
  const moded = [...inherited, ...own].filter(({when}) => when);
  // With no mode set, a flag has its meaning for all modes, or else the first that is listed.
  for (const option of [...inherited, ...moded.toReversed(), ...own.filter(({when}) => !when)]) {
    for (const flag of flagsOf(option)) options.set(flag, option);
  }
  const commands = new Map<string, Spec>();
  for (const command of spec.commands ?? []) {
    for (const alias of command.aliases ?? []) commands.set(alias, command);
  }
  for (const command of spec.commands ?? []) commands.set(command.name, command);
  const table = {options, moded, commands, syntax: syntaxOf(chain)};
  tables.set(spec, {outer: chain.at(-2), table});
  return table;
}

/** The table for the modes that `flagsSet` turns on. */
export function inMode(table: FlagTable, flagsSet: ReadonlySet<string>): FlagTable {
  const active = table.moded.filter(({when}) => when?.some((flag) => flagsSet.has(flag)));
  const entries = active.flatMap((option) => flagsOf(option).map((flag) => [flag, option] as const));
  return active.length > 0 ? {...table, options: new Map([...table.options, ...entries])} : table;
}

export const startsWithDash = (text: string) => text.length > 1 && text[0] === '-';

export const isNegativeNumber = (text: string) => /^-(\d+(\.\d*)?|\.\d+)$/.test(text);

const LONGEST_KEY = 64;

/** The flag that starts `text` and ends where its value begins: `if=` in `if=x`, `-Wl,` in `-Wl,x`. */
export function keyIn(text: string, {options}: FlagTable): string | undefined {
  return [...text.slice(0, LONGEST_KEY).matchAll(/[=,:]/g)]
    .map(({index}) => text.slice(0, index + 1))
    .findLast((key) => isKeyFlag(key) && options.get(key)?.value);
}

const sortedFlags = onceFor(({options}: FlagTable) => [...options.keys()].sort());

/** Enough to tell an ambiguous abbreviation from the many spellings of one option. */
const MOST_COMPLETIONS = 16;

/** The flags that `prefix` could abbreviate. */
export function completions(prefix: string, table: FlagTable): string[] {
  if (table.syntax.abbreviations === false) return [];
  const flags = sortedFlags(table);
  let [low, high] = [0, flags.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((flags[middle] as string) < prefix) low = middle + 1;
    else high = middle;
  }
  return flags.slice(low, low + MOST_COMPLETIONS).filter((flag) => flag.startsWith(prefix));
}
