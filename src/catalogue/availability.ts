import {EXIT, UserError} from '../system/error.ts';
import {statOf, which} from '../system/which.ts';
import type {Target} from '../target/target.ts';
import {listed} from '../text/suggest.ts';
import type {Action, Shortcut} from './model.ts';

/** Whether a machine has a program or a path. */
export type Inventory = (need: string) => boolean;

const isPath = (need: string) => need.includes('/');

/** For lists that are drawn at once. A run asks its target, with `inventoryOf`. */
const thisMachineHas: Inventory = (need) => Boolean(isPath(need) ? statOf(need) : which(need));

/** Looks for all that the shortcuts need at once. */
export async function inventoryOf(shortcuts: readonly Shortcut[], target: Target): Promise<Inventory> {
  const needs = shortcuts.flatMap(({actions, interpreter}) =>
    [...actions.flatMap(({needs}) => needs), interpreter ?? []].flat(),
  );
  const [paths, programs] = [needs.filter(isPath), needs.filter((need) => !isPath(need))];
  const found = (await Promise.all([target.stat(paths), target.which(programs)])).flat();
  const present = new Set([...paths, ...programs].filter((_, index) => found[index]));
  return (need) => present.has(need);
}

/** The first alternative that can work. Where none can, the first of all, so that it can still be printed. */
export function chooseAction({actions}: Shortcut, has = thisMachineHas): {action: Action; unavailable?: string} {
  const missing = new Set<string>();
  for (const action of actions) {
    const need = action.needs.find((each) => !has(each));
    if (need === undefined) return {action};
    missing.add(need);
  }
  const [only = ''] = missing;
  const lacks = `${only} ${isPath(only) ? 'does not exist' : 'is not installed'}`;
  return {action: actions[0], unavailable: missing.size > 1 ? `needs ${listed([...missing], 'or')}` : lacks};
}

export async function assertAvailable(shortcut: Shortcut, label: string, target: Target): Promise<void> {
  const {unavailable} = chooseAction(shortcut, await inventoryOf([shortcut], target));
  if (unavailable) throw new UserError(`${label} cannot run: ${unavailable}.`, EXIT.notFound);
}

/** The shortcut without an interpreter that the machine lacks, so that `sh` runs its scripts. */
export function withInstalledInterpreter(shortcut: Shortcut, has = thisMachineHas): Shortcut {
  return shortcut.interpreter && !has(shortcut.interpreter) ? {...shortcut, interpreter: undefined} : shortcut;
}
