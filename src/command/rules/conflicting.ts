import type {Group} from '../../spec/model.ts';
import {conflictOf, excludedFlags, pickOneOf} from '../conflicts.ts';
import {type Command, flagsInForce, type OptionItem, optionItems} from '../draft.ts';
import {levelsOf} from '../levels.ts';
import type {Problem} from './problem.ts';

/** One for each option that an earlier one rules out, or that rules out an earlier one. */
export function conflictProblems({spec, draft}: Command): Problem[] {
  const levels = levelsOf(spec, draft);
  // The last of each option is the one in force: `--color --no-color` is off.
  const items = [...new Map(optionItems(draft).map((item) => [item.option, item])).values()];
  // Earlier items by their flags and groups, and by the flags that they exclude, so that no pair needs to be tried.
  const holding = new Map<string | Group, OptionItem>();
  const excluding = new Map<string, OptionItem>();

  return items.flatMap((item): Problem[] => {
    const group = pickOneOf(levels, item) ?? [];
    const rivals = [
      ...[excludedFlags(item), group].flat().flatMap((key) => holding.get(key) ?? []),
      ...flagsInForce(item).flatMap((flag) => excluding.get(flag) ?? []),
    ];
    for (const key of [flagsInForce(item), group].flat()) holding.set(key, item);
    for (const flag of excludedFlags(item)) {
      if (!item.option.inferred || !excluding.has(flag)) excluding.set(flag, item);
    }
    const binding = rivals.find((earlier) => conflictOf(levels, earlier, item) === 'written');
    const rival = binding ?? rivals[0];
    if (!rival) return [];
    const message = `${item.flag} conflicts with ${rival.flag}. Keep one.`;
    return [{severity: binding ? 'error' : 'warning', owner: item.option, message}];
  });
}
