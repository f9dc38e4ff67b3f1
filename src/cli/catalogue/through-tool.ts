import {labelOf} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import type {Prepared} from '../../catalogue/prepare.ts';
import {withStoredSecrets} from '../../catalogue/stored-secrets.ts';
import {dangersOf, problemsOf} from '../../command/rules/all.ts';
import {isError} from '../../command/rules/problem.ts';
import {markSecrets, withMasksMarked} from '../../command/secrets.ts';
import type {Context} from '../context.ts';
import {finishChecked, type Outcome} from '../finish.ts';
import {openSaved} from '../open-tool.ts';

/** Takes a command's words through its tool's spec: into the form, or with `atOnce` straight to the run. */
export async function throughTool(
  context: Context,
  command: NamedCommand,
  {argv: [tool = '', ...args], tail, secrets}: Extract<Prepared, {kind: 'form'}>,
  {given, atOnce}: {given: Record<string, string[]>; atOnce: boolean},
): Promise<Outcome | undefined> {
  const {saved} = command;
  const skipsForm = !context.interactive || (atOnce && command.kind !== 'shortcut');
  const opened = await openSaved(context, {...saved, tool, args, tail}, !skipsForm);
  // What is a secret to a menu stays one in the form, and so in the history, whatever the tool's spec says.
  const marked = withMasksMarked(markSecrets(opened.invocation.draft, secrets), saved?.secrets);
  const draft =
    skipsForm && saved ? await withStoredSecrets(marked, labelOf(command), given, secretAsker(context)) : marked;
  if (!draft) return undefined;

  const invocation = {...opened.invocation, draft};
  if (!context.interactive) return finishChecked(context, invocation);
  const {finishAndRecord, formHost, throughForm} = await import('../form.ts');
  const host = formHost(context, opened);
  if (!skipsForm || problemsOf(invocation, host.machine).some(isError))
    return throughForm(context, {...opened, invocation});
  if (!context.printing && dangersOf(invocation).length > 0) {
    const {mayRun} = await import('../../ui/form/run-form.ts');
    if (!(await mayRun(await context.session(), host, invocation))) return undefined;
  }
  return finishAndRecord(context, opened, invocation, context.printing);
}

function secretAsker(context: Context) {
  if (!context.interactive) return undefined;
  return async (title: string, label: string) =>
    (await import('../../ui/catalogue/question.ts')).askSecret(await context.session(), title, label);
}
