import {MASK} from '../spec/field.ts';
import type {Operand, Option, Spec} from '../spec/model.ts';
import {preferredFlag} from '../spec/option.ts';
import {allItems, changeItems, type Draft, type Item, valuesOf, withValues} from './draft.ts';
import {hasSecretType} from './masking.ts';
import {innerTokens, tokensOf} from './tokens.ts';

// A secret's way through the history: its value is marked, stored as a mask, and filled in again.

export const fieldName = (field: Option | Operand) => ('flags' in field ? preferredFlag(field) : field.name);

/** What to call an item's secret when asking for it. */
export function secretName(item: Item): string {
  if (item.kind === 'option') return fieldName(item.option);
  return item.kind === 'operand' ? item.operand.name : (/^--?[\w-]+(?==)/.exec(item.text)?.[0] ?? 'secret');
}

/** Marks values as secret, whatever the spec says. `maskedWords` gives each word that holds a secret, masked. */
export function markSecrets(draft: Draft, maskedWords: ReadonlyMap<string, string>): Draft {
  const holdsMarked = ({source = []}: Item) => source.some(({text}) => maskedWords.has(text));
  // The masks are for words as the tool gets them, which a shell's quoting may have changed.
  const plain = changeItems(draft, (item) =>
    item.inner?.shell && holdsMarked(item) && isQuoted(item) ? asPlainValues(item) : item,
  );
  return markValues(plain, (value, {source = [], inner}) => {
    if (inner) return undefined;
    const words = [...source.map(({text}) => text), value];
    const word = words.find((text) => maskedWords.has(text) && text.includes(value));
    if (word === undefined) return undefined;
    const [flag, masked = ''] = [word.slice(0, word.length - value.length), maskedWords.get(word)];
    return word.endsWith(value) && masked.startsWith(flag) ? masked.slice(flag.length) : MASK;
  });
}

const isQuoted = ({inner}: Item) =>
  inner?.shell !== 'words' || tokensOf(inner.spec, inner.draft).some(({text, typed = text}) => typed !== text);

function asPlainValues(host: Item): Item[] {
  const item = {...host, inner: undefined};
  const texts = innerTokens(host).map(({text}) => text);
  return host.kind === 'option' ? [withValues(item, texts)] : texts.map((text) => withValues(item, [text]));
}

/** The draft of a stored command, in which every mask stands for a secret again, even if the spec has changed. */
export function withMasksMarked(draft: Draft, secrets: readonly string[] = []): Draft {
  return secrets.length > 0 ? markValues(draft, (value) => (value.includes(MASK) ? value : undefined)) : draft;
}

/** `item` with the secrecy of the items that it replaces. What was shown of their values may be shown of its own. */
export function inheritSecrecy<Kind extends Item>(item: Kind, replaced: readonly Item[]): Kind {
  const earlier = replaced.flatMap(({masks}) => [...(masks?.values() ?? [])]);
  if (earlier.length === 0) return item;
  return markItem(item, (value) => {
    return value.includes(MASK) ? value : (earlier.find((masked) => masked !== MASK && fits(value, masked)) ?? MASK);
  });
}

const fits = (value: string, masked: string) =>
  value.startsWith(masked.slice(0, masked.indexOf(MASK))) &&
  value.endsWith(masked.slice(masked.lastIndexOf(MASK) + MASK.length));

type Masker = (value: string, item: Item) => string | undefined;

const markValues = (draft: Draft, masker: Masker) => changeItems(draft, (item) => markItem(item, masker));

function markItem<Kind extends Item>(item: Kind, masker: Masker): Kind {
  const masks = new Map(item.masks);
  for (const value of valuesOf(item)) {
    const masked = masker(value, item);
    if (masked?.includes(MASK)) masks.set(value, masked);
  }
  return masks.size > 0 ? {...item, masks} : item;
}

const isMask = (item: Item, value: string) => item.masks?.get(value) === value;

/** Whether a mask still stands where a secret belongs. */
export const holdsMask = (item: Item) => item.masks !== undefined && valuesOf(item).some((each) => isMask(item, each));

/** The items that lack their secrets, those of the commands inside too. */
export const maskedItems = (draft: Draft) => allItems(draft).filter(holdsMask);

/** `draft` with what `answer` gives in place of each mask. Undefined as soon as it gives nothing. */
export async function fillMasks(
  draft: Draft,
  answer: (name: string) => Promise<string | undefined>,
): Promise<Draft | undefined> {
  const filled: Item[] = [];
  for (const item of draft) {
    if (item.inner) {
      const inner = await fillMasks(item.inner.draft, answer);
      if (!inner) return undefined;
      filled.push({...item, inner: {...item.inner, draft: inner}});
      continue;
    }
    const masks = new Map<string, string>();
    const values: string[] = [];
    for (const stored of valuesOf(item)) {
      let [value = '', ...rests] = isMask(item, stored) ? stored.split(MASK) : [stored];
      for (const rest of rests) {
        const secret = await answer(secretName(item));
        if (secret === undefined) return undefined;
        value += secret + rest;
      }
      if (value !== stored) masks.set(value, stored);
      values.push(value);
    }
    filled.push(holdsMask(item) ? {...withValues(item, values), masks} : item);
  }
  return filled;
}

/** Stands among the names of secret fields for a secret anywhere else. */
const UNREAD_SECRET = 'unread';

/**
 * The words to store for a draft. A mask keeps the place of each secret. A tail that holds one joins the arguments,
 * where the mask can be filled in again.
 */
export function storedWords(spec: Spec, draft: Draft, tail: readonly string[] = []) {
  const tokens = tokensOf(spec, draft, tail);
  const secret = tokens.filter(({masked}) => masked !== undefined);
  const kept = secret.some(({role}) => role === 'tail') ? [] : [...tail];
  const names = secret.map(({item}) =>
    item && (item.masks || hasSecretType(item)) ? secretName(item) : UNREAD_SECRET,
  );
  return {
    args: tokens.slice(0, tokens.length - kept.length).map(({masked, text}) => masked ?? text),
    tail: kept,
    secrets: [...new Set(names)],
  };
}
