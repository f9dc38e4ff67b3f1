import {isShortFlag} from '../spec/option.ts';
import {onceFor} from '../system/once-for.ts';
import {didYouMean} from '../text/suggest.ts';
import {type FlagTable, keyIn, startsWithDash} from './flag-table.ts';

export const secretFlags = onceFor(({options}: FlagTable) =>
  [...options]
    .filter(([flag, {value, negation}]) => value?.type === 'secret' && flag !== negation)
    .map(([flag]) => flag),
);

/**
 * Where a secret starts in a word that was not read as options: the tail's `--token=x`, a misspelt `--tokn=x`, or
 * `-Qtx` with an unknown letter. At the word's length, the secret is the next word.
 */
export function secretStart(text: string, table: FlagTable): number | undefined {
  const flags = secretFlags(table);
  const key = keyIn(text, table);
  if (key) return flags.includes(key) ? key.length : undefined;
  if (!startsWithDash(text) || text === '--') return undefined;
  const [name = ''] = text.split('=', 1);
  const long = flags.filter((flag) => !isShortFlag(flag));
  const resembles = !isShortFlag(name) && (long.some((flag) => flag.startsWith(name)) || didYouMean(name, long) !== '');
  if (table.options.has(name) ? flags.includes(name) : resembles) return Math.min(name.length + 1, text.length);
  if (text.startsWith('--') || table.options.has(text)) return undefined;

  const letters = text.slice(1, table.syntax.bundling === false ? 2 : undefined).split('');
  const at = letters.findIndex((letter) => table.options.get(`-${letter}`)?.value);
  return flags.includes(`-${letters[at]}`) ? at + 2 : undefined;
}
