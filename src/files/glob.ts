import {UserError} from '../system/error.ts';
import {expandHome} from '../system/folders.ts';
import {Slices} from '../system/slices.ts';
import {pathFrom} from '../system/which.ts';
import {type Disk, type FolderItem, leadsToFolder, localDisk} from './disk.ts';
import {mostEntriesOn} from './walk.ts';
import {expandBraces, hasWildcards, nameTest, withoutEscapes} from './wildcards.ts';

/** Whether a shell would read `text` as a pattern: it holds `*`, `?` or `[..]` with no backslash before. */
export const isGlob: (text: string) => boolean = hasWildcards;

/**
 * The paths that a shell with `**` gives for `pattern` in `base`, sorted; none where nothing matches. Rejects with a UserError
 * past the picker's limit on entries, because a part of the matches would pass for all of them.
 */
export async function expandGlob(pattern: string, base?: string, disk = localDisk): Promise<string[]> {
  const expansion = new Expansion(pattern, base, disk);
  const found: string[][] = [];
  for (const alternative of expandBraces(pattern)) found.push(await expansion.of(alternative));
  return [...new Set(found.flat())].sort();
}

class Expansion {
  private readonly slices = new Slices();
  private readonly typed: string;
  private readonly base: string | undefined;
  private readonly disk: Disk;
  private entriesRead = 0;

  constructor(typed: string, base: string | undefined, disk: Disk) {
    this.disk = disk;
    this.base = base;
    this.typed = typed;
  }

  async of(pattern: string): Promise<string[]> {
    const parts = pattern.split('/');
    let paths = [''];
    for (const [at, part] of parts.entries()) {
      const isLast = at === parts.length - 1;
      if (part === '**') paths = await this.withFoldersBelow(paths);
      if (part === '**' && !isLast) continue;
      if (hasWildcards(part)) {
        paths = await this.matching(paths, part, isLast);
      } else {
        const name = at === 0 && part === '~' ? expandHome(part, this.disk.home()) : withoutEscapes(part);
        paths = paths.map((path) => path + (isLast ? name : `${name}/`));
        if (isLast) paths = paths.filter((path) => this.disk.stat(pathFrom(this.base, path)));
      }
    }
    return paths;
  }

  private async matching(prefixes: string[], part: string, isLast: boolean): Promise<string[]> {
    const test = nameTest(part);
    const wantsDots = withoutEscapes(part)[0] === '.';
    const paths: string[] = [];
    for (const prefix of prefixes) {
      await this.visit(prefix, (entry) => {
        if ((entry.name[0] === '.' && !wantsDots) || !test(entry.name)) return;
        if (isLast) paths.push(prefix + entry.name);
        else if (leadsToFolder(this.disk, pathFrom(this.base, prefix), entry)) paths.push(`${prefix}${entry.name}/`);
      });
    }
    return paths;
  }

  /** Links are not entered, so there is no loop. */
  private async withFoldersBelow(prefixes: string[]): Promise<string[]> {
    const all = new Set(prefixes);
    for (const prefix of all) {
      await this.visit(prefix, (entry) => {
        if (entry.name[0] !== '.' && entry.isDirectory()) all.add(`${prefix}${entry.name}/`);
      });
    }
    return [...all];
  }

  private async visit(prefix: string, each: (entry: FolderItem) => void): Promise<void> {
    const [folder, most] = [pathFrom(this.base, prefix) || '.', mostEntriesOn(this.disk)];
    await this.disk.prefetch?.([folder]);
    try {
      for (const batch of this.disk.read(folder)) {
        batch.forEach(each);
        this.entriesRead += batch.length;
        if (this.entriesRead > most) break;
        if (this.slices.isOver) await this.slices.next();
      }
    } catch {
      // As in a shell, a folder that cannot be read holds no matches.
    }
    if (this.entriesRead > most) {
      throw new UserError(`${this.typed} reads more than ${most} names. Use a narrower pattern.`);
    }
  }
}
