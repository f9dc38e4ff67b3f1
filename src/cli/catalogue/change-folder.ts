import {isatty} from 'node:tty';
import type {Prepared} from '../../catalogue/prepare.ts';
import {quoteLine} from '../../shell/quote.ts';
import {reasonOf, UserError} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {isFolder} from '../../system/which.ts';
import {visible} from '../../text/visible.ts';
import type {Context} from '../context.ts';
import {hasSecret, type Outcome, runHere} from '../finish.ts';

/** A child cannot move its parent. The shell integration does it for us; without that, a new shell opens there. */
export async function changeFolder(context: Context, folder: string, {line, shownLine}: Prepared): Promise<Outcome> {
  if (!isFolder(folder)) throw new UserError(`Cannot go to ${visible(folder)}: there is no such folder.`);
  context.closeScreen();
  if (context.handover) {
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
  tell(`optui: opening a subshell in ${visible(folder)}\nType exit to leave it.`);
  const argv = ['/bin/sh', '-c', 'cd -- "$1" && exec "$2"', 'optui', folder, process.env.SHELL || '/bin/sh'];
  return runHere(context, [{argv, line, shownLine, record: false}]);
}
