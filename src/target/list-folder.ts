import type {Disk} from '../files/disk.ts';
import {UserError} from '../system/error.ts';
import type {FolderEntry} from './target.ts';

/** `Target.listFolder`, by the picker's walk of `disk`. */
export async function listFolder(
  disk: Disk,
  folder: string,
  {depth, most}: {depth: number; most: number},
): Promise<FolderEntry[]> {
  const {Walk} = await import('../files/walk.ts');
  const walk = new Walk({folder, hidden: true, ignored: true, kind: 'path'}, disk);
  const found: FolderEntry[] = [];
  for await (const _ of walk.steps()) {
    while (found.length < walk.entries.length) {
      const {prefix, name, isFolder} = walk.entries.at(found.length);
      // The walk is breadth-first, so all that follows lies at least as deep.
      if (found.length === most || prefix.split('/').length > depth) return found;
      found.push({path: prefix + name, isFolder});
    }
  }
  if (walk.error) throw new UserError(walk.error);
  return found;
}
