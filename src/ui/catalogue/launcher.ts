import {opensForm} from '../../catalogue/describe.ts';
import type {Menu, NamedCommand} from '../../catalogue/model.ts';
import {offerTest} from '../../catalogue/offered.ts';
import {shortcutsOf} from '../../catalogue/readers/menus.ts';
import {readPresets, readRecent} from '../../catalogue/readers/stored.ts';
import {Usage} from '../../catalogue/usage.ts';
import type {Search} from '../../search/search.ts';
import {statOf} from '../../system/which.ts';
import type {Choosing, Entry} from '../chooser/model.ts';
import {HOSTS_KEY} from '../hosts/key.ts';
import type {Binding} from '../kit/keymap.ts';
import {linePreview} from '../kit/preview.ts';
import {type Upkeep, upkeepKeys} from './actions.ts';
import {commandEntry, type ListStyle} from './entry.ts';
import type {Tool, ToolList} from './tools.ts';

export type Launch = NamedCommand | Tool | {kind: 'menu'} | {kind: 'hosts'};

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

/** A program's one line says less about a task than a recipe does. */
const TOOL_WEIGHT = 0.8;

/** Lists recent commands, presets, shortcuts and programs. A search finds the recipes too. */
export function launcherChoosing(
  menus: readonly Menu[],
  tools: ToolList,
  style: ListStyle,
): Choosing<Launch, Upkeep | 'run'> {
  const {dialect, verb, programs} = style;
  const recent = readRecent(dialect, MOST_RECENT);
  const usage = new Usage(recent);
  const entriesOf = (commands: NamedCommand[], group?: string) =>
    commands.map((command) => commandEntry(command, {...style, usage}, group));
  const own = [
    ...entriesOf([...recent.slice(0, RECENT_ON_TOP), ...readPresets(dialect)]),
    MENU_ENTRY,
    ...entriesOf(menus.flatMap(shortcutsOf)),
  ];
  const older = entriesOf(recent.slice(RECENT_ON_TOP), 'Earlier');
  const listed = () => [...own, ...tools.entries, ...older];

  async function* fill(search: Search<Entry<Launch>>) {
    tools.find(programs);
    for (const entry of tools.entries) entry.weight = TOOL_WEIGHT * usage.ofTool(entry.label);
    search.addNames([...tools.entries, ...own, ...older]);
    yield listed();
    await search.addWords([...own, ...older]);
    const {recipeShelves} = await import('./shelves.ts');
    const has = style.has ?? ((need: string) => tools.has(need) || (need.includes('/') && statOf(need) !== undefined));
    for await (const shelf of recipeShelves((recipe) => commandEntry(recipe, {...style, usage, has}), has)) {
      await search.addShelf(shelf);
      yield undefined;
    }
    await tools.describe();
    await search.addWords(tools.entries);
  }

  const atOnce: Binding<'run'> = {keys: ['ctrl-r'], action: 'run', help: `${verb} it without its form`};
  return {
    title: 'optui',
    entries: listed(),
    placeholder: 'say what you want to do, as in "unpack a zip", or name a tool',
    // Testing a recipe's flags on another machine would fetch a man page for each row. Its form warns instead.
    sources: {
      fill,
      testOf: ({value, isLast}) => (isCommand(value) && !isLast && !programs ? offerTest(value) : undefined),
    },
    verb: (value) => (isCommand(value) && !opensForm(value) ? verb : 'Open'),
    escape: 'Quit',
    unlisted: [{...HOSTS_KEY, value: {kind: 'hosts'}}],
    actions: (value) =>
      isCommand(value) ? [{...atOnce, footer: opensForm(value) ? verb : undefined}, ...upkeepKeys(value)] : [],
  };
}
