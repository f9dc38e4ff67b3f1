import {groupBy} from '../system/group-by.ts';
import type {Draft, Item} from './draft.ts';
import {inheritSecrecy} from './secrets.ts';

/**
 * Puts `wanted` where `present` stand in the draft, or at `place()` if there are none. An item with the same `keyOf`
 * as a wanted one is kept as it was typed, and dropping one leaves the others in their places.
 */
export function replaceItems<Kind extends Item>(
  draft: Draft,
  present: readonly Kind[],
  wanted: readonly Kind[],
  keyOf: (item: Kind) => string,
  place: () => number,
): Draft {
  if (present.length === 0) {
    const index = place();
    return [...draft.slice(0, index), ...wanted, ...draft.slice(index)];
  }
  const unused = groupBy(present.toReversed(), keyOf);
  const same = wanted.map((item) => unused.get(keyOf(item))?.pop());
  const replacedSecrets = [...unused.values()].flat().filter(({masks}) => masks);
  const next = wanted.map((item, index) => same[index] ?? inheritSecrecy(item, replacedSecrets));
  const kept = new Set(next);
  const dropped = new Set<Item>(
    present.filter((item) => !kept.has(item)).slice(0, Math.max(0, present.length - next.length)),
  );
  const filled = present.filter((item) => !dropped.has(item));
  const replacements = new Map<Item, Item[]>(
    filled.map((item, index) => [item, next.slice(index, index === filled.length - 1 ? undefined : index + 1)]),
  );
  return draft.flatMap((item) => (dropped.has(item) ? [] : (replacements.get(item) ?? item)));
}
