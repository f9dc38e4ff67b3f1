import {type Dirent, realpathSync} from 'node:fs';
import {attempt, reasonOf} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {decodeBytes, toPath} from '../text/bytes.ts';
import {statsOf} from './details.ts';
import {type Entry, inWalkOrder, type Parent} from './entry.ts';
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
  rules: () => IgnoreRules;
}

/** Endless, ever changing, and never what someone searching from the root is after. */
const KERNEL_FOLDERS = ['proc/', 'sys/'];

/** A breadth-first walk. It never enters a link, so it cannot loop. */
export class Walk {
  readonly entries: Entry[] = [];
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
    const queue: Waiting[] = [{prefix: '', rules: () => inherited}];
    for (const [order, waiting] of queue.entries()) {
      if (real === '/' && KERNEL_FOLDERS.includes(waiting.prefix)) continue;
      const parent = {prefix: waiting.prefix, order};
      const path = `${folder || '.'}/${parent.prefix}`;
      const subfolders: Entry[] = [];
      let rules: IgnoreRules | undefined;
      try {
        for (const batch of readFolder(path)) {
          rules ??= !ignored && mayBringRules(batch) ? await withOwnRules(waiting.rules(), path) : waiting.rules();
          this.add(batch, parent, path, rules, subfolders);
          if (this.truncated) return;
          if (batch.length === BATCH_ENTRIES) yield;
        }
      } catch (error) {
        if (order === 0) this.error = `Cannot read ${folder}: ${reasonOf(error)}.`;
        else this.unreadable++;
      }
      for (const {name} of subfolders.sort(inWalkOrder)) {
        queue.push({prefix: `${parent.prefix}${name}/`, rules: rulesBelow.bind(undefined, rules ?? [], name)});
      }
      yield;
    }
  }

  private add(batch: Dirent[], parent: Parent, path: string, rules: IgnoreRules, subfolders: Entry[]): void {
    const {hidden, ignored, newestFirst} = this.scope;
    const isIgnored = ignoreTest(rules);
    for (const found of batch) {
      const {name} = found;
      if (!hidden && name[0] === '.') continue;
      const isFolder = leadsToFolder(path, found);
      if (!isFolder && !this.wantsFile(name)) continue;
      const isEntered = isFolder && found.isDirectory();
      if (!ignored && isIgnored(name, isEntered)) continue;
      this.truncated = this.entries.length >= LIMITS.pickerEntries;
      if (this.truncated) return;
      const entry = {parent, name, isFolder, modified: newestFirst ? (statsOf(path + name)?.mtimeMs ?? 0) : 0};
      this.entries.push(entry);
      if (isEntered) subfolders.push(entry);
    }
  }

  private wantsFile(name: string): boolean {
    if (this.scope.kind === 'directory') return false;
    return this.endings.length === 0 || this.endings.some((ending) => name.toLowerCase().endsWith(ending));
  }
}

/** Looking at the names saves two system calls a folder; a full first batch may not hold them all. */
const mayBringRules = (batch: Dirent[]) => batch.length === BATCH_ENTRIES || batch.some(({name}) => bringsRules(name));
