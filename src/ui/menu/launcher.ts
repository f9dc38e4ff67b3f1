import type {Dialect} from '../../shell/dialect.ts';
import type {Menu, Shortcut} from '../../shortcuts/model.ts';
import {type HistoryEntry, readHistory} from '../../store/history.ts';
import {listPresets} from '../../store/presets.ts';
import {namesOnPath} from '../../system/which.ts';
import type {Choosing, Entry} from '../chooser/chooser.ts';
import {linePreview} from '../kit/preview.ts';
import {presetEntry, runNote, type Saved, type SavedAction, savedActions, savedEntry} from '../saved/entries.ts';
import {shortcutEntry} from './shortcuts.ts';

type ShortcutRun = Extract<HistoryEntry, {shortcut: string}>;

export type Launch =
  Saved | {tool: string} | {menu: Menu; shortcut: Shortcut} | {earlier: ShortcutRun} | {allShortcuts: true};

/** Older ones are found by searching, and so go last. */
const RECENT_ON_TOP = 5;
const MOST_RECENT = 200;

export function launcherChoosing(
  menus: readonly Menu[],
  dialect: Dialect,
  summaries: () => Promise<Map<string, string>>,
): Choosing<Launch, SavedAction> {
  const recent = recentEntries(dialect);
  const tools = namesOnPath()
    .filter((name) => !name.startsWith('.'))
    .sort();
  const menuEntry: Entry<Launch> = {
    value: {allShortcuts: true},
    label: '@',
    names: ['@', 'menu'],
    description: 'Open the menu of shortcuts',
    help: 'In the menu one key runs a shortcut, and another comes back. "optui @" opens it directly.',
    group: 'Shortcuts',
  };
  const own = [
    ...recent.slice(0, RECENT_ON_TOP),
    ...listPresets().map((preset) => presetEntry(preset, dialect)),
    menuEntry,
    ...menus.flatMap((menu) => menu.shortcuts.map((shortcut) => shortcutEntry(menu, shortcut))),
  ];
  const older = recent.slice(RECENT_ON_TOP).map((entry) => ({...entry, group: 'Earlier'}));
  const entriesWith = (described?: Map<string, string>): Entry<Launch>[] => [
    ...own,
    ...tools.map((tool) => {
      const description = described?.get(tool);
      return {value: {tool}, label: tool, names: [tool], description, help: description, group: 'Tools'};
    }),
    ...older,
  ];
  return {
    title: 'optui',
    aside: 'shortcuts, presets, recent commands and tools',
    entries: entriesWith(),
    later: () => summaries().then(entriesWith),
    verb: (value) => (value && ('menu' in value || 'earlier' in value) ? 'Run' : 'Open'),
    leave: 'Quit',
    actions: (entry) => savedActions(entry && 'command' in entry.value ? entry.value : undefined),
  };
}

function recentEntries(dialect: Dialect): Entry<Launch>[] {
  const entries = new Map<string, Entry<Launch>>();
  for (const run of readHistory().slice(0, MOST_RECENT)) {
    const entry = 'command' in run ? savedEntry({command: run.command}, dialect) : shortcutRunEntry(run);
    if (!entries.has(entry.label)) entries.set(entry.label, {...entry, note: runNote(run), group: 'Recent'});
  }
  return [...entries.values()];
}

function shortcutRunEntry(earlier: ShortcutRun): Entry<Launch> {
  const label = `@${earlier.shortcut}: ${earlier.line}`;
  return {
    value: {earlier},
    label,
    names: [label],
    preview: (columns) => linePreview(earlier.line, columns, 'Last time'),
  };
}
