import {readdirSync} from 'node:fs';
import {attempt} from '../../system/error.ts';
import {statOf} from '../../system/which.ts';
import {bySection} from './roots.ts';

const ENDINGS = ['', '.gz', '.xz', '.bz2', '.zst'];
const PAGE_FILE = /^(.+)\.[168][a-z]{0,8}?(?:\.(?:gz|bz2|xz|lzma|zst|Z))?$/;

/** Finds page files by name. A folder may hold tens of thousands, so it is listed only when needed, and once. */
export class Manual {
  private readonly listings = new Map<string, string[]>();
  private readonly folders: string[];

  constructor(folders: string[]) {
    this.folders = bySection(folders);
  }

  find(name: string): string | undefined {
    const usual = this.folders.flatMap((folder) => ENDINGS.map((end) => `${folder}/${name}.${folder.at(-1)}${end}`));
    return usual.find(statOf) ?? this.startingWith(`${name}.`).get(name);
  }

  /** The names of the pages whose files start with `prefix`, each with its first file. */
  startingWith(prefix: string): Map<string, string> {
    const pages = new Map<string, string>();
    for (const folder of this.folders) {
      const listing = this.listings.get(folder) ?? attempt(() => readdirSync(folder)) ?? [];
      this.listings.set(folder, listing);
      for (const file of listing) {
        const name = file.startsWith(prefix) && PAGE_FILE.exec(file)?.[1];
        if (name && !pages.has(name)) pages.set(name, `${folder}/${file}`);
      }
    }
    return pages;
  }
}
