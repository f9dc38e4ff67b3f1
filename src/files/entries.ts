import {compareNames} from './read-folder.ts';

export interface Entry {
  /** The way from the scope's folder to the entry's: empty, or ending in a slash. */
  prefix: string;
  /** That folder's place in the walk. */
  order: number;
  name: string;
  isFolder: boolean;
  /** The time of its last change where the newest go first, else 0. */
  modified: number;
}

export function inWalkOrder(a: Entry, b: Entry): number {
  return a.order - b.order || b.modified - a.modified || compareNames(a.name, b.name);
}

interface Block {
  prefix: string;
  order: number;
  /** The index of its first entry. */
  first: number;
  names: string;
  /** Where each name ends in `names`, negated for a folder. */
  ends: number[];
  modified: number[] | undefined;
}

/** All that a walk has found. A batch is packed into one block, as a million objects would keep the collector busy. */
export class Entries {
  private readonly blockOf: Block[] = [];

  get length(): number {
    return this.blockOf.length;
  }

  /** `batch` lies in one folder. */
  add(batch: readonly Entry[]): void {
    if (!batch[0]) return;
    const {prefix, order} = batch[0];
    const modified = batch.some((entry) => entry.modified) ? batch.map((entry) => entry.modified) : undefined;
    const names = batch.map(({name}) => name).join('');
    const block: Block = {prefix, order, first: this.length, names, ends: [], modified};
    let end = 0;
    for (const {name, isFolder} of batch) {
      end += name.length;
      block.ends.push(isFolder ? -end : end);
      this.blockOf.push(block);
    }
  }

  at(index: number): Entry {
    const {prefix, order, first, names, ends, modified} = this.blockOf[index] as Block;
    const place = index - first;
    const end = ends[place] as number;
    const name = names.slice(place === 0 ? 0 : Math.abs(ends[place - 1] as number), Math.abs(end));
    return {prefix, order, name, isFolder: end < 0, modified: modified?.[place] ?? 0};
  }
}
