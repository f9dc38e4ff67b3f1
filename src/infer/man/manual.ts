import {readdirSync} from 'node:fs';
import {attempt} from '../../system/error.ts';

const PAGE_FILE = /^(.+)\.[168][a-z]{0,8}?(?:\.(?:gz|bz2|xz|lzma|zst|Z))?$/;

/** Finds page files by name. A folder is listed at most once. */
export class Manual {
  private readonly listings = new Map<string, string[]>();
  private readonly folders: string[];

  constructor(folders: string[]) {
    this.folders = folders;
  }

  find(name: string): string | undefined {
    for (const folder of this.folders) {
      const file = this.pagesIn(folder, `${name}.`).find((page) => page.name === name)?.file;
      if (file) return file;
    }
    return undefined;
  }

  /** Page names that start with `prefix`, each with its first file. */
  startingWith(prefix: string): Map<string, string> {
    const pages = this.folders.flatMap((folder) => this.pagesIn(folder, prefix));
    return new Map(pages.reverse().map(({name, file}) => [name, file]));
  }

  private pagesIn(folder: string, prefix: string): {name: string; file: string}[] {
    const listing = this.listings.get(folder) ?? attempt(() => readdirSync(folder)) ?? [];
    this.listings.set(folder, listing);
    return listing
      .filter((file) => file.startsWith(prefix))
      .flatMap((file) => {
        const name = PAGE_FILE.exec(file)?.[1];
        return name ? {name, file: `${folder}/${file}`} : [];
      });
  }
}
