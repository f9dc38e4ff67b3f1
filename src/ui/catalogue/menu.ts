import type {Menu, NamedCommand} from '../../catalogue/model.ts';
import {shortcutsOf} from '../../catalogue/readers/menus.ts';
import {groupBy} from '../../system/group-by.ts';
import type {Choosing, Entry} from '../chooser/model.ts';
import {HOSTS_KEY} from '../hosts/key.ts';
import {dotted} from '../kit/spans.ts';
import {commandEntry, type ListStyle} from './entry.ts';

/** The screen of `optui @`: shortcuts by group, each run by its key. */
export function menuChoosing(menus: readonly Menu[], style: ListStyle): Choosing<NamedCommand | 'hosts', never> {
  const entries = menus.flatMap((menu) => {
    const own = shortcutsOf(menu).map((shortcut) =>
      withFields(commandEntry(shortcut, style), {
        label: shortcut.title,
        group: [menus.length > 1 && menu.title, shortcut.group].filter(Boolean).join(': ') || undefined,
        note: dotted([`@${shortcut.name}`, shortcut.danger && 'dangerous']),
      }),
    );
    return [...groupBy(own, ({group}) => group).values()].flat();
  });
  return {
    title: menus.length === 1 ? (menus[0]?.title ?? '') : 'Shortcuts',
    aside: entries.some(({key}) => key) ? 'press a key, or choose with the arrows' : undefined,
    entries,
    hotkeys: 'keys',
    verb: style.verb,
    unlisted: [{...HOSTS_KEY, value: 'hosts'}],
    empty: 'This menu has no shortcuts.',
  };
}

/** Unlike a spread, this does not call the entry's getters. */
const withFields = <Value>(entry: Entry<Value>, fields: Partial<Entry<Value>>) =>
  Object.defineProperties(entry, Object.getOwnPropertyDescriptors(fields));
