import {basename} from 'node:path';
import {commandsOfTool} from '../../catalogue/catalogue.ts';
import {formExtras, formWords} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import {offerTest} from '../../catalogue/offered.ts';
import {formSubject} from '../../catalogue/tool-recipes.ts';
import type {Invocation} from '../../command/draft.ts';
import {parseWords} from '../../command/parse.ts';
import {currentLevel, mainScope} from '../../command/scopes.ts';
import {withMasksMarked} from '../../command/secrets.ts';
import {tokensOf} from '../../command/tokens.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {upkeepKeys} from '../catalogue/actions.ts';
import {commandEntry} from '../catalogue/entry.ts';
import {manage} from '../catalogue/manage.ts';
import {choose} from '../chooser/choose.ts';
import type {Entry, Place} from '../chooser/model.ts';
import {keyHint} from '../kit/keymap.ts';
import type {Session} from '../kit/session.ts';
import type {FormHost} from './host.ts';
import {prefilledState} from './prefilled.ts';
import type {FormState} from './state.ts';

/** The last run is what is most often wanted, yet a long history must not bury the recipes. */
const RUNS_BEFORE_RECIPES = 3;

/** Ctrl-O: presets, earlier runs and recipes of this tool. Undefined where the user goes back. */
export async function recall(
  session: Session,
  host: FormHost,
  invocation: Invocation,
): Promise<NamedCommand | undefined> {
  const invocationOf = ({args, tail, delivery}: SavedCommand) => host.withWords({...invocation, tail, delivery}, args);
  for (let place: Place = {}; ; ) {
    const choosing = {
      title: `${invocation.spec.name}  Recipes, presets and history`,
      entries: await entriesFor(invocation, host),
      sources: {
        testOf: ({value}: Entry<NamedCommand>) =>
          currentLevel(invocation).spec.commands ? offerTest(value) : undefined,
      },
      verb: 'Open',
      actions: upkeepKeys,
      empty: `Nothing yet. Runs are listed here, and so are presets saved with ${keyHint('save')}.`,
    };
    const chosen = await choose(session, choosing, place);
    if (!chosen || chosen.action === 'choose') return chosen?.value;
    place = {...chosen.place, notice: await manage(session, chosen.action, chosen.value, {...host, invocationOf})};
  }
}

/**
 * The form with a command in place of what it holds. Its tail stays, and so does a wrapper such as sudo around a
 * recipe. Undefined for a pipeline, or a recipe that starts with another program.
 */
export async function filledFrom(
  command: NamedCommand,
  host: FormHost,
  invocation: Invocation,
): Promise<FormState | undefined> {
  const {delivery, secrets, tail: savedTail = []} = command.saved ?? {};
  const [tool = '', ...args] = formWords(command);
  if (!command.saved && basename(tool) !== basename(formSubject(invocation)[0])) return undefined;
  const main = mainScope(invocation.spec, invocation.draft);
  const isWrapped = !command.saved && main.outer.length > 0;
  const words = isWrapped ? tokensOf(invocation.spec, main.put(parseWords(main.spec, args))) : args;
  const tail = invocation.tail.length > 0 ? invocation.tail : savedTail;
  const filled = await host.withWords({...invocation, ...formExtras(command), tail, delivery}, words);
  return prefilledState({...filled, draft: withMasksMarked(filled.draft, secrets)}, host.machine);
}

async function entriesFor(invocation: Invocation, {writing: {dialect}}: FormHost): Promise<Entry<NamedCommand>[]> {
  const {presets, recent, recipes} = await commandsOfTool(invocation, dialect);
  const entriesOf = (commands: NamedCommand[], group?: string) =>
    commands.map((command) => commandEntry(command, {dialect, verb: 'Run'}, group));
  return [
    ...entriesOf(presets),
    ...entriesOf(recent.slice(0, RUNS_BEFORE_RECIPES), 'History'),
    ...entriesOf(recipes),
    ...entriesOf(recent.slice(RUNS_BEFORE_RECIPES), recipes.length > 0 ? 'Older history' : 'History'),
  ];
}
