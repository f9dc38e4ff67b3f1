import {chooseAction} from '../../catalogue/availability.ts';
import {describeShortcut} from '../../catalogue/describe.ts';
import type {Menu, MenuShortcut} from '../../catalogue/model.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {groupBy} from '../../system/group-by.ts';
import type {Choosing, Entry} from '../chooser/chooser.ts';
import {linePreview} from '../kit/preview.ts';
import {dotted} from '../kit/spans.ts';

/** What becomes of the command that is chosen. */
export type Verb = 'Run' | 'Print' | 'Insert';

const PREVIEW_LABELS = {run: 'Command', cd: 'Command', shell: 'Command, run by a shell', form: 'Opens the form for'};

export function menuChoosing(menus: readonly Menu[], dialect: Dialect, verb: Verb): Choosing<MenuShortcut, never> {
  const entries = menus.flatMap((menu) => {
    const own = menu.shortcuts.map((shortcut) => {
      const group = [menus.length > 1 && menu.title, shortcut.group].filter(Boolean).join(': ') || undefined;
      return Object.assign(shortcutEntry({menu, shortcut}, dialect, verb), {
        label: shortcut.title,
        group,
        note: dotted([`@${shortcut.name}`, shortcut.danger && 'dangerous']),
      });
    });
    return [...groupBy(own, ({group}) => group).values()].flat();
  });
  return {
    title: menus.length === 1 ? (menus[0]?.title ?? '') : 'Shortcuts',
    aside: entries.some(({key}) => key) ? 'press a key, or choose with the arrows' : undefined,
    entries,
    hotkeys: 'keys',
    verb,
    empty: 'This menu has no shortcuts.',
  };
}

/** Its tools are looked for when its row is first shown, and its variables' files read when it first has the focus. */
export function shortcutEntry(value: MenuShortcut, dialect: Dialect, verb: Verb): Entry<MenuShortcut> {
  const {menu, shortcut} = value;
  const {name, title, help, key, danger} = shortcut;
  let chosen: ReturnType<typeof chooseAction> | undefined;
  let command: string | undefined;
  return {
    value,
    label: `@${name}`,
    names: [`@${name}`],
    description: title,
    more: help,
    key,
    group: 'Shortcuts',
    help: [danger && `Danger: ${danger}`, help ?? title].filter(Boolean).join('\n'),
    get unavailable() {
      chosen ??= chooseAction(shortcut);
      // A line may be printed for another machine.
      return verb === 'Run' ? chosen.unavailable : undefined;
    },
    preview(columns) {
      chosen ??= chooseAction(shortcut);
      command ??= describeShortcut(shortcut, menu, {dialect, readsFiles: true}).command;
      return linePreview(command, columns, PREVIEW_LABELS[chosen.action.kind]);
    },
  };
}
