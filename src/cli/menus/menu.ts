import {chooseAction} from '../../catalogue/availability.ts';
import type {Menu, MenuShortcut} from '../../catalogue/model.ts';
import {choose} from '../../ui/chooser/choose.ts';
import type {ChooserState} from '../../ui/chooser/chooser.ts';
import {menuChoosing} from '../../ui/menu/shortcuts.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {attemptChoice, pauseAfter} from './attempt.ts';
import {menusToShow} from './load.ts';
import {verbOf} from './verb.ts';

/** Shows the menu, runs what is chosen, and comes back, until the user leaves. The launcher passes its own `menus`. */
export async function runMenu(context: Context, loaded?: Menu[]): Promise<Outcome | undefined> {
  const {menus, notice} = loaded ? {menus: loaded, notice: undefined} : await menusToShow(context);
  for (let place: Partial<ChooserState<MenuShortcut>> = {notice}; ; ) {
    // Made anew each time, as a run may have installed a tool or changed a file that a variable reads.
    const choosing = {
      ...menuChoosing(menus, context.writing.dialect, verbOf(context)),
      leave: loaded ? 'Back' : 'Quit',
    };
    const chosen = await choose(await context.session(), choosing, place);
    if (!chosen) return undefined;
    const {runShortcut} = await import('./shortcut.ts');
    const {outcome, notice} = await attemptChoice(context, () => runShortcut(context, chosen.value));
    if (outcome?.printed || outcome?.leavesMenu) return outcome;
    if (outcome?.signal === 'SIGTERM' || outcome?.signal === 'SIGHUP') return outcome;
    // Whoever leaves a subshell has read its output.
    if (outcome && chooseAction(chosen.value.shortcut).action.kind !== 'cd') await pauseAfter(outcome, 'for the menu');
    place = {focus: choosing.entries.findIndex(({value}) => value === chosen.value), notice};
  }
}
