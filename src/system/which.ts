import {accessSync, constants, readdirSync, type Stats, statSync} from 'node:fs';
import {toPath} from '../text/bytes.ts';
import {attempt} from './error.ts';
import {ownVariable} from './own-bytes.ts';

/** The executable that `tool`, a name on PATH or a path, stands for. */
export function which(tool: string): string | undefined {
  if (tool.includes('/')) return isExecutable(tool) ? tool : undefined;
  return pathFolders()
    .map((folder) => `${folder}/${tool}`)
    .find(isExecutable);
}

/** Every name in a folder of PATH, unchecked: a stat for each would take longer than the whole start. */
export function namesOnPath(): string[] {
  return [...new Set(pathFolders().flatMap((folder) => attempt(() => readdirSync(toPath(folder))) ?? []))];
}

export function pathFolders(): string[] {
  return [...new Set((ownVariable('PATH') ?? '/usr/bin:/bin').split(':').map((folder) => folder || '.'))];
}

export const isFolder = (path: string) => statOf(path)?.isDirectory() ?? false;

/** Follows links. Undefined where nothing can be seen. */
export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(toPath(path), {throwIfNoEntry: false}));
}

function isExecutable(path: string): boolean {
  if (!statOf(path)?.isFile()) return false;
  try {
    accessSync(toPath(path), constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Where `path` leads from `folder`. Unlike `path.join` it keeps `..`, which may follow a link. */
export function pathFrom(folder: string | undefined, path: string): string {
  return !folder || path.startsWith('/') ? path : `${folder.replace(/\/$/, '')}/${path}`;
}
