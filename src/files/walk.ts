import {type Dirent, realpathSync} from 'node:fs';
import {attempt, reasonOf} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {decodeBytes, toPath} from '../text/bytes.ts';
import {statsOf} from './details.ts';
import {Entries, type Entry, inWalkOrder} from './entries.ts';
import {bringsRules, type IgnoreRules, ignoreTest, inheritedRules, rulesBelow, withOwnRules} from './git-ignore.ts';
import {BATCH_ENTRIES, leadsToFolder, readFolder} from './read-folder.ts';

export interface Scope {
  folder: string;
  /** Show names that start with a dot. */
  hidden: boolean;
  /** Show what git ignores. */
  ignored: boolean;
  /** Folders are listed whatever the kind, so that they can be browsed into. */
  kind: 'file' | 'directory' | 'path';
  extensions?: string[];
  newestFirst?: boolean;
}

interface Waiting {
  prefix: string;
  /** Worked out only when the folder's turn comes. */
  outerRules: () => IgnoreRules;
}

interface Visit extends Pick<Entry, 'prefix' | 'order'> {
  path: string;
  rules: IgnoreRules;
  subfolders: Entry[];
}

/** Endless, ever changing, and never what someone searching from the root is after. */
const KERNEL_FOLDERS = ['proc/', 'sys/'];

/** A breadth-first walk. It never enters a link, so it cannot loop. */
export class Walk {
  readonly entries = new Entries();
  truncated = false;
  unreadable = 0;
  /** Why the scope's own folder cannot be read. */
  error: string | undefined;
  private readonly scope: Scope;
  private readonly endings: string[];

  constructor(scope: Scope) {
    this.scope = scope;
    this.endings = scope.extensions?.map((ending) => ending.toLowerCase()) ?? [];
  }

  /** Each step adds at most one batch to `entries`. */
  async *steps(): AsyncGenerator<void> {
    const {folder, ignored} = this.scope;
    const real = attempt(() => decodeBytes(realpathSync.native(toPath(folder), 'buffer')));
    const inherited = real && !ignored ? await inheritedRules(real) : [];
    const queue: Waiting[] = [{prefix: '', outerRules: () => inherited}];
    for (const [order, {prefix, outerRules}] of queue.entries()) {
      if (real === '/' && KERNEL_FOLDERS.includes(prefix)) continue;
      const path = `${folder || '.'}/${prefix}`;
      const subfolders: Entry[] = [];
      let rules: IgnoreRules | undefined;
      try {
        for (const batch of readFolder(path)) {
          rules ??= !ignored && mayBringRules(batch) ? await withOwnRules(outerRules(), path) : outerRules();
          const shown = this.select(batch, {path, prefix, order, rules, subfolders});
          const room = LIMITS.pickerEntries - this.entries.length;
          this.truncated = shown.length > room;
          this.entries.add(this.truncated ? shown.slice(0, room) : shown);
          if (this.truncated) return;
          if (batch.length === BATCH_ENTRIES) yield;
        }
      } catch (error) {
        if (order === 0) this.error = `Cannot read ${folder}: ${reasonOf(error)}.`;
        else this.unreadable++;
      }
      for (const {name} of subfolders.sort(inWalkOrder)) {
        queue.push({prefix: `${prefix}${name}/`, outerRules: rulesBelow.bind(undefined, rules ?? [], name)});
      }
      yield;
    }
  }

  /** The entries of `batch` that the scope shows. Those to be entered also go into `subfolders`. */
  private select(batch: Dirent[], {path, prefix, order, rules, subfolders}: Visit): Entry[] {
    const {hidden, ignored, newestFirst} = this.scope;
    const isIgnored = ignoreTest(rules);
    const shown: Entry[] = [];
    for (const found of batch) {
      const {name} = found;
      if (!hidden && name[0] === '.') continue;
      const isFolder = leadsToFolder(path, found);
      if (!isFolder && !this.wantsFile(name)) continue;
      const isEntered = isFolder && found.isDirectory();
      if (!ignored && isIgnored(name, isEntered)) continue;
      const modified = newestFirst && !isFolder ? (statsOf(path + name)?.mtimeMs ?? 0) : 0;
      const entry = {prefix, order, name, isFolder, modified};
      shown.push(entry);
      if (isEntered) subfolders.push(entry);
    }
    return shown;
  }

  private wantsFile(name: string): boolean {
    if (this.scope.kind === 'directory') return false;
    return this.endings.length === 0 || this.endings.some((ending) => name.toLowerCase().endsWith(ending));
  }
}

/** Looking at the names saves two system calls a folder; a full first batch may not hold them all. */
const mayBringRules = (batch: Dirent[]) => batch.length === BATCH_ENTRIES || batch.some(({name}) => bringsRules(name));
