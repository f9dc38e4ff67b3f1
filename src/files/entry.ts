import {compareNames} from './read-folder.ts';

/** Shared by the entries of one folder, so that a million paths cost little more than their last names. */
export interface Parent {
  /** The way from the scope's folder: empty, or ending in a slash. */
  prefix: string;
  /** Its place in the walk. */
  order: number;
}

export interface Entry {
  parent: Parent;
  name: string;
  isFolder: boolean;
  /** The time of its last change where the newest go first, else 0. */
  modified: number;
}

export function inWalkOrder(a: Entry, b: Entry): number {
  return a.parent.order - b.parent.order || b.modified - a.modified || compareNames(a.name, b.name);
}
