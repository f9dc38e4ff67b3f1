import {assertAvailable} from '../../catalogue/availability.ts';
import {currentVersion} from '../../catalogue/catalogue.ts';
import {formWords, isFilledInForm, labelOf} from '../../catalogue/describe.ts';
import type {Menu, NamedCommand} from '../../catalogue/model.ts';
import {jobsOf, type Prepared, prepareShortcut} from '../../catalogue/prepare.ts';
import {realPath} from '../../store/real-path.ts';
import type {Context} from '../context.ts';
import {finishJobs} from '../finish.ts';
import type {Outcome} from '../outcome.ts';
import {recorded} from '../record.ts';
import {changeFolder} from './change-folder.ts';
import type {PerHost} from './on-hosts.ts';
import {prepareByAsking} from './prepare.ts';
import type {FormWords} from './through-tool.ts';

export interface RunRequest {
  /** From `NAME=VALUE` words. */
  given?: Record<string, string[]>;
  tail?: string[];
  /** A stored command or a recipe skips its form, unless something is wrong with it. */
  atOnce?: boolean;
  /** Where the shortcut of an earlier run is looked for. */
  menus?: Menu[];
}

/** The one way to run a recipe, a shortcut, a preset or an earlier command. Undefined where the user backs out. */
export async function runCommand(
  context: Context,
  chosen: NamedCommand,
  {menus = [], atOnce = false, ...request}: RunRequest = {},
): Promise<Outcome | undefined> {
  const command = await currentVersion(chosen, menus);
  const earlier = command.lastRun && 'shortcut' in command.lastRun ? command.lastRun : undefined;
  const {given = earlier?.answers ?? {}, tail = earlier?.tail ?? []} = request;
  if (!context.isFleet && !context.printing) await assertAvailable(command, labelOf(command), context.target);

  const throughTool = async (words: FormWords) => {
    const runOther = (recipe: NamedCommand) => runCommand(context, recipe);
    return (await import('./through-tool.ts')).throughTool(context, command, words, {given, atOnce, runOther});
  };
  if (isFilledInForm(command))
    return throughTool({argv: formWords(command), tail: [...(command.saved?.tail ?? []), ...tail], secrets: new Map()});

  const prepared = context.isFleet
    ? await (await import('./on-hosts.ts')).prepareForHosts(context, command, {given, tail})
    : await prepareByAsking(context, command, {given, tail}, prepareShortcut);
  // Each host works out its own line, so the last one is no promise.
  const promised = context.isFleet ? undefined : earlier?.line;
  if (!prepared || !(await isConfirmed(context, command, prepared.shownLine, promised))) return undefined;
  if (prepared.kind === 'form') return throughTool(prepared);
  if (!context.interactive) return carryOut(context, prepared, command);
  const {answers, shownLine: line, secretTexts} = prepared;
  const menuFile = earlier ? earlier.menuFile : command.pipeline ? undefined : context.flags.menu;
  // A mask must never reach a command, so a tail that holds a secret is not kept.
  const storedTail = tail.some((word) => secretTexts.some((secret) => word.includes(secret))) ? [] : tail;
  const entry = {
    shortcut: command.name,
    menuFile: menuFile && realPath(menuFile),
    recipe: command.pipeline,
    answers,
    tail: storedTail,
    line,
  };
  return recorded(entry, () => carryOut(context, prepared, command));
}

/**
 * Asks where the command is dangerous, is an example that nobody has checked for that, or is no longer the line that
 * its row in the history `promised`.
 */
async function isConfirmed(
  context: Context,
  command: NamedCommand,
  shownLine: string,
  promised = shownLine,
): Promise<boolean> {
  const {danger, source} = command;
  if (!context.interactive || context.printing || (!danger && !source && promised === shownLine)) return true;
  const [{confirm, confirmDanger}, {linePreview}] = await Promise.all([
    import('../../ui/chooser/choose.ts'),
    import('../../ui/kit/preview.ts'),
  ]);
  const session = await context.session();
  const preview = (columns: number) => linePreview(shownLine, columns);
  if (danger) return (await confirmDanger(session, [`${labelOf(command)}: ${danger}`], preview)) ?? false;
  const question = source
    ? {title: 'Run this example?', text: `It comes from ${source}, and optui has not checked what it does.`}
    : {title: `${labelOf(command)} gives another command now. Run it?`, text: `Last time: ${promised}`};
  return (await confirm(session, {...question, yes: 'run it', no: 'go back', preview})) ?? false;
}

async function carryOut(context: Context, prepared: Prepared | PerHost, command: NamedCommand): Promise<Outcome> {
  const dangers = command.danger ? [`${labelOf(command)}: ${command.danger}`] : [];
  if (prepared.kind === 'per host')
    return (await import('../hosts/finish.ts')).finishOnHosts(context, prepared, context.printing, dangers);
  if (prepared.kind === 'cd') return changeFolder(context, prepared.folder, prepared);
  const {before = '', after = ''} = prepared.kind === 'steps' ? {} : context.writing;
  const jobs = jobsOf(prepared, command).map((job) => ({...job, line: before + job.line + after}));
  return finishJobs(context, jobs, context.printing, dangers);
}
