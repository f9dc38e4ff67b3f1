import {statOf, which} from '../system/which.ts';
import {listed} from '../text/suggest.ts';
import type {Action, Shortcut} from './model.ts';

/** The first alternative that can work here. Where none can, the first of all, so that it can still be printed. */
export function chooseAction({actions}: Shortcut): {action: Action; unavailable?: string} {
  const missing = new Set<string>();
  for (const action of actions) {
    const need = action.needs.find((each) => !(each.includes('/') ? statOf(each) : which(each)));
    if (need === undefined) return {action};
    missing.add(need);
  }
  const [only = ''] = missing;
  const lacks = `${only} ${only.includes('/') ? 'does not exist' : 'is not installed'}`;
  return {action: actions[0], unavailable: missing.size > 1 ? `needs ${listed([...missing], 'or')}` : lacks};
}

export function interpreterOf({interpreter}: Pick<Shortcut, 'interpreter'>): string {
  return interpreter && which(interpreter) ? interpreter : 'sh';
}
