import type {Prepared} from '../../catalogue/prepare.ts';
import {markSecrets} from '../../command/secrets.ts';
import {withoutForm} from '../compose.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {openTool} from '../open-tool.ts';

/** What is a secret to the menu stays one in the form, and so in the history, whatever the tool's spec says. */
export async function openFormShortcut(
  context: Context,
  {argv: [tool = '', ...args], tail, secrets}: Extract<Prepared, {kind: 'form'}>,
): Promise<Outcome | undefined> {
  const plain = await openTool(context, {tool, args, tail}, context.interactive);
  const draft = markSecrets(plain.invocation.draft, secrets);
  const opened = {...plain, invocation: {...plain.invocation, draft}};
  return context.interactive ? (await import('../form.ts')).throughForm(context, opened) : withoutForm(context, opened);
}
