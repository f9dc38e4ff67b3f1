import {choose} from '../../ui/chooser/choose.ts';
import type {ChooserState} from '../../ui/chooser/chooser.ts';
import {type Launch, launcherChoosing} from '../../ui/menu/launcher.ts';
import {ToolList} from '../../ui/menu/tools.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {menusToShow} from './load.ts';
import {verbOf} from './verb.ts';

export async function runLauncher(context: Context): Promise<Outcome | undefined> {
  await context.session();
  const {menus, notice} = await menusToShow(context);
  const tools = new ToolList(() => import('../../infer/man/summaries.ts'));
  for (let place: Partial<ChooserState<Launch>> = {notice}; ; ) {
    const choosing = launcherChoosing(menus, tools, context.writing.dialect, verbOf(context));
    const chosen = await choose(await context.session(), choosing, place);
    if (!chosen) return undefined;
    const {outcome, notice} = await (await import('./launch.ts')).launch(context, chosen, menus);
    if (outcome) return outcome;
    place = {query: chosen.state.query, focus: chosen.state.focus, notice};
  }
}
