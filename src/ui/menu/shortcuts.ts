import {describeShortcut} from '../../shortcuts/describe.ts';
import type {Menu, Shortcut} from '../../shortcuts/model.ts';
import type {Choosing, Entry} from '../chooser/chooser.ts';
import {linePreview} from '../kit/preview.ts';

type Value = {menu: Menu; shortcut: Shortcut};

export function menuChoosing(menus: readonly Menu[]): Choosing<Value, never> {
  const entries = menus.flatMap((menu) => {
    const groups = new Map<string | undefined, Entry<Value>[]>();
    for (const shortcut of menu.shortcuts) {
      const group = [menus.length > 1 && menu.title, shortcut.group].filter(Boolean).join(': ') || undefined;
      const entry = Object.assign(shortcutEntry(menu, shortcut), {
        label: shortcut.title,
        group,
        note: `@${shortcut.name}`,
      });
      if (!groups.get(group)?.push(entry)) groups.set(group, [entry]);
    }
    return [...groups.values()].flat();
  });
  const title = menus.length === 1 ? (menus[0]?.title ?? '') : 'Shortcuts';
  return {title, entries, hotkeys: 'keys', verb: 'Run', leave: 'Quit', empty: 'This menu has no shortcuts.'};
}

/** Its command is worked out when it is first shown, since that looks along PATH and a menu may be long. */
export function shortcutEntry(menu: Menu, shortcut: Shortcut): Entry<Value> {
  const {name, title, help, key, danger} = shortcut;
  let described: ReturnType<typeof describeShortcut> | undefined;
  const describe = () => {
    described ??= describeShortcut(shortcut, menu);
    return described;
  };
  return {
    value: {menu, shortcut},
    label: `@${name}`,
    names: [`@${name}`],
    description: title,
    more: help,
    key,
    group: 'Shortcuts',
    help: [danger && `Danger: ${danger}`, help ?? title].filter(Boolean).join('\n'),
    get unavailable() {
      return describe().unavailable;
    },
    preview: (columns) => linePreview(describe().command, columns),
  };
}
