import {readFileSync} from 'node:fs';
import {dirname, isAbsolute, join} from 'node:path';
import {attempt} from '../../system/error.ts';
import {pathFolders, statOf} from '../../system/which.ts';

const CONFIGS = ['/etc/manpath.config', '/etc/man_db.conf', '/etc/man.conf'];
const USUAL_ROOTS = ['/usr/local/share/man', '/usr/local/man', '/usr/share/man'];
/** The sections that describe commands. */
const SECTIONS = ['man1', 'man8', 'man6'];

/**
 * The folders that hold pages of commands, in the order of search. As for `man`, MANPATH replaces the usual
 * places, and an empty element in it stands for them. Pages installed with one of `programs` come first among those.
 */
export function pageFolders(programs: string[] = []): string[] {
  const roots = (process.env.MANPATH ?? '').split(':').flatMap((root) => root || usualRoots(programs));
  return [...new Set(roots)].filter(statOf).flatMap((root) => SECTIONS.map((section) => join(root, section)));
}

function usualRoots(programs: string[]): string[] {
  const beside = [...programs.map(dirname), ...pathFolders()]
    .filter(isAbsolute)
    .flatMap((folder) => [`${dirname(folder)}/share/man`, `${dirname(folder)}/man`, `${folder}/man`]);
  return [...beside, ...CONFIGS.filter(statOf).flatMap(configuredRoots), ...USUAL_ROOTS];
}

function configuredRoots(file: string): string[] {
  const text = attempt(() => readFileSync(file, 'latin1')) ?? '';
  const settings = text.matchAll(/^(?:MANDATORY_MANPATH|MANPATH_MAP[ \t]+(\S+)|MANPATH|manpath)[ \t]+(\/\S+)/gm);
  const onPath = pathFolders();
  return [...settings].flatMap(([, bin, root = '']) => (!bin || onPath.includes(bin) ? root : []));
}
