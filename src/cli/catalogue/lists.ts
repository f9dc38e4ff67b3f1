// The two screens that list commands: the launcher and the menu.
import {chooseAction} from '../../catalogue/availability.ts';
import type {Menu, NamedCommand} from '../../catalogue/model.ts';
import type {Upkeep} from '../../ui/catalogue/actions.ts';
import {isCommand, type Launch, launcherChoosing} from '../../ui/catalogue/launcher.ts';
import {menuChoosing} from '../../ui/catalogue/menu.ts';
import {ToolList} from '../../ui/catalogue/tools.ts';
import {choose} from '../../ui/chooser/choose.ts';
import type {Chosen, Place} from '../../ui/chooser/model.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import {compose} from '../compose.ts';
import type {Context} from '../context.ts';
import {copyLine} from '../copy.ts';
import {openSaved} from '../open-tool.ts';
import type {Outcome} from '../outcome.ts';
import {attemptChoice, offerReport} from './attempt.ts';
import {listStyle} from './list-style.ts';
import {menusToShow} from './load.ts';

/** Comes back until something has been run or printed. */
export async function runLauncher(context: Context): Promise<Outcome | undefined> {
  await context.session();
  const {menus, notice} = await menusToShow(context);
  const tools = new ToolList(() => import('../../infer/man/summaries.ts'));
  for (let place: Place = {notice}; ; ) {
    const choosing = launcherChoosing(menus, tools, await listStyle(context, menus));
    const chosen = await choose(await context.session(), choosing, place);
    if (!chosen) return undefined;
    const {outcome, notice} = await launch(context, chosen, menus);
    if (outcome) return outcome;
    place = {...chosen.place, notice};
  }
}

async function launch(
  context: Context,
  {action, value, place}: Chosen<Launch, Upkeep | 'run'>,
  menus: Menu[],
): Promise<{outcome?: Outcome; notice?: Notice}> {
  if (value.kind === 'hosts') return changeHosts(context);
  if (!isCommand(value)) {
    return attemptChoice(context, () =>
      value.kind === 'tool' ? compose(context, {tool: value.name, args: [], tail: []}) : runMenu(context, menus),
    );
  }
  if (action === 'choose' || action === 'run') {
    const {withMentioned} = await import('../../catalogue/mentioned.ts');
    return attemptRun(context, withMentioned(value, place.query?.text), menus, action === 'run');
  }
  const {manage} = await import('../../ui/catalogue/manage.ts');
  const notice = await manage(await context.session(), action, value, {
    writing: context.writing,
    copy: (line) => copyLine(context, line),
    invocationOf: async (saved) => (await openSaved(context, saved)).invocation,
  });
  return {notice};
}

/** Runs what is chosen and comes back, until the user leaves. The launcher passes the menus that it has `loaded`. */
export async function runMenu(context: Context, loaded?: Menu[]): Promise<Outcome | undefined> {
  const {menus, notice} = loaded ? {menus: loaded, notice: undefined} : await menusToShow(context);
  for (let place: Place = {notice}; ; ) {
    // Made anew each time, as a run may have installed a tool or changed a file that a variable reads.
    const choosing = {...menuChoosing(menus, await listStyle(context, menus)), escape: loaded ? 'Back' : 'Quit'};
    const chosen = await choose(await context.session(), choosing, place);
    if (!chosen) return undefined;
    if (chosen.value === 'hosts') {
      place = {...chosen.place, notice: (await changeHosts(context)).notice};
      continue;
    }
    const earlier = context.results.length;
    context.offersReport = true;
    const {outcome, notice} = await attemptRun(context, chosen.value, menus);
    context.offersReport = false;
    if (outcome?.printed || outcome?.leavesMenu) return outcome;
    if (outcome?.signal === 'SIGTERM' || outcome?.signal === 'SIGHUP') return outcome;
    // Whoever leaves a subshell has read its output.
    const pauses = outcome && !outcome.wasShown && chooseAction(chosen.value).action.kind !== 'cd';
    const saved = pauses ? await offerReport(outcome, context.results.slice(earlier)) : undefined;
    place = {focus: choosing.entries.findIndex(({value}) => value === chosen.value), notice: notice ?? saved};
  }
}

async function changeHosts(context: Context) {
  const {pickHosts} = await import('../hosts/pick.ts');
  return attemptChoice(context, () => pickHosts(context, async () => undefined));
}

async function attemptRun(context: Context, command: NamedCommand, menus: Menu[], atOnce = false) {
  const {runCommand} = await import('./run.ts');
  return attemptChoice(context, () => runCommand(context, command, {menus, atOnce}));
}
