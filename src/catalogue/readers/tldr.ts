import {readdirSync} from 'node:fs';
import {basename, dirname} from 'node:path';
import {indexRows, type WordIndex} from '../../search/word-index.ts';
import {cached} from '../../store/cache.ts';
import {loadSettings} from '../../store/settings.ts';
import {attempt} from '../../system/error.ts';
import {cacheFolder, expandHome} from '../../system/folders.ts';
import {readText} from '../../system/read-text.ts';
import {Slices} from '../../system/slices.ts';
import {isFolder, statOf} from '../../system/which.ts';
import {readTldrPage, type TldrExample, tldrRecipe} from '../formats/tldr.ts';
import type {NamedCommand} from '../model.ts';
import {recipeCommand} from './recipes.ts';

/** A small folder is kept by hand, so each page is watched for changes. A client replaces its pages all at once. */
const MOST_WATCHED = 500;

/** Undefined where the line cannot be read, or a value in it could become code. */
export const tldrCommand = (example: TldrExample) => attempt(() => recipeCommand(tldrRecipe(example), [example[0]]));

/** The examples on the page of a tool or a subcommand, such as `git log`. */
export async function tldrRecipes([tool = '', ...subcommands]: readonly string[]): Promise<NamedCommand[]> {
  const name = [basename(tool), ...subcommands].join('-').toLowerCase();
  const page = (await pageFolders()).map((folder) => `${folder}/${name}.md`).find(statOf);
  return (page ? examplesIn(page) : []).flatMap((example) => tldrCommand(example) ?? []);
}

/** The examples of all pages with their index, which is cached until the pages change. */
export async function allTldrExamples(): Promise<{examples: TldrExample[]; index: WordIndex} | undefined> {
  const folders = await pageFolders();
  if (folders.length === 0) return undefined;
  return cached(['tldr', folders], folders, async () => {
    const pages = pagesIn(folders);
    const slices = new Slices();
    const examples: TldrExample[] = [];
    for (const page of pages) {
      if (slices.isOver) await slices.next();
      examples.push(...examplesIn(page));
    }
    const rows = examples.map(([tool, title, line]) => ({names: [], subject: tool, description: title, more: line}));
    return {value: {examples, index: await indexRows(rows)}, files: pages.length <= MOST_WATCHED ? pages : []};
  });
}

/** Plain files only: reading a pipe could wait for ever. */
const examplesIn = (page: string) => (statOf(page)?.isFile() && attempt(() => readTldrPage(readText(page)))) || [];

/** Of several pages with one name, the first. */
function pagesIn(folders: readonly string[]): string[] {
  const pages = new Map<string, string>();
  for (const folder of folders) {
    for (const name of attempt(() => readdirSync(folder)) ?? []) {
      if (name.endsWith('.md') && !pages.has(name)) pages.set(name, `${folder}/${name}`);
    }
  }
  return [...pages.values()];
}

/** This system's pages come before the common ones, as in every client. */
async function pageFolders(): Promise<string[]> {
  const {tldr} = await loadSettings().catch(() => ({tldr: undefined}));
  const platforms = [process.platform === 'darwin' ? 'osx' : process.platform, 'common'];
  const roots = tldr === undefined ? clientCaches() : [expandHome(tldr)];
  return roots.flatMap((root) => platforms.map((platform) => `${root}/${platform}`)).filter(isFolder);
}

/** Where tealdeer, tlrc and the Python, Node, C and Haskell clients keep their English pages. */
function clientCaches(): string[] {
  const {HOME: home, TEALDEER_CACHE_DIR: tealdeer, XDG_DATA_HOME: data = `${home}/.local/share`} = process.env;
  const own = cacheFolder();
  if (!home || !own) return [];
  const caches = [dirname(own), ...(process.platform === 'darwin' ? [`${home}/Library/Caches`] : [])];
  const roots = [
    ...[...(tealdeer ? [tealdeer] : []), ...caches.map((cache) => `${cache}/tealdeer`)].flatMap((folder) => [
      `${folder}/tldr-pages`,
      `${folder}/tldr-master`,
    ]),
    ...caches.flatMap((cache) => [`${cache}/tlrc`, `${cache}/tldr`]),
    `${home}/.tldr/cache`,
    `${home}/.tldrc/tldr`,
    `${data}/tldr`,
    `${data}/tldr/tldr`,
  ];
  return roots.flatMap((root) => [`${root}/pages.en`, `${root}/pages`]);
}
