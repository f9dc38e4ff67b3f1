import type {Option, Spec, Syntax} from '../spec/model.ts';
import {flagsOf, isKeyFlag} from '../spec/option.ts';
import {globalOptions, syntaxOf} from '../spec/subcommand.ts';
import {onceFor} from '../system/once-for.ts';

/** What a tool understands at one level. */
export interface FlagTable {
  options: ReadonlyMap<string, Option>;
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
  for (const option of [...inherited, ...(spec.options ?? [])]) {
    for (const flag of flagsOf(option)) options.set(flag, option);
  }
  const commands = new Map<string, Spec>();
  for (const command of spec.commands ?? []) {
    for (const alias of command.aliases ?? []) commands.set(alias, command);
  }
  for (const command of spec.commands ?? []) commands.set(command.name, command);
  const table = {options, commands, syntax: syntaxOf(chain)};
  tables.set(spec, {outer: chain.at(-2), table});
  return table;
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

/** Whether the tool would take `text` for an option, known or not. */
export function readsAsOption(text: string, table: FlagTable): boolean {
  return startsWithDash(text) || table.options.has(text) || keyIn(text, table) !== undefined;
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
