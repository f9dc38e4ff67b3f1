import type {Option, Spec, Syntax} from '../spec/model.ts';
import {flagsOf, isKeyFlag} from '../spec/option.ts';
import {globalOptions, syntaxOf} from '../spec/subcommand.ts';

/** What a tool understands at one level. */
export interface FlagTable {
  options: ReadonlyMap<string, Option>;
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
  const table = {options, syntax: syntaxOf(chain)};
  tables.set(spec, {outer: chain.at(-2), table});
  return table;
}

export const startsWithDash = (text: string) => text.length > 1 && text[0] === '-';

export const isNegativeNumber = (text: string) => /^-(\d+(\.\d*)?|\.\d+)$/.test(text);

/** `if=` for `if=x` */
export const keyOf = (text: string) => text.slice(0, text.indexOf('=') + 1);

/** Whether the tool would take `text` for an option, known or not. */
export function readsAsOption(text: string, {options}: FlagTable): boolean {
  return startsWithDash(text) || options.has(text) || (isKeyFlag(keyOf(text)) && options.has(keyOf(text)));
}
