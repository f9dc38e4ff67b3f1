import {isTrusted, trust} from '../store/trust.ts';
import {Cancelled, reasonOf} from '../system/error.ts';
import {shortenHome} from '../system/folders.ts';
import {warn} from '../system/output.ts';
import {decodeText} from '../text/decode.ts';
import type {Context} from './context.ts';

/** Whether a file found in the current folder may be used. It can hold commands, so its content is shown first. */
export async function mayUseLocalFile(context: Context, file: string, content: Buffer): Promise<boolean> {
  if (await isTrusted(file, content)) return true;
  const name = shortenHome(file);
  const session = context.interactive ? await context.session().catch(() => undefined) : undefined;
  if (!session) {
    warn(`${name} is not trusted, and was skipped. Run optui here without --yes to review it.`);
    return false;
  }
  const {confirm} = await import('../ui/chooser/choose.ts');
  const text = `${name} can hold commands. Trust it only if you know where it came from; a change to it asks again.\n\n${decodeText(content).trimEnd()}`;
  const agreed = await confirm(session, {
    title: 'Trust this file?',
    text,
    yes: 'trust this content',
    no: 'skip it this time',
  });
  if (agreed === undefined) throw new Cancelled();
  if (agreed) await trust(file, content).catch((error) => context.whenScreenIsFree(() => warn(reasonOf(error))));
  return agreed;
}
