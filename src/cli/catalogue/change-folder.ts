import {isatty} from 'node:tty';
import type {Prepared} from '../../catalogue/prepare.ts';
import {quoteLine} from '../../shell/quote.ts';
import {reasonOf, UserError} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {visible} from '../../text/visible.ts';
import type {Context} from '../context.ts';
import {finishJobs} from '../finish.ts';
import {hasSecret, runInTerminal} from '../jobs.ts';
import type {Outcome} from '../outcome.ts';

const OPEN_SHELL = `cd -- "$1" && exec "\${SHELL:-/bin/sh}"`;

/** A child cannot move its parent. The shell integration does it for us; without that, a new shell opens there. */
export async function changeFolder(context: Context, folder: string, {line, shownLine}: Prepared): Promise<Outcome> {
  const {place, printing} = context;
  const {before = '', after = ''} = context.writing;
  if (printing && !place)
    return finishJobs(context, [{argv: ['cd', folder], line: before + line + after, shownLine}], true);
  const subshell = (shell: string) => ({
    argv: [shell, '-c', OPEN_SHELL, 'optui', folder],
    line,
    shownLine,
    record: false,
  });
  if (printing) return finishJobs(context, [subshell('sh')], true);
  const [details] = await context.target.stat([folder]);
  if (details?.kind !== 'directory')
    throw new UserError(`Cannot go to ${visible(folder)}: there is no such folder${place ? ` on ${place}` : ''}.`);
  context.closeScreen();
  if (context.handover && !place) {
    try {
      if (context.interactive && !hasSecret({line, shownLine})) {
        context.handover.addToHistory((dialect) => quoteLine(['cd', folder], dialect));
      }
      context.handover.changeFolder(folder);
      if (isatty(2)) tell(`$ ${visible(shownLine)}`);
      return {status: 0, leavesMenu: true};
    } catch (error) {
      tell(`optui: warning: cannot hand the folder to your shell: ${reasonOf(error)}.`);
    }
  }
  tell(`optui: opening a ${place ? `shell on ${place},` : 'subshell'} in ${visible(folder)}\nType exit to leave it.`);
  return runInTerminal(context, [subshell('/bin/sh')]);
}
