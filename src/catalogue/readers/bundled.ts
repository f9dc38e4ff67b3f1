// The recipes of `tools/`. The build has read them into commands and indexed them.
import {basename} from 'node:path';
import type {WordIndex} from '../../search/word-index.ts';
import {builtJson} from '../../system/built.ts';
import {Slices} from '../../system/slices.ts';
import type {NamedCommand} from '../model.ts';

export interface BundledIndex {
  /** The rows of the index are the recipes of these tools, one tool after the other. */
  tools: string[];
  index: WordIndex;
}

const read = new Map<string, NamedCommand[]>();

/** The most useful first. `tool` is a name or a path. */
export function bundledRecipes(tool: string): NamedCommand[] {
  const name = basename(tool);
  const recipes = read.get(name) ?? builtJson<NamedCommand[]>(`recipes/${name}.json`) ?? [];
  read.set(name, recipes);
  return recipes;
}

export async function allBundledRecipes(): Promise<{recipes: NamedCommand[]; index: WordIndex} | undefined> {
  const bundled = builtJson<BundledIndex>('recipe-index.json');
  const slices = new Slices();
  const recipes: NamedCommand[] = [];
  for (const tool of bundled?.tools ?? []) {
    if (slices.isOver) await slices.next();
    recipes.push(...bundledRecipes(tool));
  }
  return bundled && {recipes, index: bundled.index};
}
