import type {Invocation} from '../../command/draft.ts';
import {lineOf} from '../../command/line.ts';
import {planOf, runsOf} from '../../command/plan.ts';
import {dangersOf} from '../../command/rules/all.ts';
import {isFault} from '../../system/error.ts';
import type {Session} from '../kit/session.ts';
import {previewOf} from './command-preview.ts';
import {type FormRequest, formScreen} from './form.ts';
import type {FormHost} from './host.ts';
import type {FormState} from './state.ts';

export interface FormOutcome {
  action: 'run' | 'print';
  invocation: Invocation;
}

/** Shows the form until the user runs or prints the command. Undefined where they leave with Esc. */
export async function runForm(session: Session, host: FormHost, initial: FormState): Promise<FormOutcome | undefined> {
  const screen = formScreen(host);
  for (let state = initial; ; ) {
    const request = await session.show('form', screen, state);
    const {action} = request;
    const {invocation} = request.state;
    state = request.state;
    if (action === 'cancel') return undefined;
    if (action === 'print' || (action === 'run' && host.purpose !== 'run')) return {action: 'print', invocation};
    try {
      if (action !== 'run') state = await serve(session, host, request);
      else if (await mayRun(session, host, invocation)) return {action, invocation};
    } catch (error) {
      // What was filled in outlives a failure beside it.
      if (!isFault(error)) throw error;
      state = {...state, notice: {text: error.message, tone: 'error'}};
    }
  }
}

export async function mayRun(session: Session, host: FormHost, invocation: Invocation): Promise<boolean> {
  const dangers = dangersOf(invocation);
  if (dangers.length === 0) return true;
  const {confirmDanger} = await import('../chooser/choose.ts');
  return (await confirmDanger(session, dangers, (columns) => previewOf(invocation, host.writing, columns))) ?? false;
}

/** Each of these is loaded when it is first used, so that none delays the first frame. */
async function serve(session: Session, host: FormHost, {action, state, value}: FormRequest): Promise<FormState> {
  switch (action) {
    case 'edit':
      return (await import('./edit-row.ts')).editRow(session, host, state, value);
    case 'pick':
      return (await import('./edit-row.ts')).pickOperands(session, host, state);
    case 'recall':
      return (await import('./recall.ts')).recall(session, host, state);
    case 'save':
      return {
        ...state,
        notice: await (await import('../catalogue/manage.ts')).saveAsPreset(
          session,
          host.saved(state.invocation),
          host.writing.dialect,
        ),
      };
    default: {
      const plan = planOf(state.invocation);
      const lines = runsOf(plan).map((tokens) => lineOf(tokens, plan.feed, host.writing));
      return {...state, notice: {text: await host.copy(lines.join('\n'))}};
    }
  }
}
