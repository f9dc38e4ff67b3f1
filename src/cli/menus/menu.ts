import {Cancelled, UserError} from '../../system/error.ts';
import {warn} from '../../system/output.ts';
import {awaitKey} from '../../terminal/await-key.ts';
import {choose} from '../../ui/chooser/choose.ts';
import type {ChooserState} from '../../ui/chooser/chooser.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import {menuChoosing} from '../../ui/menu/shortcuts.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {menusOf} from './load.ts';
import type {MenuShortcut} from './shortcut.ts';

/** Shows the menu, runs what is chosen, and comes back, until the user leaves. */
export async function runMenu(context: Context): Promise<Outcome | undefined> {
  const {menus, warnings} = await menusOf(context);
  const choosing = menuChoosing(menus);
  for (let place: Partial<ChooserState<MenuShortcut>> = {notice: await warningNotice(context, warnings)}; ; ) {
    const chosen = await choose(await context.session(), choosing, place);
    if (!chosen) return undefined;
    const {runShortcut} = await import('./shortcut.ts');
    const {outcome, notice} = await attemptChoice(() => runShortcut(context, chosen.value));
    if (outcome?.printed || outcome?.leavesMenu) return outcome;
    if (outcome?.signal === 'SIGTERM' || outcome?.signal === 'SIGHUP') return outcome;
    if (outcome)
      await awaitKey(
        `[${outcome.status === 0 ? 'Done' : 'Failed'}, status ${outcome.status}] Press any key for the menu.`,
      );
    place = {focus: choosing.entries.findIndex(({value}) => value === chosen.value), notice};
  }
}

/** A failure becomes a notice on the list that the choice was made from. */
export async function attemptChoice(
  action: () => Promise<Outcome | undefined>,
): Promise<{outcome?: Outcome; notice?: Notice}> {
  try {
    return {outcome: await action()};
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof Cancelled) throw error;
    return {notice: {text: error.message, tone: 'error'}};
  }
}

/** The first warning is shown on the screen, and all of them after it. */
export async function warningNotice(context: Context, warnings: string[]): Promise<Notice | undefined> {
  await context.session();
  for (const warning of warnings) context.whenScreenIsFree(() => warn(warning));
  const [first] = warnings.flatMap((warning) => warning.split('\n'));
  return first === undefined
    ? undefined
    : {text: first + (warnings.length > 1 ? ` (And ${warnings.length - 1} more.)` : ''), tone: 'warning'};
}
