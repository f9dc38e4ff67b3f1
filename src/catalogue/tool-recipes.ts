import type {Invocation} from '../command/draft.ts';
import {parseWords} from '../command/parse.ts';
import {currentLevel, mainScope} from '../command/scopes.ts';
import {unknownFlags} from '../command/unknown-flags.ts';
import {onceFor} from '../system/once-for.ts';
import {formWords, literalWords} from './describe.ts';
import type {NamedCommand} from './model.ts';
import {bundledRecipes} from './readers/bundled.ts';
import {specRecipes} from './readers/recipes.ts';

/** The program that a form is about, and the subcommands that are entered: `git log` in `sudo git log`. */
export function formSubject(invocation: Invocation): [tool: string, ...subcommands: string[]] {
  const {outer, spec} = mainScope(invocation.spec, invocation.draft);
  const subcommands = currentLevel(invocation).chain.slice(1);
  return [outer.length > 0 ? spec.name : invocation.tool.text, ...subcommands.map(({name}) => name)];
}

/**
 * The recipes that a form has at once: its author's, the bundled ones, and the examples of its man page. Only those
 * that pass `suits` may be offered.
 */
export function ownRecipes(invocation: Invocation): NamedCommand[] {
  const subject = formSubject(invocation);
  const {chain} = currentLevel(invocation);
  const written = chain.flatMap((spec, depth) => recipesOfSpec(spec)(subject.slice(0, depth + 1)));
  return [
    ...written.filter(({source}) => !source),
    ...bundledRecipes(subject[0]),
    ...written.filter(({source}) => source),
  ];
}

const recipesOfSpec = onceFor((spec: Invocation['spec']) => {
  let recipes: NamedCommand[] | undefined;
  return (command: string[]) => {
    recipes ??= specRecipes(spec, command);
    return recipes;
  };
});

/** Whether a recipe is about the entered subcommands, and the form's spec has its flags as far as it has been read. */
export function suits(recipe: NamedCommand, invocation: Invocation): boolean {
  const {chain} = currentLevel(invocation);
  const words = literalWords(recipe);
  const start = words.indexOf(recipe.tool ?? '');
  const operands = words.slice(start + 1).filter((word) => /^\w/.test(word));
  const isAbout = chain.slice(1).every(({name, aliases = []}, at) => [name, ...aliases].includes(operands[at] ?? ''));
  // Whoever wrote a spec may use flags in its recipes that it does not list.
  const isTrusted = recipe.place === undefined && !recipe.source;
  if (isTrusted || !isAbout) return isTrusted;
  const {spec} = mainScope(invocation.spec, invocation.draft);
  const [tool, ...args] = formWords(recipe);
  return tool !== recipe.tool || unknownFlags({spec, draft: parseWords(spec, args)}).length === 0;
}
