import type {Menu, MenuShortcut} from '../../catalogue/model.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {type HistoryEntry, readHistory} from '../../store/history.ts';
import {listPresets} from '../../store/presets.ts';
import type {Choosing, Entry} from '../chooser/chooser.ts';
import type {Binding} from '../kit/keymap.ts';
import {linePreview} from '../kit/preview.ts';
import {latestRuns, presetEntry, type Saved, type SavedAction, savedActions, savedEntry} from '../saved/entries.ts';
import {shortcutEntry, type Verb} from './shortcuts.ts';
import type {ToolList} from './tools.ts';

export type ShortcutRun = Extract<HistoryEntry, {shortcut: string}>;

export type Launch = Saved | {tool: string} | MenuShortcut | {earlier: ShortcutRun} | {allShortcuts: true};

export type LaunchAction = SavedAction | 'run';

/** Older ones are found by searching, and so go last. */
const RECENT_ON_TOP = 5;
const MOST_RECENT = 200;

const MENU_ENTRY: Entry<Launch> = {
  value: {allShortcuts: true},
  label: '@',
  names: ['@', '@menu'],
  description: 'Open the menu of shortcuts',
  help: 'In the menu one key runs a shortcut, and another comes back.',
  group: 'Shortcuts',
  preview: (columns) => linePreview('optui @', columns),
};

export function launcherChoosing(
  menus: readonly Menu[],
  tools: ToolList,
  dialect: Dialect,
  verb: Verb,
): Choosing<Launch, LaunchAction> {
  const recent = latestRuns<HistoryEntry, Launch>(readHistory(MOST_RECENT), 'Recent', (run) =>
    'command' in run ? savedEntry({command: run.command}, dialect) : shortcutRunEntry(run),
  );
  const own = [
    ...recent.slice(0, RECENT_ON_TOP),
    ...listPresets().map((preset) => presetEntry(preset, dialect)),
    MENU_ENTRY,
    ...menus.flatMap((menu) => menu.shortcuts.map((shortcut) => shortcutEntry({menu, shortcut}, dialect, verb))),
  ];
  const older = recent.slice(RECENT_ON_TOP).map((entry) => ({...entry, group: 'Earlier'}));
  const entries = () => [...own, ...(tools.entries ?? []), ...older];
  const atOnce: Binding<'run'> = {keys: ['ctrl-r'], action: 'run', help: `${verb} it as it is`};
  return {
    title: 'optui',
    entries: entries(),
    placeholder: 'search tools, shortcuts, presets and recent commands',
    incomplete: !tools.entries,
    async *later() {
      tools.find();
      yield entries();
      await tools.describe();
      yield entries();
    },
    verb: (value) => (isShortcut(value) ? verb : 'Open'),
    leave: 'Quit',
    actions: (entry) => {
      if (entry && 'command' in entry.value) return [{...atOnce, footer: verb}, ...savedActions(entry.value)];
      return isShortcut(entry?.value) ? [atOnce] : [];
    },
  };
}

const isShortcut = (value?: Launch) => value !== undefined && ('menu' in value || 'earlier' in value);

function shortcutRunEntry(earlier: ShortcutRun): Entry<Launch> {
  const label = `@${earlier.shortcut}: ${earlier.line}`;
  return {value: {earlier}, label, names: [label], preview: (columns) => linePreview(earlier.line, columns)};
}
