import {type Flags, OWN_OPTIONS} from './options.ts';

export interface Arguments {
  flags: Flags;
  /** TOOL or `@NAME`, and its ARGs. */
  words: string[];
  tail: string[];
}

/** Splits at TOOL first, because meow would read the tool's flags as ours and drop its `--`. */
export async function parseArguments(argv: readonly string[]): Promise<Arguments> {
  const rest = [...argv];
  const own: string[][] = [];
  while (/^-./s.test(rest[0] ?? '') && rest[0] !== '--') own.push(rest.splice(0, takesValue(rest[0]) ? 2 : 1));
  const flags = own.length > 0 ? (await import('./flags.ts')).readFlags(own) : {};
  // Before TOOL, `--` only ends our options. With --line there is no TOOL, and it starts the tail.
  if (rest[0] === '--' && flags.line === undefined) rest.shift();
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
  return {flags, words: rest.slice(0, end), tail: rest.slice(end + 1)};
}

const takesValue = (word: string | undefined) =>
  Object.values(OWN_OPTIONS).some((option) => 'value' in option && option.flags.some((flag) => flag === word));
