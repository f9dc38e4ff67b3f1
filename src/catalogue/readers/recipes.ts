import {basename} from 'node:path';
import {blankField} from '../../spec/blank.ts';
import type {Blank, Recipe, Spec} from '../../spec/model.ts';
import {attempt} from '../../system/error.ts';
import {shellAction} from '../formats/action.ts';
import {type Action, type Ask, type NamedCommand, NO_MENU} from '../model.ts';
import {templatesOf} from '../scope.ts';
import {HOME, literalOf, namesIn, own, parseTemplate} from '../template.ts';
import {splitCommand} from '../words.ts';

/**
 * A recipe of `command`, which is a tool and the subcommands whose spec has it. Throws a UserError where its line
 * cannot be read, or is a pipeline that cannot keep its values as data.
 */
export function recipeCommand(recipe: Recipe, command: readonly string[]): NamedCommand {
  const {name, also, description, danger, source} = recipe;
  const action = actionOf(recipe, command);
  const blanks = namesIn(...templatesOf(action)).filter((each) => each !== HOME.name);
  return {
    kind: 'recipe',
    name,
    title: name,
    also,
    help: description,
    danger,
    source,
    actions: [action],
    ask: Object.fromEntries(blanks.map((each) => [each, askFor(each, own(recipe.ask, each))])),
    menu: NO_MENU,
    tool: basename(command[0] ?? ''),
    pipeline: action.kind === 'shell' ? recipe : undefined,
  };
}

/** What the author of one level of a spec wrote, and what its man page shows. One that cannot be read is left out. */
export function specRecipes({recipes = []}: Spec, command: readonly string[]): NamedCommand[] {
  return recipes.flatMap((recipe) => attempt(() => recipeCommand(recipe, command)) ?? []);
}

/** A command is not put through the guard of menus: it opens the form, where the user sees and types each value. */
function actionOf({run, shell, args = []}: Recipe, command: readonly string[]): Action {
  if (shell !== undefined) return shellAction(parseTemplate(shell.trim()));
  if (run === undefined) return {kind: 'form', words: [...command, ...args].map((word) => [word]), needs: []};
  const words = splitCommand(parseTemplate(run.trim()));
  const tool = literalOf(words[0]);
  return {kind: 'form', words, needs: tool ? [tool] : []};
}

/** Unless the recipe says what a blank takes, its name does. */
function askFor(name: string, {default: fallback, choicesFrom, ...written}: Blank = {}): Ask {
  const isTyped = written.type !== undefined || written.choices !== undefined;
  return {
    ...(!isTyped && blankField(name)),
    ...written,
    ...(fallback !== undefined && {default: [fallback]}),
    ...(choicesFrom !== undefined && {choicesFrom: [choicesFrom]}),
  };
}
