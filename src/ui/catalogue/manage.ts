import {shownLine} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import {loadMenus} from '../../catalogue/readers/menus.ts';
import {presetCommand, savedCommand} from '../../catalogue/readers/stored.ts';
import type {Invocation} from '../../command/draft.ts';
import {lineOf} from '../../command/line.ts';
import {planOf, runsOf} from '../../command/plan.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {MASK} from '../../spec/field.ts';
import {deletePreset, findPreset, presetNameProblem, renamePreset, savePreset} from '../../store/presets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {isFault} from '../../system/error.ts';
import {confirm} from '../chooser/choose.ts';
import {editValues} from '../editors/edit-values.ts';
import type {Notice} from '../kit/screen.ts';
import type {Session} from '../kit/session.ts';
import type {Upkeep} from './actions.ts';
import {commandPreview} from './entry.ts';

export interface UpkeepHost {
  writing: {dialect: Dialect};
  copy(line: string): Promise<string>;
  invocationOf(command: SavedCommand): Promise<Invocation>;
}

/** Gives the notice to show, or none where the user goes back. */
export async function manage(
  session: Session,
  action: Upkeep,
  command: NamedCommand,
  host: UpkeepHost,
): Promise<Notice | undefined> {
  const {dialect} = host.writing;
  const {name: preset, saved} = command;
  try {
    if (action === 'copy') return await copy(command, host);
    if (action === 'save') return saved && (await saveAsPreset(session, saved, dialect));
    if (action === 'rename') {
      const name = await askName(session, `Rename @${preset}`, command, dialect, preset);
      if (name) renamePreset(preset, name);
      return name ? await named(name, `Renamed to @${name}.`) : undefined;
    }
    if (!(await confirmLoss(session, `Delete @${preset}?`, 'delete it', command, dialect))) return undefined;
    deletePreset(preset);
    return {text: `Deleted @${preset}.`};
  } catch (error) {
    if (!isFault(error)) throw error;
    return {text: error.message, tone: 'error'};
  }
}

/** Only the tool's spec says which words are the files that are fed or taken one by one. */
async function copy(command: NamedCommand, host: UpkeepHost): Promise<Notice> {
  const {dialect} = host.writing;
  const {saved} = command;
  const plan = saved?.delivery && planOf(await host.invocationOf(saved));
  const lines = plan
    ? runsOf(plan).map((tokens) => lineOf(tokens, plan.feed, {dialect}))
    : [shownLine(command, {dialect, readsFiles: true})];
  const text = await host.copy(lines.join('\n'));
  return saved?.secrets?.length ? {text: `${text} Put the secret in place of ${MASK}.`, tone: 'warning'} : {text};
}

export async function saveAsPreset(
  session: Session,
  command: SavedCommand,
  dialect: Dialect,
): Promise<Notice | undefined> {
  const name = await askName(session, 'Save as a preset', savedCommand(command, dialect), dialect);
  if (!name) return undefined;
  const present = findPreset(name);
  if (
    present &&
    !(await confirmLoss(session, `Replace @${name}?`, 'replace it', presetCommand(present, dialect), dialect))
  )
    return undefined;
  savePreset({name, command});
  return named(name, `Saved. Run it with: optui @${name}`);
}

/** A preset hides the shortcut of its name, which nobody should have to find out by running it. */
async function named(name: string, text: string): Promise<Notice> {
  const {menus} = await loadMenus({mayUse: async () => false});
  const hidden = menus.flatMap(({shortcuts}) => shortcuts).find((shortcut) => shortcut.name === name);
  return hidden ? {text: `${text} (It hides the shortcut "${hidden.title}".)`, tone: 'warning'} : {text};
}

async function askName(session: Session, title: string, command: NamedCommand, dialect: Dialect, present = '') {
  const withoutAt = (typed: string) => typed.trim().replace(/^@/, '');
  const typed = await editValues(session, {
    title,
    label: 'Name',
    help: 'A preset runs as "optui @name", and is listed under ^O and in the launcher. Secrets are left out and asked for each time.',
    field: {},
    values: [present],
    check: (name) => presetNameProblem(withoutAt(name)),
    preview: (_, columns) => commandPreview(command, {dialect})(columns),
  });
  return typed?.map(withoutAt)[0];
}

function confirmLoss(session: Session, title: string, yes: string, command: NamedCommand, dialect: Dialect) {
  const preview = commandPreview(command, {dialect}, 'It holds');
  return confirm(session, {title, text: 'This cannot be undone.', yes, no: 'keep it', preview});
}
