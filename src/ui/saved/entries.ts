import {shortAge} from '../../files/details.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {quoteLine} from '../../shell/quote.ts';
import type {HistoryEntry} from '../../store/history.ts';
import type {Preset} from '../../store/presets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {shortenHome} from '../../system/folders.ts';
import type {Entry} from '../chooser/chooser.ts';
import type {Binding} from '../kit/keymap.ts';
import {linePreview} from '../kit/preview.ts';
import {dotted} from '../kit/spans.ts';

/** A preset, an earlier run or a recipe. */
export interface Saved {
  command: SavedCommand;
  /** The name, where it is a preset. */
  preset?: string;
}

export type SavedAction = 'copy' | 'save' | 'rename' | 'delete';

export const savedLine = ({tool, args, tail}: SavedCommand, dialect: Dialect) =>
  quoteLine([tool, ...args, ...tail], dialect);

export function savedEntry(value: Saved, dialect: Dialect): Entry<Saved> {
  const line = savedLine(value.command, dialect);
  const {delivery} = value.command;
  const label = delivery
    ? `Command, with files passed by ${delivery === 'list' ? 'list' : `--${delivery}`}`
    : undefined;
  return {value, label: line, names: [line], more: line, preview: (columns) => linePreview(line, columns, label)};
}

export function presetEntry({name, command}: Preset, dialect: Dialect): Entry<Saved> {
  const entry = savedEntry({command, preset: name}, dialect);
  return {...entry, label: `@${name}`, names: [`@${name}`], description: entry.label, group: 'Presets'};
}

/** Each command once, at its latest run. */
export function historyEntries(
  runs: readonly (HistoryEntry & {command: SavedCommand})[],
  dialect: Dialect,
  most = Infinity,
): Entry<Saved>[] {
  const entries = new Map<string, Entry<Saved>>();
  for (const run of runs) {
    if (entries.size >= most) break;
    const entry = savedEntry({command: run.command}, dialect);
    if (!entries.has(entry.label)) entries.set(entry.label, {...entry, note: runNote(run), group: 'History'});
  }
  return [...entries.values()];
}

export function runNote({time, status, folder}: HistoryEntry): string {
  const age = shortAge((Date.now() - time) / 1000);
  const ending = status === undefined ? 'printed' : status === 0 ? 'ok' : `status ${status}`;
  return dotted([age === 'now' ? age : `${age} ago`, ending, folder && shortenHome(folder)]);
}

export function savedActions(saved: Saved | undefined): Binding<SavedAction>[] {
  if (!saved) return [];
  const copy: Binding<SavedAction> = {keys: ['ctrl-y'], action: 'copy', help: 'Copy the command', footer: 'Copy'};
  if (!saved.preset) return [copy, {keys: ['ctrl-s'], action: 'save', help: 'Save it as a preset', footer: 'Save'}];
  return [
    copy,
    {keys: ['f2', 'ctrl-n'], action: 'rename', help: 'Rename the preset', footer: 'Rename'},
    {keys: ['delete'], action: 'delete', help: 'Delete the preset', footer: 'Delete'},
  ];
}
