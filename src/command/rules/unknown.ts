import {isShortFlag} from '../../spec/option.ts';
import {didYouMean, listed} from '../../text/suggest.ts';
import {type Draft, type Item, isLive} from '../draft.ts';
import {completions, type FlagTable, flagTable, startsWithDash} from '../flag-table.ts';
import type {Level} from '../levels.ts';
import type {Problem} from './problem.ts';

const MOST_UNKNOWN_WORDS = 5;
const MOST_COMPLETIONS_NAMED = 3;

/** A warning for each of the first words that the spec does not know. `masks` has what to show for those with a secret. */
export function unknownProblems(draft: Draft, level: Level, masks: ReadonlyMap<Item, string>): Problem[] {
  const {spec, chain, start, end} = level;
  if (spec.inferred && !spec.options?.length) return [];
  const table = flagTable(chain);
  const name = chain.map((each) => each.name).join(' ');
  const words = draft.slice(start, end).flatMap((item, index, items) => {
    if (item.kind !== 'free' || isLive(item) || table.options.has(item.text)) return [];
    // Neither what is attached to an unknown flag nor the word after it is repeated: it may be a secret.
    if (startsWithDash(item.text)) return (masks.get(item) ?? item.text).replace(/=.*/s, '=...');
    return items[index - 1]?.kind === 'free' || table.commands.has(item.text) ? [] : (masks.get(item) ?? item.text);
  });
  return [...new Set(words)].slice(0, MOST_UNKNOWN_WORDS).map((word) => ({
    severity: 'warning',
    owner: 'free',
    message: `${word || '""'} is not in the spec of ${name}; it stays as typed.${hintFor(word, table)}`,
  }));
}

function hintFor(word: string, table: FlagTable): string {
  if (word.length <= 2) return '';
  if (!startsWithDash(word)) return didYouMean(word, table.commands.keys());
  const flag = word.replace(/=.*/s, '');
  if (table.options.has(flag)) return table.options.get(flag)?.value ? '' : ` ${flag} takes no value.`;
  const longer = flag.startsWith('--') ? completions(flag, table) : [];
  if (longer.length > 1) return ` Did you mean ${listed(longer.slice(0, MOST_COMPLETIONS_NAMED), 'or')}?`;
  // Every short flag is one edit away from every other.
  const long = [...table.options.keys()].filter((each) => !isShortFlag(each));
  return flag.length > 3 ? didYouMean(flag, long) : '';
}
