import {lstatSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {workingFolder} from '../system/folders.ts';
import {statOf} from '../system/which.ts';
import {toPath} from '../text/bytes.ts';
import {readFolder} from './read-folder.ts';

/** A machine's files, as the picker, completion and the form's checks see them. Screens cannot wait, so it answers at once. */
export interface Disk {
  home(): string | undefined;
  /** Where relative paths start. Undefined where that folder has been deleted. */
  workingFolder(): string | undefined;
  /** Of a link's target, or of the link itself where it leads nowhere. Undefined where nothing can be seen. */
  stat(path: string): PathDetails | undefined;
  /** A folder's entries in no set order, a batch at a time. Throws if it cannot be read. */
  read(folder: string): Iterable<readonly FolderItem[]>;
  /** Only another machine's disk has it: reads many folders in one round trip, so that `read` need not wait for them. */
  prefetch?(folders: readonly string[]): Promise<void>;
}

export interface PathDetails {
  /** `other` is a pipe, a device or a socket. */
  kind: 'file' | 'directory' | 'other' | 'broken link';
  /** In bytes. Undefined where the machine does not tell. */
  size?: number;
  /** In milliseconds since 1970, or 0 where the machine does not tell. */
  modified: number;
}

/** As Node's `Dirent`: a link to a folder is no directory. */
export interface FolderItem {
  name: string;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

export const localDisk: Disk = {
  home: () => process.env.HOME,
  workingFolder,
  stat(path) {
    const stats = statOf(path) ?? attempt(() => lstatSync(toPath(path), {throwIfNoEntry: false}));
    const kind = stats?.isFile()
      ? 'file'
      : stats?.isDirectory()
        ? 'directory'
        : stats?.isSymbolicLink()
          ? 'broken link'
          : 'other';
    return stats && {kind, size: stats.size, modified: stats.mtimeMs};
  },
  read: readFolder,
};

export const existing = (details: PathDetails | undefined) => (details?.kind === 'broken link' ? undefined : details);

export const isFolderOn = (disk: Disk, path: string) => disk.stat(path)?.kind === 'directory';

/** Whether `item` is a folder or a link to one. `prefix` is its folder's path with a final slash, or empty. */
export function leadsToFolder(disk: Disk, prefix: string, item: FolderItem): boolean {
  return item.isSymbolicLink() ? isFolderOn(disk, prefix + item.name) : item.isDirectory();
}
