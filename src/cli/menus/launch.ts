import {loadMenus} from '../../catalogue/find.ts';
import type {Menu} from '../../catalogue/model.ts';
import {UserError} from '../../system/error.ts';
import type {Chosen} from '../../ui/chooser/chooser.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import type {Launch, LaunchAction, ShortcutRun} from '../../ui/menu/launcher.ts';
import type {Saved} from '../../ui/saved/entries.ts';
import {compose} from '../compose.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {attemptChoice} from './attempt.ts';
import {openSaved} from './open-saved.ts';

/** Does what was chosen in the launcher. With no outcome, the launcher comes back. */
export async function launch(
  context: Context,
  {action, value}: Chosen<Launch, LaunchAction>,
  menus: Menu[],
): Promise<{outcome?: Outcome; notice?: Notice}> {
  if (action === 'choose' || !('command' in value)) return attemptChoice(context, () => open(context, value, menus));
  if (action === 'run') return attemptChoice(context, () => runAtOnce(context, value));
  const {manageSaved} = await import('../../ui/saved/manage.ts');
  const notice = await manageSaved(await context.session(), action, value, {
    writing: context.writing,
    copy: (line) => context.copy(line),
    invocationOf: async (command) => (await openSaved(context, command)).invocation,
  });
  return {notice};
}

async function open(context: Context, chosen: Launch, menus: Menu[]): Promise<Outcome | undefined> {
  if ('tool' in chosen) return compose(context, {tool: chosen.tool, args: [], tail: []});
  if ('allShortcuts' in chosen) return (await import('./menu.ts')).runMenu(context, menus);
  if ('earlier' in chosen) return runAgain(context, chosen.earlier, menus);
  if ('menu' in chosen) return (await import('./shortcut.ts')).runShortcut(context, chosen);
  const {throughForm} = await import('../form.ts');
  return throughForm(context, await openSaved(context, chosen.command), chosen.command.secrets);
}

async function runAtOnce(context: Context, {command, preset}: Saved): Promise<Outcome | undefined> {
  return (await import('./run-saved.ts')).runSaved(context, preset ? `@${preset}` : command.tool, command);
}

async function runAgain(context: Context, earlier: ShortcutRun, menus: Menu[]): Promise<Outcome | undefined> {
  const {menuFile: file, shortcut: name, answers: given, tail, line: promised} = earlier;
  const {runShortcut} = await import('./shortcut.ts');
  for (const menu of file === undefined ? menus : (await loadMenus({file, mayUse: async () => false})).menus) {
    const shortcut = menu.shortcuts.find((each) => each.name === name);
    if (shortcut) return runShortcut(context, {menu, shortcut}, {given, tail, promised, menuFile: file});
  }
  throw new UserError(`No menu here has @${name} any more.`);
}
