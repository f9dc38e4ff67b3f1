import type {Dialect} from '../../shell/dialect.ts';
import {quoteLine} from '../../shell/quote.ts';
import {readHistory, type ShortcutRun} from '../../store/history.ts';
import {listPresets, type Preset} from '../../store/presets.ts';
import type {SavedCommand} from '../../store/saved.ts';
import {type NamedCommand, NO_MENU} from '../model.ts';

export const DELIVERY_NOTES = {
  each: 'once for each file',
  feed: 'files on stdin',
  feed0: 'files on stdin, NUL-ended',
  list: 'files as a list',
};

export const readPresets = (dialect: Dialect) => listPresets().map((preset) => presetCommand(preset, dialect));

export function presetCommand({name, command}: Preset, dialect: Dialect): NamedCommand {
  return {...savedCommand(command, dialect), kind: 'preset', name};
}

/** Each command once, at its latest run, newest first. `most` limits how many runs are read. */
export function readRecent(dialect: Dialect, most?: number): NamedCommand[] {
  const commands = new Map<string, NamedCommand>();
  for (const run of readHistory(most)) {
    const command = 'command' in run ? savedCommand(run.command, dialect) : shortcutRun(run);
    const known = commands.get(command.title) ?? {...command, lastRun: run};
    commands.set(command.title, {...known, runs: (known.runs ?? 0) + 1});
  }
  return [...commands.values()];
}

/** Its title is the line, with how the files are passed where the line alone would mislead. */
export function savedCommand(saved: SavedCommand, dialect: Dialect): NamedCommand {
  const {tool, args, tail, delivery, danger} = saved;
  return {
    kind: 'recent',
    name: tool,
    title: quoteLine([tool, ...args, ...tail], dialect) + (delivery ? ` (${DELIVERY_NOTES[delivery]})` : ''),
    actions: [{kind: 'form', words: [tool, ...args].map((word) => [word]), needs: []}],
    menu: NO_MENU,
    danger,
    tool,
    saved,
  };
}

/** Its action is only the line that it gave then. To run it, `currentVersion` finds the shortcut again. */
function shortcutRun({shortcut, recipe, line}: ShortcutRun): NamedCommand {
  return {
    kind: 'recent',
    name: shortcut,
    title: recipe ? line : `@${shortcut}: ${line}`,
    actions: [{kind: 'shell', script: [line], needs: []}],
    menu: NO_MENU,
  };
}
