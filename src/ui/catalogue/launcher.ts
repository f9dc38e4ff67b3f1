import {opensForm} from '../../catalogue/describe.ts';
import type {Menu, NamedCommand} from '../../catalogue/model.ts';
import {shortcutsOf} from '../../catalogue/readers/menus.ts';
import {readPresets, readRecent} from '../../catalogue/readers/stored.ts';
import type {Choosing, Entry} from '../chooser/model.ts';
import type {Binding} from '../kit/keymap.ts';
import {linePreview} from '../kit/preview.ts';
import {type Upkeep, upkeepKeys} from './actions.ts';
import {commandEntry, type ListStyle} from './entry.ts';
import type {Tool, ToolList} from './tools.ts';

export type Launch = NamedCommand | Tool | {kind: 'menu'};

/** Older ones are found by searching, and so go last. */
const RECENT_ON_TOP = 5;
const MOST_RECENT = 200;

const MENU_ENTRY: Entry<Launch> = {
  value: {kind: 'menu'},
  label: '@',
  names: ['@', '@menu'],
  description: 'Open the menu of shortcuts',
  help: 'In the menu one key runs a shortcut, and another comes back.',
  group: 'Shortcuts',
  preview: (columns) => linePreview('optui @', columns),
};

export const isCommand = (value?: Launch): value is NamedCommand => value !== undefined && 'actions' in value;

export function launcherChoosing(
  menus: readonly Menu[],
  tools: ToolList,
  style: ListStyle,
): Choosing<Launch, Upkeep | 'run'> {
  const {dialect, verb} = style;
  const entriesOf = (commands: NamedCommand[], group?: string) =>
    commands.map((command) => commandEntry(command, style, group));
  const recent = readRecent(dialect, MOST_RECENT);
  const own = [
    ...entriesOf([...recent.slice(0, RECENT_ON_TOP), ...readPresets(dialect)]),
    MENU_ENTRY,
    ...entriesOf(menus.flatMap(shortcutsOf)),
  ];
  const older = entriesOf(recent.slice(RECENT_ON_TOP), 'Earlier');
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
    verb: (value) => (isCommand(value) && !opensForm(value) ? verb : 'Open'),
    escape: 'Quit',
    actions: (value) => (isCommand(value) ? [{...atOnce, footer: value.saved && verb}, ...upkeepKeys(value)] : []),
  };
}
