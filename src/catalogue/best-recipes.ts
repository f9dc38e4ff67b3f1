import type {Invocation} from '../command/draft.ts';
import {currentLevel} from '../command/scopes.ts';
import {chooseAction} from './availability.ts';
import {literalWords} from './describe.ts';
import type {NamedCommand} from './model.ts';
import {type Usable, usedIn} from './popularity.ts';
import {formSubject, suits} from './tool-recipes.ts';

interface Candidate {
  recipe: NamedCommand;
  used: Usable[];
  place: number;
}

/** A recipe further down its list is not among the best, whatever it shows. */
const CONSIDERED = 10;
/** A row has room for about this many flags. */
const FLAGS_SHOWN = 4;
/** Half of a pipeline is about another tool. */
const PIPELINE_WEIGHT = 0.5;

/**
 * The few recipes that a form opens with, in their own order: the tool's first, then those that show the most of what
 * is popular and not shown yet. None is dangerous or needs a missing program.
 */
export function bestRecipes(
  recipes: readonly NamedCommand[],
  invocation: Invocation,
  popularity: ReadonlyMap<Usable | undefined, number>,
  most: number,
): Candidate[] {
  const chosen: Candidate[] = [];
  const gainOf = ({recipe, used, place}: Candidate) => {
    if (place === 0 && used.length > 0) return Number.MAX_VALUE;
    const added = used.filter((each) => !chosen.some((other) => other.used.includes(each))).slice(0, FLAGS_SHOWN);
    const gain = added.reduce((sum, each) => sum + Math.sqrt(popularity.get(each) ?? 0), 0);
    return (gain * (recipe.pipeline ? PIPELINE_WEIGHT : 1)) / (1 + place / CONSIDERED);
  };
  const left = candidates(recipes, invocation);
  while (chosen.length < most) {
    const next = left.sort((a, b) => gainOf(b) - gainOf(a) || a.place - b.place).shift();
    if (!next) break;
    // These tests parse the line and search PATH, so only a recipe that would be shown takes them.
    const lacksProgram = next.recipe.pipeline && chooseAction(next.recipe).unavailable;
    if (!lacksProgram && suits(next.recipe, invocation)) chosen.push(next);
  }
  return chosen.sort((a, b) => a.place - b.place);
}

function candidates(recipes: readonly NamedCommand[], invocation: Invocation): Candidate[] {
  const {chain, spec} = currentLevel(invocation);
  const [tool] = formSubject(invocation);
  const hasBundled = recipes.some(({place}) => place !== undefined);
  const found: Candidate[] = [];
  for (const recipe of recipes) {
    if (found.length === CONSIDERED) break;
    const isFromSpec = recipe.place === undefined && !recipe.source;
    // A spec's recipe without blanks leaves the user to find what is missing, so the bundled ones are preferred.
    if (recipe.danger || (isFromSpec && hasBundled && Object.keys(recipe.ask ?? {}).length === 0)) continue;
    const used = usedIn(literalWords(recipe), tool, chain) ?? (isFromSpec && chain[0] === spec ? [] : undefined);
    if (used) found.push({recipe, used: [...used], place: found.length});
  }
  return found;
}
