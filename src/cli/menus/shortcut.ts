import {describeShortcut} from '../../shortcuts/describe.ts';
import type {Menu, Shortcut} from '../../shortcuts/model.ts';
import {type Context as Asking, type Prepared, prepareShortcut} from '../../shortcuts/prepare.ts';
import {realPath} from '../../store/real-path.ts';
import {EXIT, UserError} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {compose} from '../compose.ts';
import type {Context} from '../context.ts';
import {finishJobs, type Outcome} from '../finish.ts';
import {recorded} from '../record.ts';
import {changeFolder} from './change-folder.ts';

export interface MenuShortcut {
  menu: Menu;
  shortcut: Shortcut;
}

class BackedOut extends Error {}

/** Undefined where the user backs out of a question. */
export async function runShortcut(
  context: Context,
  {menu, shortcut}: MenuShortcut,
  given: Record<string, string[]> = {},
  tail: string[] = [],
): Promise<Outcome | undefined> {
  const {unavailable} = describeShortcut(shortcut, menu);
  if (unavailable && !context.printing)
    throw new UserError(`@${shortcut.name} cannot run: ${unavailable}.`, EXIT.notFound);
  const ask: Asking['ask'] = async (question, preview) => {
    const {askQuestion} = await import('../../ui/menu/question.ts');
    const answer = await askQuestion(await context.session(), shortcut, question, preview);
    if (!answer) throw new BackedOut();
    return [...answer];
  };
  const trace = (line: string) => context.whenScreenIsFree(() => tell(`optui: ${line}`));
  const asking = {
    given,
    tail,
    dialect: context.writing.dialect,
    ask: context.interactive ? ask : undefined,
    trace: context.flags.debug ? trace : undefined,
  };
  const prepared = await prepareShortcut(shortcut, menu, asking).catch((error) => {
    if (!(error instanceof BackedOut)) throw error;
  });
  if (!prepared || !(await isConfirmed(context, shortcut, prepared))) return undefined;

  if (prepared.kind === 'form') {
    const [tool = '', ...args] = prepared.argv;
    return compose(context, {tool, args, tail: prepared.tail});
  }
  if (!context.interactive) return carryOut(context, prepared);
  const {answers, shownLine: line} = prepared;
  const menuFile = context.flags.menu === undefined ? undefined : realPath(context.flags.menu);
  return recorded({shortcut: shortcut.name, menuFile, answers, tail, line}, () => carryOut(context, prepared));
}

async function isConfirmed(context: Context, {danger, name}: Shortcut, {shownLine}: Prepared): Promise<boolean> {
  if (!danger || !context.interactive || context.printing) return true;
  const [{confirmDanger}, {linePreview}] = await Promise.all([
    import('../../ui/chooser/choose.ts'),
    import('../../ui/kit/preview.ts'),
  ]);
  return (
    (await confirmDanger(await context.session(), [`@${name}: ${danger}`], (columns) =>
      linePreview(shownLine, columns),
    )) ?? false
  );
}

function carryOut(context: Context, prepared: Prepared): Promise<Outcome> {
  if (prepared.kind === 'cd' && !context.printing) return changeFolder(context, prepared.folder);
  const {before = '', after = ''} = context.writing;
  const argv = prepared.kind === 'cd' ? ['cd', prepared.folder] : prepared.argv;
  return finishJobs(
    context,
    [{argv, line: before + prepared.line + after, shownLine: prepared.shownLine}],
    context.printing,
  );
}
