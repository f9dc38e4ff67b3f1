import type {Context} from './context.ts';

/** Copies the line that runs a command, here or on the chosen hosts. Gives the notice to show. */
export async function copyLine(context: Context, own: string): Promise<string> {
  const line = context.place ? (await import('./hosts/lines.ts')).linesOnHosts(context, own) : own;
  const session = await context.session();
  session.terminal.copy(line);
  const {copyLocally} = await import('../run/clipboard.ts');
  const copier = await session.during(copyLocally(line));
  return copier ? `Copied, through ${copier} and the terminal.` : 'Copied, if this terminal allows it (OSC 52).';
}
