import type {BundledIndex} from '../src/catalogue/readers/bundled.ts';
import {recipeCommand} from '../src/catalogue/readers/recipes.ts';
import {searchableOf} from '../src/catalogue/searchable.ts';
import {indexRows} from '../src/search/word-index.ts';
import type {Recipe} from '../src/spec/model.ts';
import {reasonOf} from '../src/system/error.ts';

/** Reads each tool's recipes into commands and indexes them all, so that neither is done when optui starts. */
export async function compileRecipes(
  byTool: ReadonlyMap<string, Recipe[]>,
  write: (file: string, data: unknown) => void,
): Promise<void> {
  const all = [...byTool].flatMap(([tool, recipes]) => {
    const commands = recipes.map((recipe, place) => {
      try {
        return {...recipeCommand(recipe, [tool]), place};
      } catch (error) {
        throw new Error(`tools/${tool}.yaml: ${recipe.name}: ${reasonOf(error)}`);
      }
    });
    write(`recipes/${tool}.json`, commands);
    return commands;
  });
  const bundled: BundledIndex = {tools: [...byTool.keys()], index: await indexRows(all.map(searchableOf))};
  write('recipe-index.json', bundled);
}
