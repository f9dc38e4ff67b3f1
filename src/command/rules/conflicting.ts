import {conflictOf} from '../conflicts.ts';
import {type Invocation, optionItems} from '../draft.ts';
import {levelsOf} from '../levels.ts';
import type {Problem} from './problem.ts';

export function conflictProblems({spec, draft}: Invocation): Problem[] {
  const levels = levelsOf(spec, draft);
  // The last of each option is the one in force: `--color --no-color` is off.
  const items = [...new Map(optionItems(draft).map((item) => [item.option, item])).values()];
  return items.flatMap((item, index) =>
    items.slice(0, index).flatMap((earlier): Problem[] => {
      const conflict = conflictOf(levels, earlier, item);
      if (!conflict) return [];
      const message = `${item.flag} conflicts with ${earlier.flag}. Keep one.`;
      return [{severity: conflict === 'written' ? 'error' : 'warning', owner: item.option, message}];
    }),
  );
}
