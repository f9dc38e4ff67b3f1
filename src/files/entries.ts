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

interface Block {
  prefix: string;
  order: number;
  /** The index of its first entry. */
  first: number;
  names: string;
  modified: number[];
}

/** All that a walk has found. A batch is packed into one block, as a million objects would keep the collector busy. */
export class Entries {
  length = 0;
  private readonly blocks: Block[] = [];
  /** Two numbers an entry: its block, and where its name ends in that block's names, negated for a folder. */
  private table = new Int32Array(4096);

  /** `batch` lies in one folder. */
  add(batch: readonly Entry[]): void {
    if (!batch[0]) return;
    const {prefix, order} = batch[0];
    const table = this.withRoomFor(batch.length);
    const block: Block = {prefix, order, first: this.length, names: '', modified: []};
    const names: string[] = [];
    for (let place = 0, end = 0; place < batch.length; place++, this.length++) {
      const {name, isFolder, modified} = batch[place] as Entry;
      end += name.length;
      names.push(name);
      table[2 * this.length] = this.blocks.length;
      table[2 * this.length + 1] = isFolder ? -end : end;
      if (modified) block.modified[place] = modified;
    }
    block.names = names.join('');
    this.blocks.push(block);
  }

  at(index: number): Entry {
    const {table} = this;
    const {prefix, order, first, names, modified} = this.blocks[table[2 * index] as number] as Block;
    const start = index === first ? 0 : Math.abs(table[2 * index - 1] as number);
    const end = table[2 * index + 1] as number;
    const name = names.slice(start, Math.abs(end));
    return {prefix, order, name, isFolder: end < 0, modified: modified[index - first] ?? 0};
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
