import {basename} from 'node:path';
import type {Invocation} from '../command/draft.ts';
import type {Dialect} from '../shell/dialect.ts';
import {UserError} from '../system/error.ts';
import type {Menu, NamedCommand} from './model.ts';
import {loadMenus, shortcutsOf} from './readers/menus.ts';
import {recipeCommand} from './readers/recipes.ts';
import {readPresets, readRecent} from './readers/stored.ts';
import {formSubject, ownRecipes, suits} from './tool-recipes.ts';

/** What runs as `optui @name`. A preset hides the shortcut of its name. */
export function commandsByName(presets: readonly NamedCommand[], menus: readonly Menu[]): NamedCommand[] {
  const isHidden = ({name}: NamedCommand) => presets.some((preset) => preset.name === name);
  return [...presets, ...menus.flatMap(shortcutsOf).filter((shortcut) => !isHidden(shortcut))];
}

/** What a tool's form offers. */
export async function commandsOfTool(invocation: Invocation, dialect: Dialect) {
  const isOwn = ({tool = ''}: NamedCommand) => basename(tool) === basename(invocation.tool.text);
  const {tldrRecipes} = await import('./readers/tldr.ts');
  const tldr = (await tldrRecipes(formSubject(invocation))).filter((recipe) => suits(recipe, invocation));
  return {
    presets: readPresets(dialect).filter(isOwn),
    recent: readRecent(dialect).filter(isOwn),
    recipes: [...ownRecipes(invocation).filter((recipe) => suits(recipe, invocation)), ...tldr],
  };
}

/** For an earlier run of a shortcut, that shortcut as its menu has it now. Any other command is given back. */
export async function currentVersion(command: NamedCommand, menus: readonly Menu[]): Promise<NamedCommand> {
  const {lastRun} = command;
  if (!lastRun || 'command' in lastRun) return command;
  const {menuFile: file, shortcut: name, recipe} = lastRun;
  if (recipe) return {...recipeCommand(recipe, []), lastRun};
  const searched = file === undefined ? menus : (await loadMenus({file, mayUse: async () => false})).menus;
  const shortcut = searched.flatMap(shortcutsOf).find((each) => each.name === name);
  if (!shortcut) throw new UserError(`No menu here has @${name} any more.`);
  return {...shortcut, lastRun};
}
