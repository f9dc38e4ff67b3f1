import type {Dialect} from '../../shell/dialect.ts';
import {deletePreset, findPreset, presetNameProblem, renamePreset, savePreset} from '../../store/presets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {Cancelled, UserError} from '../../system/error.ts';
import {confirm} from '../chooser/choose.ts';
import {editValues} from '../editors/edit-values.ts';
import {linePreview} from '../kit/preview.ts';
import type {Notice} from '../kit/screen.ts';
import type {Session} from '../kit/session.ts';
import {type Saved, type SavedAction, savedLine} from './entries.ts';

export interface SavedHost {
  writing: {dialect: Dialect};
  copy(line: string): Promise<string>;
}

/** Gives the notice to show, or none where the user goes back. */
export async function manageSaved(
  session: Session,
  action: SavedAction,
  {command, preset = ''}: Saved,
  host: SavedHost,
): Promise<Notice | undefined> {
  const {dialect} = host.writing;
  try {
    if (action === 'copy') return {text: await host.copy(savedLine(command, dialect))};
    if (action === 'save') return await saveAsPreset(session, command, dialect);
    if (action === 'rename') {
      const name = await askName(session, `Rename @${preset}`, command, dialect, preset);
      if (name) renamePreset(preset, name);
      return name ? {text: `Renamed to @${name}.`} : undefined;
    }
    if (!(await confirmLoss(session, `Delete @${preset}?`, 'delete it', command, dialect))) return undefined;
    deletePreset(preset);
    return {text: `Deleted @${preset}.`};
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof Cancelled) throw error;
    return {text: error.message, tone: 'error'};
  }
}

export async function saveAsPreset(
  session: Session,
  command: SavedCommand,
  dialect: Dialect,
): Promise<Notice | undefined> {
  const name = await askName(session, 'Save as a preset', command, dialect);
  if (!name) return undefined;
  const present = findPreset(name);
  if (present && !(await confirmLoss(session, `Replace @${name}?`, 'replace it', present.command, dialect)))
    return undefined;
  savePreset({name, command});
  return {text: `Saved. Run it with: optui @${name}`};
}

async function askName(session: Session, title: string, command: SavedCommand, dialect: Dialect, present = '') {
  const withoutAt = (typed: string) => typed.trim().replace(/^@/, '');
  const typed = await editValues(session, {
    title,
    label: 'Name',
    help: 'A preset runs as "optui @name", and is listed under ^O and in the launcher. Secrets are left out and asked for each time.',
    field: {},
    values: [present],
    check: (name) => presetNameProblem(withoutAt(name)),
    preview: (_, columns) => linePreview(savedLine(command, dialect), columns),
  });
  return typed?.map(withoutAt)[0];
}

function confirmLoss(session: Session, title: string, yes: string, command: SavedCommand, dialect: Dialect) {
  const preview = (columns: number) => linePreview(savedLine(command, dialect), columns, 'It holds');
  return confirm(session, {title, text: 'This cannot be undone.', yes, no: 'keep it', preview});
}
