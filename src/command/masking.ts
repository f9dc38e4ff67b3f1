import {MASK} from '../spec/field.ts';
import {isShortFlag} from '../spec/option.ts';
import {onceFor} from '../system/once-for.ts';
import {didYouMean} from '../text/suggest.ts';
import {fieldOf, type Item, lacksValue, type Token, valuesOf} from './draft.ts';
import {type FlagTable, keyIn, startsWithDash} from './flag-table.ts';

// Which parts of a command are secret. The screen, the history and error messages all get their masks from here.

/** One of an item's values with `MASK` in place of each secret part. Undefined where it has none. */
export function maskedValue(item: Item, value: string): string | undefined {
  return hasSecretType(item) ? MASK : item.masks?.get(value);
}

export const holdsSecret = (item: Item) => valuesOf(item).some((value) => maskedValue(item, value) !== undefined);

export const hasSecretType = (item: Item) => fieldOf(item)?.type === 'secret';

/** Masks the secrets in words that were not read as options or operands: free words and the tail. */
export function maskUnread(tokens: Token[], table: FlagTable): Token[] {
  if (secretFlags(table).length === 0) return tokens;
  let secretFollows = false;
  return tokens.map((token) => {
    const {text, role, item} = token;
    if (secretFollows && (role === 'free' || role === 'tail' || role === 'operand')) {
      secretFollows = false;
      return {...token, masked: MASK};
    }
    const start = role === 'free' || role === 'tail' ? secretStart(text, table) : undefined;
    const awaitsValue = item?.kind === 'option' && hasSecretType(item) && lacksValue(item);
    secretFollows = awaitsValue || (start === text.length && !text.endsWith('='));
    return start === undefined || start === text.length ? token : {...token, masked: text.slice(0, start) + MASK};
  });
}

const secretFlags = onceFor(({options}: FlagTable) =>
  [...options]
    .filter(([flag, {value, negation}]) => value?.type === 'secret' && flag !== negation)
    .map(([flag]) => flag),
);

/**
 * Where a secret starts in a word that was not read as options: the tail's `--token=x`, a misspelt `--tokn=x`, or
 * `-Qtx` with an unknown letter. At the word's length, the secret is the next word.
 */
function secretStart(text: string, table: FlagTable): number | undefined {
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
