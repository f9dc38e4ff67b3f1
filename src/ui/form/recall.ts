import {commandsOfTool} from '../../catalogue/catalogue.ts';
import {formWords} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import type {Invocation} from '../../command/draft.ts';
import {withMasksMarked} from '../../command/secrets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {upkeepKeys} from '../catalogue/actions.ts';
import {commandEntry} from '../catalogue/entry.ts';
import {manage} from '../catalogue/manage.ts';
import {choose} from '../chooser/choose.ts';
import type {Entry, Place} from '../chooser/model.ts';
import type {Session} from '../kit/session.ts';
import type {FormHost} from './host.ts';
import {prefilledState} from './prefilled.ts';
import type {FormState} from './state.ts';

/** The last run is what is most often wanted, yet a long history must not bury the recipes. */
const RUNS_BEFORE_RECIPES = 3;

/** Ctrl-O: presets, earlier runs and recipes of this tool, any of which replaces what the form holds. */
export async function recall(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const invocationOf = ({args, tail, delivery}: SavedCommand) => host.withWords({...invocation, tail, delivery}, args);
  for (let place: Place = {}; ; ) {
    const choosing = {
      title: `${invocation.spec.name}  Recipes, presets and history`,
      entries: entriesFor(invocation, host),
      verb: 'Open',
      actions: upkeepKeys,
      empty: 'Nothing yet. Runs are listed here, and so are presets saved with ^S.',
    };
    const chosen = await choose(session, choosing, place);
    if (!chosen) return state;
    if (chosen.action === 'choose') return fillFrom(chosen.value, host, invocation);
    place = {...chosen.place, notice: await manage(session, chosen.action, chosen.value, {...host, invocationOf})};
  }
}

/** The form's own tail stays. */
async function fillFrom(command: NamedCommand, host: FormHost, invocation: Invocation): Promise<FormState> {
  const {delivery, secrets, tail: savedTail = []} = command.saved ?? {};
  const tail = invocation.tail.length > 0 ? invocation.tail : savedTail;
  const filled = await host.withWords({...invocation, tail, delivery}, formWords(command).slice(1));
  return prefilledState({...filled, draft: withMasksMarked(filled.draft, secrets)}, host.machine);
}

function entriesFor(invocation: Invocation, {writing: {dialect}}: FormHost): Entry<NamedCommand>[] {
  const {presets, recent, recipes} = commandsOfTool(invocation, dialect);
  const entriesOf = (commands: NamedCommand[], group?: string) =>
    commands.map((command) => commandEntry(command, {dialect, verb: 'Run'}, group));
  return [
    ...entriesOf(presets),
    ...entriesOf(recent.slice(0, RUNS_BEFORE_RECIPES), 'History'),
    ...entriesOf(recipes),
    ...entriesOf(recent.slice(RUNS_BEFORE_RECIPES), recipes.length > 0 ? 'Older history' : 'History'),
  ];
}
