import {basename} from 'node:path';
import type {Menu} from './model.ts';

/** The endings of the files that are read from a folder of menus. */
export const MENU_ENDING = /\.(?:ya?ml|json|toml|cheat|cheat\.md)$/i;

/** Reads a menu in the format that its file's ending names. Throws a line of `file:line:column: message` per fault. */
export async function parseMenu(text: string, file: string): Promise<Menu> {
  const menu: Menu = {title: basename(file).replace(MENU_ENDING, ''), file, variables: {}, shortcuts: [], warnings: []};
  const isNative = !/\.(?:cheat|cheat\.md|toml)$/i.test(file);
  if (/\.cheat(?:\.md)?$/i.test(file)) (await import('./formats/navi.ts')).readNavi(text, menu);
  else if (/\.toml$/i.test(file)) (await import('./formats/pet.ts')).readPet(text, menu);
  else (await import('./formats/native.ts')).readNative(text, menu);
  if (menu.shortcuts.length === 0 && menu.warnings.length === 0 && !isNative)
    menu.warnings.push(`No snippets in ${file}.`);
  return menu;
}
