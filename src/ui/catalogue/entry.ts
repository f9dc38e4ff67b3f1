import {chooseAction} from '../../catalogue/availability.ts';
import {labelOf, shownLine} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import {DELIVERY_NOTES} from '../../catalogue/readers/stored.ts';
import {shortAge} from '../../files/details.ts';
import type {Dialect} from '../../shell/dialect.ts';
import type {HistoryEntry} from '../../store/history.ts';
import {shortenHome} from '../../system/folders.ts';
import type {Entry} from '../chooser/model.ts';
import {linePreview} from '../kit/preview.ts';
import type {Preview} from '../kit/screen.ts';
import {dotted} from '../kit/spans.ts';

/** What becomes of the command that is chosen. */
export type Verb = 'Run' | 'Print' | 'Insert';

export interface ListStyle {
  dialect: Dialect;
  verb: Verb;
}

const GROUPS = {recipe: 'Recipes', shortcut: 'Shortcuts', preset: 'Presets', recent: 'Recent'};

/** A command's row in any list. Its tools are looked for when it is first shown, and its files read on focus. */
export function commandEntry(command: NamedCommand, {dialect, verb}: ListStyle, group?: string): Entry<NamedCommand> {
  const {kind, title, help, key, lastRun} = command;
  const label = labelOf(command);
  let chosen: ReturnType<typeof chooseAction> | undefined;
  let preview: ((columns: number) => Preview) | undefined;
  return {
    value: command,
    label,
    names: [label],
    description: kind === 'recipe' ? help : kind === 'recent' ? undefined : title,
    more: help,
    key,
    group: group ?? GROUPS[kind],
    aside: lastRun && aboutRun(lastRun).aside,
    help: helpOf(command),
    get unavailable() {
      chosen ??= chooseAction(command);
      // A line may be printed for another machine.
      return verb === 'Run' ? chosen.unavailable : undefined;
    },
    preview(columns) {
      preview ??= commandPreview(command, dialect);
      return preview(columns);
    },
  };
}

export function commandPreview(command: NamedCommand, dialect: Dialect, label = previewLabel(command)) {
  const line = shownLine(command, {dialect, readsFiles: true});
  const delivery = command.saved?.delivery;
  return (columns: number) => linePreview(line, columns, delivery ? `${label}, ${DELIVERY_NOTES[delivery]}` : label);
}

function previewLabel(command: NamedCommand): string {
  const {kind} = chooseAction(command).action;
  if (command.saved || command.lastRun) return 'Command';
  return kind === 'form' ? 'Opens the form for' : kind === 'shell' ? 'Command, run by a shell' : 'Command';
}

function helpOf({kind, name, title, help, danger, lastRun}: NamedCommand): string {
  const about = kind === 'preset' ? `A preset. At a prompt it runs as: optui @${name}` : (help ?? title);
  return [danger && `Danger: ${danger}`, lastRun ? aboutRun(lastRun).help : about].filter(Boolean).join('\n');
}

function aboutRun({time, status, folder}: HistoryEntry): {aside: string; help: string} {
  const age = shortAge((Date.now() - time) / 1000);
  const when = age === 'now' ? 'just now' : `${age} ago`;
  const where = folder ? ` in ${shortenHome(folder)}` : '';
  return status === undefined
    ? {aside: dotted([when, 'printed']), help: `Printed ${when}${where}.`}
    : {aside: dotted([when, status !== 0 && `status ${status}`]), help: `Ran ${when}${where}, with status ${status}.`};
}
