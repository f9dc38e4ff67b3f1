import {realpathSync} from 'node:fs';
import {attempt, reasonOf} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {decodeBytes, toPath} from '../text/bytes.ts';
import {type Batch, batchOf, type Filter, filtered} from './batches.ts';
import {type Disk, localDisk} from './disk.ts';
import {Entries} from './entries.ts';
import {type IgnoreRules, ignoreTest, inheritedRules, rulesBelow, withOwnRules} from './git-ignore.ts';
import type {ReadAhead} from './read-ahead.ts';

export interface Scope extends Filter {
  folder: string;
  /** Show what git ignores. */
  ignored: boolean;
}

/** Endless, ever changing, and never what someone searching from the root is after. */
const KERNEL_FOLDERS = ['proc', 'sys'];

/** With fewer folders waiting, the walk would be over before worker threads had started. */
const FOLDERS_WORTH_THREADS = 1000;

const FOLDERS_PER_ROUND_TRIP = 200;

export const mostEntriesOn = (disk: Disk) => (disk.prefetch ? LIMITS.remoteEntries : LIMITS.pickerEntries);

/** A breadth-first walk. It never enters a link, so it cannot loop. */
export class Walk {
  readonly entries = new Entries();
  truncated = false;
  unreadable = 0;
  /** Why the scope's own folder cannot be read. */
  error: string | undefined;
  private readonly scope: Scope;
  private readonly disk: Disk;

  constructor(scope: Scope, disk = localDisk) {
    // Git's ignore files are read only on this machine.
    this.scope = disk.prefetch ? {...scope, ignored: true} : scope;
    this.disk = disk;
  }

  /** Each step adds at most one batch to `entries`. */
  async *steps(): AsyncGenerator<void> {
    const {folder, ignored} = this.scope;
    const top = `${folder || '.'}/`;
    const isRemote = this.disk.prefetch !== undefined;
    const real = isRemote ? folder : attempt(() => decodeBytes(realpathSync.native(toPath(folder), 'buffer')));
    const inherited = real && !ignored ? await inheritedRules(real) : [];
    const queue = [top];
    // The rules around each queued folder, which are worked out only when its turn comes.
    const outerRules = [() => inherited];
    let ahead: ReadAhead | undefined;
    let fetched = 0;
    try {
      for (const [order, path] of queue.entries()) {
        if (isRemote && order === fetched) {
          fetched = Math.min(queue.length, order + FOLDERS_PER_ROUND_TRIP);
          await this.disk.prefetch?.(queue.slice(order, fetched));
        } else if (!isRemote && !ahead && queue.length - order > FOLDERS_WORTH_THREADS) {
          ahead = new (await import('./read-ahead.ts')).ReadAhead(queue, this.scope);
        }
        const subfolders: string[] = [];
        let rules: IgnoreRules | undefined;
        try {
          for (const batch of (await ahead?.take(order)) ?? this.read(path)) {
            if (rules) yield;
            else {
              rules = outerRules[order]?.() ?? [];
              if (!ignored && batch.mayBringRules) rules = await withOwnRules(rules, path);
            }
            subfolders.push(...this.add(batch, rules, path.slice(top.length), order).subfolders);
            if (this.truncated) return;
          }
        } catch (error) {
          if (order === 0) this.error = `Cannot read ${folder}: ${reasonOf(error)}.`;
          else this.unreadable++;
        }
        for (const name of subfolders.sort()) {
          if (real === '/' && order === 0 && KERNEL_FOLDERS.includes(name)) continue;
          queue.push(`${path}${name}/`);
          outerRules.push(rulesBelow.bind(undefined, rules ?? [], name));
        }
        yield;
      }
    } finally {
      ahead?.close();
    }
  }

  private *read(path: string): Generator<Batch> {
    for (const found of this.disk.read(path)) yield batchOf(this.disk, found, path, this.scope);
  }

  /** Adds what git does not ignore and there is room for, and gives that part of the batch. */
  private add(batch: Batch, rules: IgnoreRules, prefix: string, order: number): Batch {
    let shown = batch;
    if (!this.scope.ignored && (rules.length > 0 || batch.mayBringRules)) {
      const isIgnored = ignoreTest(rules);
      shown = filtered(batch, (name, isSubfolder) => !isIgnored(name, isSubfolder));
    }
    this.truncated = !this.entries.add(prefix, order, shown, mostEntriesOn(this.disk));
    return shown;
  }
}
