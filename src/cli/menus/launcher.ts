import {loadMenus} from '../../shortcuts/find.ts';
import type {Menu} from '../../shortcuts/model.ts';
import {UserError} from '../../system/error.ts';
import {choose} from '../../ui/chooser/choose.ts';
import type {ChooserState} from '../../ui/chooser/chooser.ts';
import {type Launch, launcherChoosing} from '../../ui/menu/launcher.ts';
import {compose} from '../compose.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {menusOf} from './load.ts';
import {attemptChoice, runMenu, warningNotice} from './menu.ts';

export async function runLauncher(context: Context): Promise<Outcome | undefined> {
  await context.session();
  const {menus, warnings} = await menusOf(context);
  const summaries = async () => (await import('../../infer/man/summaries.ts')).toolSummaries();
  for (let place: Partial<ChooserState<Launch>> = {notice: await warningNotice(context, warnings)}; ; ) {
    const session = await context.session();
    const chosen = await choose(session, launcherChoosing(menus, context.writing.dialect, summaries), place);
    if (!chosen) return undefined;
    const {action, value, state} = chosen;
    if (action !== 'choose' && 'command' in value) {
      const {manageSaved} = await import('../../ui/saved/manage.ts');
      place = {...state, notice: await manageSaved(session, action, value, context)};
      continue;
    }
    const {outcome, notice} = await attemptChoice(() => launch(context, value, menus));
    if (outcome) return outcome;
    place = {...state, notice};
  }
}

async function launch(context: Context, chosen: Launch, menus: Menu[]): Promise<Outcome | undefined> {
  if ('command' in chosen) return compose(context, chosen.command);
  if ('tool' in chosen) return compose(context, {tool: chosen.tool, args: [], tail: []});
  if ('allShortcuts' in chosen) return runMenu(context);
  const {runShortcut} = await import('./shortcut.ts');
  if ('menu' in chosen) return runShortcut(context, chosen);

  const {menuFile: file, shortcut: name, answers, tail} = chosen.earlier;
  const places = file === undefined ? menus : (await loadMenus({file, mayUse: async () => false})).menus;
  for (const menu of places) {
    const shortcut = menu.shortcuts.find((each) => each.name === name);
    if (shortcut) return runShortcut(context, {menu, shortcut}, answers, tail);
  }
  throw new UserError(`No menu here has @${name} any more.`);
}
