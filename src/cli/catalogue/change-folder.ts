import {writeFileSync} from 'node:fs';
import {isatty} from 'node:tty';
import {reasonOf, UserError} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {isFolder} from '../../system/which.ts';
import {encodeBytes} from '../../text/bytes.ts';
import {visible} from '../../text/visible.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';

/** A child cannot move its parent. The shell integration does it for us; without that, a new shell opens there. */
export async function changeFolder(context: Context, folder: string, shownLine: string): Promise<Outcome> {
  if (!isFolder(folder)) throw new UserError(`Cannot go to ${visible(folder)}: there is no such folder.`);
  context.closeScreen();
  if (context.cdFile) {
    try {
      writeFileSync(context.cdFile, encodeBytes(folder), {flag: 'r+'});
      if (isatty(2)) tell(`$ ${visible(shownLine)}`);
      return {status: 0, leavesMenu: true};
    } catch (error) {
      tell(`optui: warning: cannot hand the folder to your shell: ${reasonOf(error)}.`);
    }
  }
  tell(`optui: opening a subshell in ${visible(folder)}\nType exit to leave it.`);
  const {runChild} = await import('../../run/child.ts');
  return runChild(['/bin/sh', '-c', 'cd -- "$1" && exec "$2"', 'optui', folder, process.env.SHELL || '/bin/sh']);
}
