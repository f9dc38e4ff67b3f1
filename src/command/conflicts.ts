import type {Group, Spec} from '../spec/model.ts';
import {onceFor} from '../system/once-for.ts';
import {flagsInForce, isNegated, type OptionItem} from './draft.ts';
import type {Level} from './levels.ts';

/** Whether two options exclude each other, by a written rule or only by a guessed one. */
export function conflictOf(levels: Level[], a: OptionItem, b: OptionItem): 'written' | 'inferred' | undefined {
  if (a.option === b.option) return undefined;
  const group = pickOneOf(levels, a);
  const rules = [
    excludes(a, b) && a.option,
    excludes(b, a) && b.option,
    group !== undefined && group === pickOneOf(levels, b) && group,
  ].filter((rule) => rule !== false);
  if (rules.length === 0) return undefined;
  return rules.some(({inferred}) => !inferred) ? 'written' : 'inferred';
}

export const excludedFlags = (item: OptionItem) => (isNegated(item) ? [] : (item.option.conflicts ?? []));

const excludes = (a: OptionItem, b: OptionItem) => excludedFlags(a).some((flag) => flagsInForce(b).includes(flag));

/** The group in which `item` leaves room for no other option. */
export function pickOneOf(levels: Level[], item: OptionItem): Group | undefined {
  return isNegated(item) ? undefined : levels.map(({spec}) => pickOneGroups(spec).get(item.option)).find(Boolean);
}

const pickOneGroups = onceFor(({groups = [], options = []}: Spec) => {
  const named = new Map(groups.filter(({pickOne}) => pickOne).map((group) => [group.name, group]));
  return new Map(named.size > 0 ? options.map((option) => [option, named.get(option.group ?? '')]) : []);
});
