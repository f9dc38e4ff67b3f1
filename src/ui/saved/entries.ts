import {shortAge} from '../../files/details.ts';
import type {Dialect} from '../../shell/dialect.ts';
import type {HistoryEntry} from '../../store/history.ts';
import type {Preset} from '../../store/presets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {shortenHome} from '../../system/folders.ts';
import type {Entry} from '../chooser/chooser.ts';
import type {Binding} from '../kit/keymap.ts';
import {linePreview} from '../kit/preview.ts';
import {dotted} from '../kit/spans.ts';
import {DELIVERY_NOTES, savedLabel, savedLine} from './line.ts';

/** A preset, an earlier run or a recipe. */
export interface Saved {
  command: SavedCommand;
  /** The name, where it is a preset. */
  preset?: string;
}

export type SavedAction = 'copy' | 'save' | 'rename' | 'delete';

export function savedEntry(value: Saved, dialect: Dialect): Entry<Saved> {
  const {command} = value;
  const line = savedLine(command, dialect);
  return {
    value,
    label: savedLabel(command, dialect),
    names: [line],
    more: line,
    preview: savedPreview(command, dialect),
  };
}

export function savedPreview(command: SavedCommand, dialect: Dialect, label = 'Command') {
  const how = command.delivery ? `, ${DELIVERY_NOTES[command.delivery]}` : '';
  return (columns: number) => linePreview(savedLine(command, dialect), columns, label + how);
}

export function presetEntry({name, command}: Preset, dialect: Dialect): Entry<Saved> {
  const entry = savedEntry({command, preset: name}, dialect);
  const help = `A preset. At a prompt it runs as: optui @${name}`;
  return {...entry, label: `@${name}`, names: [`@${name}`], description: entry.label, help, group: 'Presets'};
}

/** Each command once, at its latest run. `runs` has the newest first. */
export function latestRuns<Run extends HistoryEntry, Value>(
  runs: readonly Run[],
  group: string,
  entryOf: (run: Run) => Entry<Value>,
): Entry<Value>[] {
  const entries = new Map<string, Entry<Value>>();
  for (const run of runs) {
    const entry = entryOf(run);
    if (!entries.has(entry.label)) entries.set(entry.label, {...entry, ...aboutRun(run), group});
  }
  return [...entries.values()];
}

function aboutRun({time, status, folder}: HistoryEntry): {aside: string; help: string} {
  const age = shortAge((Date.now() - time) / 1000);
  const when = age === 'now' ? 'just now' : `${age} ago`;
  const where = folder ? ` in ${shortenHome(folder)}` : '';
  return status === undefined
    ? {aside: dotted([when, 'printed']), help: `Printed ${when}${where}.`}
    : {aside: dotted([when, status !== 0 && `status ${status}`]), help: `Ran ${when}${where}, with status ${status}.`};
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
