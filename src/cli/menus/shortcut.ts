import {chooseAction, inventoryOf} from '../../catalogue/availability.ts';
import type {MenuShortcut, Shortcut} from '../../catalogue/model.ts';
import type {Prepared} from '../../catalogue/prepare.ts';
import {realPath} from '../../store/real-path.ts';
import {EXIT, UserError} from '../../system/error.ts';
import type {Context} from '../context.ts';
import {finishJobs, type Outcome} from '../finish.ts';
import {recorded} from '../record.ts';
import {changeFolder} from './change-folder.ts';
import {prepareByAsking} from './prepare.ts';

export interface ShortcutRequest {
  given?: Record<string, string[]>;
  tail?: string[];
  /** The line that the user was shown, from an earlier run. */
  promised?: string;
  /** The `--menu` that has it. */
  menuFile?: string;
}

/** Undefined where the user backs out of a question. */
export async function runShortcut(
  context: Context,
  chosen: MenuShortcut,
  {given = {}, tail = [], promised, menuFile = context.flags.menu}: ShortcutRequest = {},
): Promise<Outcome | undefined> {
  const {shortcut} = chosen;
  const {unavailable} = chooseAction(shortcut, await inventoryOf([shortcut], context.target));
  if (unavailable && !context.printing)
    throw new UserError(`@${shortcut.name} cannot run: ${unavailable}.`, EXIT.notFound);
  const prepared = await prepareByAsking(context, chosen, given, tail);
  if (!prepared || !(await isConfirmed(context, shortcut, prepared, promised))) return undefined;
  if (prepared.kind === 'form') return (await import('./form-shortcut.ts')).openFormShortcut(context, prepared);
  if (!context.interactive) return carryOut(context, prepared);
  const {answers, shownLine: line} = prepared;
  const entry = {shortcut: shortcut.name, menuFile: menuFile && realPath(menuFile), answers, tail, line};
  return recorded(entry, () => carryOut(context, prepared));
}

async function isConfirmed(
  context: Context,
  {danger, name}: Shortcut,
  {shownLine}: Prepared,
  promised = shownLine,
): Promise<boolean> {
  if (!context.interactive || context.printing || (!danger && promised === shownLine)) return true;
  const [{confirm, confirmDanger}, {linePreview}] = await Promise.all([
    import('../../ui/chooser/choose.ts'),
    import('../../ui/kit/preview.ts'),
  ]);
  const session = await context.session();
  const preview = (columns: number) => linePreview(shownLine, columns);
  if (danger) return (await confirmDanger(session, [`@${name}: ${danger}`], preview)) ?? false;
  const title = `@${name} gives another command now. Run it?`;
  return (
    (await confirm(session, {title, text: `Last time: ${promised}`, yes: 'run it', no: 'go back', preview})) ?? false
  );
}

function carryOut(context: Context, prepared: Prepared): Promise<Outcome> {
  const {line, shownLine} = prepared;
  if (prepared.kind === 'cd' && !context.printing) return changeFolder(context, prepared.folder, shownLine);
  const {before = '', after = ''} = context.writing;
  const argv = prepared.kind === 'cd' ? ['cd', prepared.folder] : prepared.argv;
  return finishJobs(context, [{argv, line: before + line + after, shownLine}], context.printing);
}
