import type {Option} from '../spec/model.ts';
import {isNegated, type OptionItem} from './draft.ts';
import type {Level} from './levels.ts';

/** Whether two options exclude each other, by a written rule or only by a guessed one. */
export function conflictOf(levels: Level[], a: OptionItem, b: OptionItem): 'written' | 'inferred' | undefined {
  if (a.option === b.option) return undefined;
  const rules = [namesConflict(a, b), namesConflict(b, a), sharedPickOne(levels, a, b)].filter(
    (rule) => rule !== undefined,
  );
  if (rules.length === 0) return undefined;
  return rules.some(({inferred}) => !inferred) ? 'written' : 'inferred';
}

function namesConflict(a: OptionItem, b: OptionItem): Option | undefined {
  const flags = isNegated(b) ? [b.flag] : b.option.flags;
  return !isNegated(a) && a.option.conflicts?.some((flag) => flags.includes(flag)) ? a.option : undefined;
}

function sharedPickOne(levels: Level[], a: OptionItem, b: OptionItem): {inferred?: true} | undefined {
  const {group} = a.option;
  if (group === undefined || group !== b.option.group || isNegated(a) || isNegated(b)) return undefined;
  return levels.find(
    ({spec}) =>
      spec.groups?.some(({name, pickOne}) => pickOne && name === group) &&
      [a, b].every(({option}) => spec.options?.includes(option)),
  )?.spec;
}
