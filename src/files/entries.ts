import type {Batch} from './batches.ts';

export interface Entry {
  /** The way from the scope's folder to the entry's: empty, or ending in a slash. */
  prefix: string;
  /** That folder's place in the walk. */
  order: number;
  name: string;
  isFolder: boolean;
  /** The time of a file's last change where the newest go first, else 0. */
  modified: number;
}

export function inWalkOrder(a: Entry, b: Entry): number {
  return a.order - b.order || (a.name < b.name ? -1 : Number(a.name > b.name));
}

/** A test of the path that is `prefix` and the part of `names` from `start` to `end`. */
export type NameTest = (prefix: string, names: string, start: number, end: number) => boolean;

const SLASH = 0x2f;

interface Block {
  prefix: string;
  order: number;
  /** The index of its first entry. */
  first: number;
  names: string;
  modified: number[];
}

/** All that a walk has found. A batch stays one block, as a million objects would keep the collector busy. */
export class Entries {
  length = 0;
  private readonly blocks: Block[] = [];
  /** Two numbers an entry: its block, and where its name ends in that block's names, negated for a folder. */
  private table = new Int32Array(4096);

  /** Adds the entries of `batch` until there are `most` in all. Gives whether they all had room. */
  add(prefix: string, order: number, {names, modified}: Batch, most: number): boolean {
    const table = this.withRoomFor(names.length >> 1);
    const block = this.blocks.push({prefix, order, first: this.length, names, modified}) - 1;
    for (let start = 0; start < names.length; this.length++) {
      if (this.length === most) return false;
      const end = names.indexOf('/', start);
      const isFolder = names.charCodeAt(end + 1) === SLASH;
      table[2 * this.length] = block;
      table[2 * this.length + 1] = isFolder ? -end : end;
      start = end + (isFolder ? 2 : 1);
    }
    return true;
  }

  at(index: number): Entry {
    const {prefix, order, first, names, modified} = this.blockOf(index);
    const end = this.table[2 * index + 1] as number;
    const name = names.slice(this.startOf(index, first), Math.abs(end));
    return {prefix, order, name, isFolder: end < 0, modified: modified[index - first] ?? 0};
  }

  /** Whether an entry passes `test`, without the cost of making the entry. */
  passes(index: number, test: NameTest): boolean {
    const {prefix, first, names} = this.blockOf(index);
    return test(prefix, names, this.startOf(index, first), Math.abs(this.table[2 * index + 1] as number));
  }

  private blockOf(index: number): Block {
    return this.blocks[this.table[2 * index] as number] as Block;
  }

  private startOf(index: number, first: number): number {
    const endBefore = this.table[2 * index - 1] as number;
    return index === first ? 0 : endBefore < 0 ? 2 - endBefore : endBefore + 1;
  }

  private withRoomFor(count: number): Int32Array {
    const needed = 2 * (this.length + count);
    if (needed > this.table.length) {
      const larger = new Int32Array(2 * needed);
      larger.set(this.table);
      this.table = larger;
    }
    return this.table;
  }
}
