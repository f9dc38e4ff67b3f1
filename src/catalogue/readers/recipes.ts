import type {Invocation} from '../../command/draft.ts';
import {levelsOf} from '../../command/levels.ts';
import {type NamedCommand, NO_MENU} from '../model.ts';

/** The recipes in the specs of a tool and of the subcommands that are entered. */
export function specRecipes({tool: {text: tool}, spec, draft}: Invocation): NamedCommand[] {
  return levelsOf(spec, draft).flatMap(({spec: {recipes = []}, chain}) =>
    recipes.map(({name, description, args}): NamedCommand => {
      const words = [tool, ...chain.slice(1).map((each) => each.name), ...args].map((word) => [word]);
      return {
        kind: 'recipe',
        name,
        title: name,
        help: description,
        actions: [{kind: 'form', words, needs: []}],
        menu: NO_MENU,
        tool,
      };
    }),
  );
}
