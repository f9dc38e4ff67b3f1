import {formExtras, isFilledInForm, labelOf} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import type {Prepared} from '../../catalogue/prepare.ts';
import {withStoredSecrets} from '../../catalogue/stored-secrets.ts';
import {blanksIn} from '../../command/blanks.ts';
import {dangersOf, problemsOf} from '../../command/rules/all.ts';
import {isError} from '../../command/rules/problem.ts';
import {markSecrets, withMasksMarked} from '../../command/secrets.ts';
import type {Context} from '../context.ts';
import {finishChecked} from '../finish.ts';
import type {RunOther} from '../form.ts';
import {openSaved} from '../open-tool.ts';
import type {Outcome} from '../outcome.ts';

export type FormWords = Pick<Extract<Prepared, {kind: 'form'}>, 'argv' | 'tail' | 'secrets'>;

/** Takes a command's words through its tool's spec: into the form, or with `atOnce` straight to the run. */
export async function throughTool(
  context: Context,
  command: NamedCommand,
  {argv: [tool = '', ...args], tail, secrets}: FormWords,
  {given, atOnce, runOther}: {given: Record<string, string[]>; atOnce: boolean; runOther: RunOther},
): Promise<Outcome | undefined> {
  const {saved} = command;
  const skipsForm = !context.interactive || (atOnce && command.kind !== 'shortcut');
  const opened = await openSaved(context, {...saved, tool, args, tail}, !skipsForm);
  // What is a secret to a menu stays one in the form, and so in the history, whatever the tool's spec says.
  const marked = withMasksMarked(markSecrets(opened.invocation.draft, secrets), saved?.secrets);
  const draft =
    skipsForm && saved ? await withStoredSecrets(marked, labelOf(command), given, secretAsker(context)) : marked;
  if (!draft) return undefined;

  const invocation = {...opened.invocation, ...(isFilledInForm(command) && formExtras(command)), draft};
  if (!context.interactive) return finishChecked(context, invocation);
  const {finishAndRecord, formHost, throughForm} = await import('../form.ts');
  const host = formHost(context, opened);
  // The form asks for a recipe's blanks when it is told to run.
  if (skipsForm && blanksIn(draft).length > 0) (await context.session()).replay({name: 'ctrl-r'});
  if (!skipsForm || problemsOf(invocation, host.machine).some(isError))
    return throughForm(context, {...opened, invocation}, runOther);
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
