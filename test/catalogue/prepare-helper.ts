import {spawnSync} from 'node:child_process';
import {prepareShortcut} from '../../src/catalogue/prepare.ts';
import {parseMenu} from '../../src/catalogue/read.ts';
import {localTarget} from '../../src/target/local.ts';

/** A menu of one shortcut, @it. */
export const menuOf = (shortcut, variables = {}) =>
  parseMenu(JSON.stringify({variables, shortcuts: [{name: 'it', ...shortcut}]}), 'menu.json');

/** In `given`, a text stands for a list of one. */
export function prepareIn(menu, name, given = {}, context = {}) {
  const lists = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, [value].flat()]));
  const shortcut = menu.shortcuts.find((each) => each.name === name);
  return prepareShortcut(shortcut, menu, {given: lists, tail: [], dialect: 'sh', target: localTarget, ...context});
}

export async function prepare(shortcut, given = {}, {variables, ...context} = {}) {
  return prepareIn(await menuOf(shortcut, variables), 'it', given, context);
}

export const outputOf = ([file, ...args], cwd?) => spawnSync(file, args, {cwd, encoding: 'utf8'}).stdout;
