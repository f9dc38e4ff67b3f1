import type {NamedCommand} from '../catalogue/model.ts';
import {type Invocation, isLive} from '../command/draft.ts';
import {maskedItems} from '../command/secrets.ts';
import type {FormHost} from '../ui/form/host.ts';
import {runForm} from '../ui/form/run-form.ts';
import {type FormState, formState} from '../ui/form/state.ts';
import type {Context} from './context.ts';
import {copyLine} from './copy.ts';
import {finish} from './finish.ts';
import {thisMachine} from './machine.ts';
import type {OpenTool} from './open-tool.ts';
import type {Outcome} from './outcome.ts';

export function formHost(context: Context, {source, saved}: OpenTool): FormHost {
  return {
    purpose: context.isWidget ? 'prompt' : context.printing ? 'print' : 'run',
    writing: context.writing,
    machine: thisMachine(context.target.disk),
    target: context.target,
    origin: () => source.origin,
    complete: (invocation) => source.complete(invocation),
    withWords: (invocation, words) => source.withWords(invocation, words),
    saved,
    copy: (line) => copyLine(context, line),
  };
}

/** Runs a recipe that is chosen in a form and does not fit in it. Undefined where the user backs out. */
export type RunOther = (command: NamedCommand) => Promise<Outcome | undefined>;

export async function throughForm(
  context: Context,
  opened: OpenTool,
  runOther: RunOther,
): Promise<Outcome | undefined> {
  const {invocation, source} = opened;
  const host = formHost(context, opened);
  let state: FormState =
    invocation.blanks || maskedItems(invocation.draft).length > 0
      ? (await import('../ui/form/prefilled.ts')).prefilledState(invocation, host.machine)
      : {
          ...formState(invocation, host.machine),
          notice: source.notice ? {text: source.notice, tone: 'warning'} : undefined,
        };
  for (;;) {
    const result = await runForm(await context.session(), host, state);
    if (result?.action === 'hosts') {
      const moved = await (await import('./hosts/move-form.ts')).moveForm(context, opened, result.state.invocation);
      if ('source' in moved) return throughForm(context, moved, runOther);
      state = {...result.state, ...moved};
      continue;
    }
    if (result?.action !== 'open')
      return result && finishAndRecord(context, opened, result.invocation, result.action === 'print');
    const {attemptChoice} = await import('./catalogue/attempt.ts');
    const {outcome, notice} = await attemptChoice(context, () => runOther(result.named));
    if (outcome) return outcome;
    state = {...result.state, notice};
  }
}

export async function finishAndRecord(
  context: Context,
  opened: OpenTool,
  invocation: Invocation,
  printing: boolean,
): Promise<Outcome> {
  const {recorded} = await import('./record.ts');
  // What a shell has yet to expand is no command that we could run again. It lands in the shell's own history.
  if (invocation.draft.some(isLive)) return finish(context, invocation, printing);
  return recorded({command: opened.saved(invocation)}, () => finish(context, invocation, printing));
}
