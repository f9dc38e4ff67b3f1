import {type Disk, type FolderItem, leadsToFolder} from './disk.ts';
import {BATCH_ENTRIES} from './read-folder.ts';

/** Which of a folder's entries a walk shows, apart from git's ignore rules. */
export interface Filter {
  /** Show names that start with a dot. */
  hidden: boolean;
  /** Folders are listed whatever the kind, so that they can be browsed into. */
  kind: 'file' | 'directory' | 'path';
  extensions?: string[];
  newestFirst?: boolean;
}

/** Some entries of one folder. Their names are one text, which is cheap to keep and to send between threads. */
export interface Batch {
  /** Each name ends in a slash, and a folder's name in two: `a.txt/src//`. */
  names: string;
  /** The folders to walk into, which leaves out links to folders. */
  subfolders: string[];
  /** For each name, the time of a file's last change. Empty unless the newest go first. */
  modified: number[];
  /** The folder may hold an ignore file or a repository. Knowing that it does not saves two system calls. */
  mayBringRules: boolean;
}

/** `path` is the folder that `found` was read from, with a final slash. */
export function batchOf(disk: Disk, found: readonly FolderItem[], path: string, filter: Filter): Batch {
  const {hidden, kind, extensions = [], newestFirst} = filter;
  const endings = extensions.map((ending) => ending.toLowerCase());
  const names: string[] = [];
  // A full batch may be followed by more.
  const batch: Batch = {names: '', subfolders: [], modified: [], mayBringRules: found.length === BATCH_ENTRIES};
  for (const entry of found) {
    const {name} = entry;
    if (name[0] === '.') {
      batch.mayBringRules ||= name === '.gitignore' || name === '.git';
      if (!hidden) continue;
    }
    const isFolder = leadsToFolder(disk, path, entry);
    if (!isFolder && (kind === 'directory' || (endings.length > 0 && !hasEnding(name, endings)))) continue;
    names.push(isFolder ? `${name}/` : name);
    if (isFolder && entry.isDirectory()) batch.subfolders.push(name);
    if (newestFirst) batch.modified.push(isFolder ? 0 : (disk.stat(path + name)?.modified ?? 0));
  }
  batch.names = [...names, ''].join('/');
  return batch;
}

const hasEnding = (name: string, endings: string[]) => endings.some((ending) => name.toLowerCase().endsWith(ending));

/** The entries of `batch` that `keeps` is true of. A link to a folder is no subfolder. */
export function filtered(batch: Batch, keeps: (name: string, isSubfolder: boolean) => boolean): Batch {
  const subfolders = new Set(batch.subfolders);
  const kept: Batch = {...batch, subfolders: [], modified: []};
  const names = (batch.names.match(/[^/]+\/+/g) ?? []).filter((written, index) => {
    const name = written.slice(0, written.indexOf('/'));
    if (!keeps(name, subfolders.has(name))) return false;
    if (subfolders.has(name)) kept.subfolders.push(name);
    if (batch.modified.length > 0) kept.modified.push(batch.modified[index] ?? 0);
    return true;
  });
  return {...kept, names: names.join('')};
}
