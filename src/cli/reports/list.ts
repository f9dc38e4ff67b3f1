import {chooseAction} from '../../catalogue/availability.ts';
import {commandsByName} from '../../catalogue/catalogue.ts';
import {shownLine} from '../../catalogue/describe.ts';
import {readPresets} from '../../catalogue/readers/stored.ts';
import {print, warn} from '../../system/output.ts';
import {visible} from '../../text/visible.ts';
import {padTo} from '../../text/wrap.ts';
import {listStyle} from '../catalogue/list-style.ts';
import {menusOf} from '../catalogue/load.ts';
import type {Context} from '../context.ts';
import {printJson} from './json.ts';

const WIDEST_NAME = 24;

/** One line each, since completion and scripts read it. */
export async function listAll(context: Context): Promise<void> {
  const {flags, writing} = context;
  const {menus, warnings} = await menusOf(context);
  warnings.forEach(warn);
  const presets = flags.menu === undefined ? readPresets(writing.dialect) : [];
  const {has, target} = await listStyle(context, menus);
  const all = commandsByName(presets, menus).map((command) => {
    const {name, kind, title, help, key, danger, group, menu, saved} = command;
    return {
      ...{name, kind, title, help, key, danger, group},
      menu: menu.file || undefined,
      command: shownLine(command, {dialect: saved && writing.dialect, has, target}),
      delivery: saved?.delivery,
      unavailable: chooseAction(command, has).unavailable,
    };
  });
  if (flags.json) return printJson(all);
  const width = Math.min(
    WIDEST_NAME,
    all.reduce((most, {name}) => Math.max(most, name.length), 0),
  );
  for (const {name, title, unavailable} of all) {
    print(visible(`@${padTo(name, width)}  ${title}${unavailable ? ` (${unavailable})` : ''}`));
  }
}
