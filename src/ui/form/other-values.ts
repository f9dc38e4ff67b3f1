import {type Draft, isLive, isNegated, valuesOf} from '../../command/draft.ts';
import {hasSecretType} from '../../command/masking.ts';
import {pathFrom} from '../../system/which.ts';
import type {OtherValues} from '../../values/live.ts';

/** What live values may know of a draft. A word that a shell has yet to expand has no known value, so it is left out. */
export function otherValues(draft: Draft): OtherValues {
  const named = new Map<string, string[]>();
  let folder: string | undefined;
  for (const item of draft) {
    if ((item.kind !== 'option' && item.kind !== 'operand') || item.masks || hasSecretType(item) || isLive(item))
      continue;
    if (item.kind === 'option' && isNegated(item)) continue;
    const names = item.kind === 'option' ? [...item.option.flags, item.option.value?.name] : [item.operand.name];
    for (const name of names) {
      if (name !== undefined && !named.get(name)?.push(...valuesOf(item))) named.set(name, [...valuesOf(item)]);
    }
    const [path] = item.kind === 'option' && item.option.value?.changesFolder ? item.values : [];
    if (path) folder = pathFrom(folder, path);
  }
  return {named, folder};
}
