import {posix} from 'node:path';
import {isFolderOn, localDisk} from '../../files/disk.ts';
import {expandHome} from '../../system/folders.ts';
import {pathFrom} from '../../system/which.ts';
import type {ValueRequest} from '../editors/request.ts';

/** What is typed in the picker, read as a folder to look in and a filter: `../src/ma` is `ma` in `../src/`. */
export interface Location {
  /** The part of the text that names the folder. */
  typedFolder: string;
  /** Put before a found name, this gives its path. Empty for the folder from which the tool finds paths. */
  prefix: string;
  filter: string;
}

const LONGEST_PATH = 4096;

export function locate(
  text: string,
  {folder = '', base, disk = localDisk}: Pick<ValueRequest, 'folder' | 'base' | 'disk'>,
): Location {
  const whole = /(^~|(^|\/)\.\.)$/.test(text) ? `${text}/` : text;
  for (
    let slash = whole.lastIndexOf('/', LONGEST_PATH);
    slash >= 0;
    slash = slash === 0 ? -1 : whole.lastIndexOf('/', slash - 1)
  ) {
    const typedFolder = whole.slice(0, slash + 1);
    const path = expandHome(typedFolder, disk.home());
    const prefix = path.startsWith('/') ? path : asPrefix(folder) + path.replace(/^(\.\/)+/, '');
    if (isFolderOn(disk, pathFrom(base, prefix) || '.')) return {typedFolder, prefix, filter: whole.slice(slash + 1)};
  }
  return {typedFolder: '', prefix: asPrefix(folder), filter: text};
}

/** The text that names the folder above. */
export function parentOf({typedFolder, prefix}: Location): string {
  const folder = typedFolder === '~/' ? prefix : typedFolder;
  return asPrefix(posix.join(folder || '.', '..')).replace(/^\.\/$/, '');
}

const asPrefix = (folder: string) => (folder === '' || folder.endsWith('/') ? folder : `${folder}/`);
