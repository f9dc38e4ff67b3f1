import {readdirSync} from 'node:fs';
import {builtJson, packageFile} from '../../system/built.ts';
import {attempt, reasonOf, UserError} from '../../system/error.ts';
import {configFolder, systemFolder, workingFolder} from '../../system/folders.ts';
import {readBytes} from '../../system/read-text.ts';
import {isFolder, statOf} from '../../system/which.ts';
import {decodeText} from '../../text/decode.ts';
import type {Menu, NamedCommand} from '../model.ts';
import {MENU_ENDING, parseMenu} from '../read.ts';

export interface LoadOptions {
  /** A menu, or a folder of menus, to use in place of all others. */
  file?: string;
  /** Whether a file of the current folder, with this content, is trusted. */
  mayUse: (file: string, content: Buffer) => Promise<boolean>;
  /** Gives what `parse` does for one of the user's or the system's menus, perhaps from a cache. */
  remember?: (file: string, parse: () => Promise<Menu>) => Promise<Menu>;
}

export interface Loaded {
  /** No two of their shortcuts have the same name or key. */
  menus: Menu[];
  /** For files that could not be read, and all that the menus' own warnings say. */
  warnings: string[];
}

/** The menus of the current folder, the user, the system and optui itself. An earlier name hides a later one. */
export async function loadMenus({file, mayUse, remember = (_, parse) => parse()}: LoadOptions): Promise<Loaded> {
  if (file !== undefined && !isFolder(file)) return merge([await parseFile(file)]);
  if (file !== undefined) {
    const files = filesIn(file.replace(/(?<=.)\/+$/, ''));
    if (files.length === 0) throw new UserError(`${file} holds no menu: no .yaml, .json, .cheat or .toml file.`);
    return merge(await Promise.all(files.map((each) => reading(each, parseFile(each)))));
  }
  const readings: Reading[] = [];
  const here = workingFolder();
  for (const each of menuFiles(here && `${here.replace(/\/$/, '')}/.optui`)) {
    const content = attempt(() => readBytes(each));
    if (!content) readings.push(`Cannot read ${each}.`);
    else if (await mayUse(each, content)) readings.push(await reading(each, parseFile(each, content)));
  }
  for (const each of [configFolder(), systemFolder()].flatMap(menuFiles))
    readings.push(
      await reading(
        each,
        remember(each, () => parseFile(each)),
      ),
    );
  return merge([...readings, bundledMenu()]);
}

export const shortcutsOf = (menu: Menu) =>
  menu.shortcuts.map((shortcut): NamedCommand => ({...shortcut, kind: 'shortcut', menu}));

/** A menu, or why there is none. */
type Reading = Menu | string;

async function parseFile(file: string, content?: Buffer): Promise<Menu> {
  return parseMenu(decodeText(content ?? readBytes(file)), file);
}

function reading(file: string, menu: Promise<Menu>): Promise<Reading> {
  return menu.catch((error) =>
    error instanceof UserError ? error.message : `Cannot read ${file}: ${reasonOf(error)}.`,
  );
}

/** The build has parsed it, so that the launcher need not load the YAML reader. */
function bundledMenu(): Reading {
  const menu = builtJson<Menu>('menus/support.json');
  return menu ? {...menu, file: packageFile(menu.file)} : 'Cannot read the bundled menu. Install optui again.';
}

function menuFiles(folder: string | undefined): string[] {
  if (!folder) return [];
  return [...filesIn(folder).filter((file) => /\/menu\.[^/]+$/.test(file)), ...filesIn(`${folder}/menus`)];
}

/** Plain files only: reading a pipe or a device could wait for ever. */
function filesIn(folder: string): string[] {
  return (attempt(() => readdirSync(folder)) ?? [])
    .filter((name) => MENU_ENDING.test(name) && !name.startsWith('.'))
    .sort()
    .map((name) => `${folder}/${name}`)
    .filter((file) => statOf(file)?.isFile());
}

function merge(readings: Reading[]): Loaded {
  const [names, keys] = [new Set<string>(), new Set<string | undefined>()];
  const menus = readings.flatMap((menu) => {
    if (typeof menu === 'string') return [];
    const shortcuts = menu.shortcuts
      .filter(({name}) => !names.has(name))
      .map((shortcut) => (shortcut.key && keys.has(shortcut.key) ? {...shortcut, key: undefined} : shortcut));
    for (const {name, key} of shortcuts) {
      names.add(name);
      keys.add(key);
    }
    return {...menu, shortcuts};
  });
  return {menus, warnings: readings.flatMap((menu) => (typeof menu === 'string' ? menu : menu.warnings))};
}
