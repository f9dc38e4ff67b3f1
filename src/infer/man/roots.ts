import {readFileSync} from 'node:fs';
import {dirname, isAbsolute, join} from 'node:path';
import {attempt} from '../../system/error.ts';
import {pathFolders, statOf, which} from '../../system/which.ts';

const CONFIGS = ['/etc/manpath.config', '/etc/man_db.conf', '/etc/man.conf'];
const USUAL_ROOTS = ['/usr/local/share/man', '/usr/local/man', '/usr/share/man'];
/** The sections that describe commands. */
const SECTIONS = ['man1', 'man8', 'man6'];

/**
 * The folders that hold pages of commands. As for `man`, MANPATH replaces the usual places, and an empty element in it
 * stands for them. Pages installed with one of `programs` come first among those.
 */
export function pageFolders(programs: string[] = []): string[] {
  return foldersIn(manPath().flatMap((root) => root || usualRoots(programs)));
}

/** Apple's `man` also searches the folders of the developer tools, which only `xcode-select` knows. */
export async function xcodeFolders(): Promise<string[]> {
  if (!manPath().includes('') || !which('xcode-select')) return [];
  const {capture} = await import('../../system/capture.ts');
  const {stdout} = await capture(['xcode-select', '--show-manpaths']);
  return foldersIn(stdout.split('\n').filter(isAbsolute));
}

/** In the order in which `man` searches: section 1 of every place comes before section 8 of any. */
export const bySection = (folders: string[]) =>
  SECTIONS.flatMap((section) => folders.filter((folder) => folder.endsWith(section)));

const manPath = () => (process.env.MANPATH ?? '').split(':');

function foldersIn(roots: string[]): string[] {
  return [...new Set(roots)].filter(statOf).flatMap((root) => SECTIONS.map((section) => join(root, section)));
}

function usualRoots(programs: string[]): string[] {
  const configs = [...(process.env.HOME ? [`${process.env.HOME}/.manpath`] : []), ...CONFIGS];
  const settings = configs.filter(statOf).flatMap(readSettings);
  const rootsFor = (bin?: string) => settings.flatMap((setting) => (setting.bin === bin ? setting.root : []));
  const beside = (bin: string) => [`${dirname(bin)}/man`, `${bin}/man`, `${dirname(bin)}/share/man`];
  const bins = [...programs.map(dirname), ...pathFolders()].filter(isAbsolute);
  return [...bins.flatMap((bin) => [...rootsFor(bin), ...beside(bin)]), ...rootsFor(undefined), ...USUAL_ROOTS];
}

/** The roots that a configuration file names. One with a `bin` holds the pages of the programs in that folder. */
function readSettings(file: string): {bin?: string; root: string}[] {
  const text = attempt(() => readFileSync(file, 'latin1')) ?? '';
  const settings = text.matchAll(/^(?:MANDATORY_MANPATH|MANPATH_MAP[ \t]+(\S+)|MANPATH|manpath)[ \t]+(\/\S+)/gm);
  return [...settings].map(([, bin, root = '']) => ({bin, root}));
}
