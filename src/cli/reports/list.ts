import {describeShortcut} from '../../catalogue/describe.ts';
import {listPresets} from '../../store/presets.ts';
import {print, warn} from '../../system/output.ts';
import {visible} from '../../text/visible.ts';
import {padTo} from '../../text/wrap.ts';
import {savedLabel, savedLine} from '../../ui/saved/line.ts';
import type {Context} from '../context.ts';
import {menusOf} from '../menus/load.ts';
import {printJson} from './json.ts';

const WIDEST_NAME = 24;

/** One line each, since completion and scripts read it. */
export async function listAll(context: Context): Promise<void> {
  const {flags, writing} = context;
  const {menus, warnings} = await menusOf(context);
  warnings.forEach(warn);
  const presets = (flags.menu === undefined ? listPresets() : []).map(({name, command}) => ({
    name,
    kind: 'preset',
    title: savedLabel(command, writing.dialect),
    command: savedLine(command, writing.dialect),
    delivery: command.delivery,
    unavailable: undefined,
  }));
  const shortcuts = menus.flatMap((menu) =>
    menu.shortcuts.map((shortcut) => {
      const {name, title, help, key, danger, group} = shortcut;
      return {
        name,
        kind: 'shortcut',
        title,
        help,
        key,
        danger,
        group,
        menu: menu.file,
        ...describeShortcut(shortcut, menu),
      };
    }),
  );
  const all = [...presets, ...shortcuts.filter(({name}) => !presets.some((preset) => preset.name === name))];
  if (flags.json) return printJson(all);
  const width = Math.min(
    WIDEST_NAME,
    all.reduce((most, {name}) => Math.max(most, name.length), 0),
  );
  for (const {name, title, unavailable} of all) {
    print(visible(`@${padTo(name, width)}  ${title}${unavailable ? ` (${unavailable})` : ''}`));
  }
}
