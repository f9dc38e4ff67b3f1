import type {NamedCommand} from '../../catalogue/model.ts';
import {blanksIn} from '../../command/blanks.ts';
import type {Invocation} from '../../command/draft.ts';
import {lineOf} from '../../command/line.ts';
import {planOf, runsOf} from '../../command/plan.ts';
import {dangersOf} from '../../command/rules/all.ts';
import {isError} from '../../command/rules/problem.ts';
import {isFault, UserError} from '../../system/error.ts';
import {listed} from '../../text/suggest.ts';
import type {Session} from '../kit/session.ts';
import {previewOf} from './command-preview.ts';
import {type FormRequest, formScreen} from './form.ts';
import type {FormHost} from './host.ts';
import type {FormState} from './state.ts';

export type FormOutcome =
  | {action: 'run' | 'print'; invocation: Invocation}
  /** A recipe that does not fit in this form, such as a pipeline. `state` is the form to come back to. */
  | {action: 'open'; named: NamedCommand; state: FormState}
  | {action: 'hosts'; state: FormState};

/** Shows the form until the user runs or prints a command. Undefined where they leave with Esc. */
export async function runForm(session: Session, host: FormHost, initial: FormState): Promise<FormOutcome | undefined> {
  const screen = formScreen(host);
  for (let state = initial; ; ) {
    const request = await session.show('form', screen, state);
    const {action} = request;
    state = request.state;
    if (action === 'cancel') return undefined;
    if (action === 'hosts') return {action, state};
    try {
      const step =
        action === 'run' || action === 'print' ? finish : action === 'open' || action === 'recall' ? open : serve;
      const next = await step(session, host, request);
      if ('action' in next) return next;
      state = next;
    } catch (error) {
      // What was filled in outlives a failure beside it.
      if (!isFault(error)) throw error;
      state = {...state, notice: {text: error.message, tone: 'error'}};
    }
  }
}

/** Asks for the blanks that are left, and whether a dangerous command is meant. */
async function finish(session: Session, host: FormHost, request: FormRequest): Promise<FormState | FormOutcome> {
  let {state} = request;
  if (blanksIn(state.invocation.draft).length > 0) {
    state = await (await import('./fill-blanks.ts')).fillBlanks(session, host, state, state.invocation.draft);
    session.cancelReplay();
    if (state.problems.some(isError)) return state;
  }
  const {invocation} = state;
  if (request.action === 'print' || host.purpose !== 'run') return {action: 'print', invocation};
  return (await mayRun(session, host, invocation)) ? {action: 'run', invocation} : state;
}

async function open(session: Session, host: FormHost, request: FormRequest): Promise<FormState | FormOutcome> {
  const {state} = request;
  const {filledFrom, recall} = await import('./recall.ts');
  const {withMentioned} = await import('../../catalogue/mentioned.ts');
  const named = request.named
    ? withMentioned(request.named, state.query.text)
    : await recall(session, host, state.invocation);
  if (!named) return state;
  return (await filledFrom(named, host, state.invocation)) ?? {action: 'open', named, state};
}

export async function mayRun(session: Session, host: FormHost, invocation: Invocation): Promise<boolean> {
  const dangers = dangersOf(invocation);
  if (dangers.length === 0) return true;
  const {confirmDanger} = await import('../chooser/choose.ts');
  return (await confirmDanger(session, dangers, (columns) => previewOf(invocation, host.writing, columns))) ?? false;
}

/** Each of these is loaded when it is first used, so that none delays the first frame. */
async function serve(session: Session, host: FormHost, request: FormRequest): Promise<FormState> {
  const {action, state, value, searched = false} = request;
  const blanks = listed(
    blanksIn(state.invocation.draft).map((name) => `{${name}}`),
    'and',
  );
  switch (action) {
    case 'edit':
      return (await import('./edit-row.ts')).editRow(session, host, state, value);
    case 'pick':
      return (await import('./edit-row.ts')).pickOperands(session, host, state, searched);
    case 'editLine':
      return (await import('./edit-as-text.ts')).editLine(session, host, state);
    case 'save':
      if (blanks) throw new UserError(`Fill in ${blanks} first: a preset is a whole command.`);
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
      const text = await host.copy(lines.join('\n'));
      return {
        ...state,
        notice: blanks ? {text: `${text} Put a value in place of ${blanks}.`, tone: 'warning'} : {text},
      };
    }
  }
}
