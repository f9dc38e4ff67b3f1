import type {Invocation} from '../../command/draft.ts';
import {levelsOf} from '../../command/levels.ts';
import {hasSecretType} from '../../command/masking.ts';
import {isError} from '../../command/rules/problem.ts';
import {holdsMask, secretName, withMasksMarked} from '../../command/secrets.ts';
import {ownerOf} from '../../command/tokens.ts';
import {listPresets} from '../../store/presets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {listed} from '../../text/suggest.ts';
import {choose} from '../chooser/choose.ts';
import type {ChooserState, Entry} from '../chooser/chooser.ts';
import type {Session} from '../kit/session.ts';
import {latestRuns, presetEntry, type Saved, savedActions, savedEntry} from '../saved/entries.ts';
import {manageSaved} from '../saved/manage.ts';
import {earlierRuns, isSameTool} from './earlier.ts';
import type {FormHost} from './host.ts';
import {type FormState, focusedOn, formState, rowOfProblem} from './state.ts';

/** The last run is what is most often wanted, yet a long history must not bury the recipes. */
const RUNS_BEFORE_RECIPES = 3;

/** Ctrl-O: presets, earlier runs and recipes of this tool, any of which replaces what the form holds. */
export async function recall(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const invocationOf = ({args, tail, delivery}: SavedCommand) => host.withWords({...invocation, tail, delivery}, args);
  for (let place: Partial<ChooserState<Saved>> | undefined; ; ) {
    const chosen = await choose(
      session,
      {
        title: `${invocation.spec.name}  Recipes, presets and history`,
        entries: entriesFor(invocation, host),
        verb: 'Open',
        actions: (entry) => savedActions(entry?.value),
        empty: 'Nothing yet. Runs are listed here, and so are presets saved with ^S.',
      },
      place,
    );
    if (!chosen) return state;
    if (chosen.action === 'choose') {
      const {command} = chosen.value;
      const tail = invocation.tail.length > 0 ? [...invocation.tail] : command.tail;
      return savedFormState(await invocationOf({...command, tail}), host, command.secrets);
    }
    const notice = await manageSaved(session, chosen.action, chosen.value, {...host, invocationOf});
    place = {...chosen.state, notice};
  }
}

function entriesFor(invocation: Invocation, {writing: {dialect}}: FormHost): Entry<Saved>[] {
  const recipes = levelsOf(invocation.spec, invocation.draft).flatMap(({spec, chain}) =>
    (spec.recipes ?? []).map(({name, description, args}) => {
      const command = {
        tool: invocation.tool.text,
        args: [...chain.slice(1).map((each) => each.name), ...args],
        tail: [],
      };
      return {
        ...savedEntry({command}, dialect),
        label: name,
        names: [name],
        description,
        help: description,
        group: 'Recipes',
      };
    }),
  );
  const presets = listPresets().filter(({command}) => isSameTool(invocation, command));
  const runs = latestRuns(earlierRuns(invocation), 'History', ({command}) => savedEntry({command}, dialect));
  return [
    ...presets.map((preset) => presetEntry(preset, dialect)),
    ...runs.slice(0, RUNS_BEFORE_RECIPES),
    ...recipes,
    ...runs.slice(RUNS_BEFORE_RECIPES).map((run) => (recipes.length > 0 ? {...run, group: 'Older history'} : run)),
  ];
}

/** The form for a stored command: its secrets are to be filled again, and the focus is on the first thing to do. */
export function savedFormState(opened: Invocation, host: FormHost, secrets: string[] = []): FormState {
  const draft = withMasksMarked(opened.draft, secrets);
  const masked = draft.filter(holdsMask);
  // Where the spec does not know of the secret, its mask stays, so that the next value is a secret too.
  const state = formState(
    {...opened, draft: draft.filter((item) => !(holdsMask(item) && hasSecretType(item)))},
    host.machine,
  );
  const todo = masked[0]
    ? {owner: ownerOf(masked[0]), severity: 'error' as const, message: ''}
    : state.problems.find(isError);
  const text = `Secrets are not stored. Fill in ${listed([...new Set(masked.map(secretName))], 'and')} again.`;
  return {
    ...focusedOn(state, todo && rowOfProblem(state, todo)),
    notice: masked.length > 0 ? {text, tone: 'warning'} : undefined,
  };
}
