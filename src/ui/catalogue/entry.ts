import {chooseAction, type Inventory} from '../../catalogue/availability.ts';
import {labelOf, shownLine} from '../../catalogue/describe.ts';
import type {NamedCommand} from '../../catalogue/model.ts';
import {DELIVERY_NOTES} from '../../catalogue/readers/stored.ts';
import {searchableOf} from '../../catalogue/searchable.ts';
import type {Usage} from '../../catalogue/usage.ts';
import {shortAge} from '../../files/details.ts';
import type {Dialect} from '../../shell/dialect.ts';
import type {HistoryEntry} from '../../store/history.ts';
import {shortenHome} from '../../system/folders.ts';
import type {Target} from '../../target/target.ts';
import type {Entry} from '../chooser/model.ts';
import {linePreview} from '../kit/preview.ts';
import type {Preview} from '../kit/screen.ts';
import {dotted} from '../kit/spans.ts';

/** What becomes of the command that is chosen. */
export type Verb = 'Run' | 'Print' | 'Insert';

export interface ListStyle {
  dialect: Dialect;
  verb: Verb;
  /** A quicker way to know what is installed than a look at PATH for each row. */
  has?: Inventory;
  /** Where the command will run. Default: this machine. */
  target?: Target;
  /** The programs of another machine. */
  programs?: readonly string[];
  usage?: Usage;
}

const GROUPS = {recipe: 'Recipes', shortcut: 'Shortcuts', preset: 'Presets', recent: 'Recent'};

/** A command's row in any list. Its tools are looked for when it is first shown, and its files read on focus. */
export function commandEntry(command: NamedCommand, style: ListStyle, group?: string): Entry<NamedCommand> {
  const {verb, has, usage} = style;
  const {kind, key, lastRun, source, danger} = command;
  let chosen: ReturnType<typeof chooseAction> | undefined;
  let line: string | undefined;
  let preview: ((columns: number) => Preview) | undefined;
  return {
    ...searchableOf(command),
    value: command,
    label: labelOf(command),
    key,
    group: group ?? GROUPS[kind],
    aside: lastRun ? aboutRun(lastRun).aside : kind === 'recipe' ? (source ?? 'recipe') : undefined,
    help: [danger && `Danger: ${danger}`, commandHelp(command)].filter(Boolean).join('\n'),
    weight: usage?.ofCommand(command),
    get note() {
      if (kind === 'recipe') line ??= shownLine(command, style);
      return line;
    },
    get isLast() {
      return kind === 'recipe' && this.unavailable !== undefined;
    },
    get unavailable() {
      chosen ??= chooseAction(command, has);
      // A shortcut's line may be printed for another machine. A recipe needs its tool's form.
      return verb === 'Run' || kind === 'recipe' ? chosen.unavailable : undefined;
    },
    preview(columns) {
      preview ??= commandPreview(command, style);
      return preview(columns);
    },
  };
}

export function commandPreview(command: NamedCommand, style: Omit<ListStyle, 'verb'>, label = previewLabel(command)) {
  const line = shownLine(command, {...style, readsFiles: true});
  const delivery = command.saved?.delivery;
  return (columns: number) => linePreview(line, columns, delivery ? `${label}, ${DELIVERY_NOTES[delivery]}` : label);
}

function previewLabel(command: NamedCommand): string {
  const {kind} = chooseAction(command).action;
  if (command.saved || command.lastRun) return 'Command';
  if (kind === 'steps') return 'Steps, run in turn';
  return kind === 'form' ? 'Opens the form for' : kind === 'shell' ? 'Command, run by a shell' : 'Command';
}

export function commandHelp({kind, name, title, help, source, lastRun}: NamedCommand): string {
  if (lastRun) return aboutRun(lastRun).help;
  if (kind === 'preset') return `A preset. At a prompt it runs as: optui @${name}`;
  if (kind === 'shortcut') return help ?? title;
  return [title, help, source && `An example from: ${source}`].filter(Boolean).join('\n');
}

function aboutRun({time, status, folder}: HistoryEntry): {aside: string; help: string} {
  const age = shortAge((Date.now() - time) / 1000);
  const when = age === 'now' ? 'just now' : `${age} ago`;
  const where = folder ? ` in ${shortenHome(folder)}` : '';
  return status === undefined
    ? {aside: dotted([when, 'printed']), help: `Printed ${when}${where}.`}
    : {aside: dotted([when, status !== 0 && `status ${status}`]), help: `Ran ${when}${where}, with status ${status}.`};
}
