import type {OwnOption} from '../../shell/integration.ts';
import {UserError} from '../../system/error.ts';
import {didYouMean, listed} from '../../text/suggest.ts';
import {type Flags, OWN_OPTIONS} from './options.ts';

export interface Arguments {
  flags: Flags;
  /** TOOL or `@NAME`, and its ARGs. */
  words: string[];
  tail: string[];
}

const OPTIONS: [string, OwnOption][] = Object.entries(OWN_OPTIONS);

/** Goes before each value, because meow takes one that starts with a dash for a flag, and strips its quotes. */
export const VALUE_GUARD = ':';

const EXCLUSIVE: (keyof Flags)[][] = [
  ['each', 'feed', 'feed0'],
  ['dumpSpec', 'usage', 'explain', 'check', 'list', 'init'],
  ['spec', 'optstring', 'from'],
  ['spec', 'longoptions', 'from'],
];

/** Splits at TOOL first: meow would read the tool's flags as ours, and drop its `--`. */
export async function parseArguments(argv: readonly string[]): Promise<Arguments> {
  const rest = [...argv];
  const own: string[] = [];
  while (/^-./s.test(rest[0] ?? '') && rest[0] !== '--') own.push(...takeOption(rest));
  const flags = own.length > 0 ? (await import('./flags.ts')).readFlags(own) : {};
  for (const names of EXCLUSIVE) {
    const given = names.filter((name) => flags[name] !== undefined).map((name) => OWN_OPTIONS[name].flags[0]);
    if (given.length > 1) throw new UserError(`${listed(given, 'and')} cannot be used together. Keep one.`);
  }
  // Before TOOL, `--` only ends our options. With --line there is no TOOL, and it starts the tail.
  if (rest[0] === '--' && flags.line === undefined) rest.shift();
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
  return {flags, words: rest.slice(0, end), tail: rest.slice(end + 1)};
}

/** Removes the next option from `rest`, and gives it as the words that meow reads without doubt. */
function takeOption(rest: string[]): string[] {
  const word = rest.shift() ?? '';
  if (/^-[a-zA-Z]{2,}$/.test(word) && [...word.slice(1)].every((letter) => find(`-${letter}`))) return [word];
  const [, flag = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const option = find(flag);
  if (!option) {
    const hint = didYouMean(
      flag,
      OPTIONS.flatMap(([, {flags}]) => flags),
    );
    throw new UserError(
      `Unknown option ${flag}.${hint || " A tool's own options go after its name; see optui --help."}`,
    );
  }
  if (!option.value && attached !== undefined) throw new UserError(`${flag} takes no value.`);
  if (!option.value) return [flag];
  const value = attached ?? rest.shift();
  if (value === undefined) throw new UserError(`${flag} needs a value: ${flag} ${option.value}.`);
  if (option.choices && !option.choices.includes(value)) {
    throw new UserError(
      `${flag}: expected ${listed(option.choices, 'or')}, found "${value}".${didYouMean(value, option.choices)}`,
    );
  }
  return [flag, VALUE_GUARD + value];
}

const find = (flag: string) => OPTIONS.find(([, {flags}]) => flags.includes(flag))?.[1];
