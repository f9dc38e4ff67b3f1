import {bestRecipes} from '../../catalogue/best-recipes.ts';
import {likelihoods} from '../../catalogue/likelihood.ts';
import {popularity, type Usable} from '../../catalogue/popularity.ts';
import {formSubject, ownRecipes} from '../../catalogue/tool-recipes.ts';
import {allItems, type Invocation, optionItems} from '../../command/draft.ts';
import {currentLevel} from '../../command/scopes.ts';
import {groupBy} from '../../system/group-by.ts';
import {namedRow} from './named-rows.ts';
import {GROUPS, type Row} from './rows.ts';

// The order in which a form opens. The counts are chosen for the list of an 80×24 terminal, and hold at any size, so
// that resizing moves no row.

const LIST_LINES = 15;
const MOST_OPTIONS = 14;
const MOST = {subcommands: 12, recipes: 3};
/** Where subcommands and options have to share the screen. */
const MOST_WHEN_SHARED = {subcommands: 6, recipes: 2};
/** A required pick-one group up to this size is listed whole. */
const SMALL_GROUP = 4;
/** What a guess from the page counts for, at most, beside one use by a recipe. */
const GUESS_WEIGHT = 0.6;
/** What is left of an option's claim to a row once a recipe on the screen shows it. */
const SHOWN_WEIGHT = 0.25;

type OptionRow = Row & {kind: 'option'};
type Scores = ReadonlyMap<Usable | undefined, number>;

/** The most used subcommands, the operands, the best recipes and the common options, then the rest as they were. */
export function inOpeningOrder(rows: readonly Row[], invocation: Invocation): Row[] {
  const {chain, start, end} = currentLevel(invocation);
  const recipes = ownRecipes(invocation);
  const scores: Scores = popularity(formSubject(invocation)[0], chain, recipes);
  const scoreOf = (row: Row) => scores.get(usableOf(row)) ?? 0;
  const inGroup = (name: string) => rows.filter(({group}) => group === name);
  const [subcommands, operands] = [inGroup(GROUPS.subcommands), inGroup(GROUPS.operands)];
  const isShared = subcommands.length > 0 && rows.filter((row) => row.kind === 'option' && scoreOf(row)).length > 2;
  const most = isShared ? MOST_WHEN_SHARED : MOST;

  // A recipe replaces all that the form holds, so it is not put in the way of someone who has begun.
  const best = bestRecipes(end > start ? [] : recipes, invocation, scores, most.recipes);
  const recipeRows = best.map(({recipe}) => namedRow(recipe));
  const listed = rows.filter(({group}) => group !== GROUPS.last);
  // A form that fits on the screen gains nothing from another order.
  if (best.length + listed.length + new Set(listed.map(({group}) => group)).size <= LIST_LINES)
    return rows.toSpliced(subcommands.length + operands.length, 0, ...withGroup(recipeRows, GROUPS.recipes));

  const ranked = sortedBy(subcommands, scoreOf);
  const leading = subcommands.some(scoreOf) ? ranked.slice(0, most.subcommands) : ranked;
  const inRecipes = new Set(best.flatMap(({used}) => used));
  const common = commonOptions(rows, invocation, scores, inRecipes);
  const moved = new Set([...subcommands, ...operands, ...common]);
  return [
    // Their marks tell these apart, and a heading would take the line of an option.
    ...withGroup([...leading, ...operands, ...recipeRows, ...common], undefined),
    ...withGroup(ranked.slice(leading.length), 'More subcommands'),
    ...rows
      .filter((row) => !moved.has(row))
      .map((row) => (row.group === GROUPS.options && common.length > 0 ? {...row, group: 'More options'} : row)),
  ];
}

const withGroup = (rows: readonly Row[], group: Row['group']) => rows.map((row): Row => ({...row, group}));

const sortedBy = <Each>(all: readonly Each[], scoreOf: (each: Each) => number) =>
  all.toSorted((a, b) => scoreOf(b) - scoreOf(a));

function usableOf(row: Row): Usable | undefined {
  return row.kind === 'option' ? row.option : row.kind === 'command' ? row.command : undefined;
}

/** What the command needs or has already, then what is used most. Options of one pick-one group stay side by side. */
function commonOptions(
  rows: readonly Row[],
  invocation: Invocation,
  scores: Scores,
  inRecipes: ReadonlySet<Usable>,
): Row[] {
  const {spec} = currentLevel(invocation);
  const options = rows.filter((row) => row.kind === 'option');
  // Whoever wrote a spec has put its options in order.
  const guesses = likelihoods(spec.inferred ? (spec.options ?? []) : []);
  const scoreOf = ({option}: OptionRow) => (scores.get(option) ?? 0) + GUESS_WEIGHT * (guesses.get(option) ?? 0);
  const claimOf = (row: OptionRow) => scoreOf(row) * (inRecipes.has(row.option) ? SHOWN_WEIGHT : 1);
  const wanted = sortedBy(options.filter(scoreOf), claimOf).slice(0, MOST_OPTIONS);
  const typed = new Set(optionItems(allItems(invocation.draft)).map(({option}) => option));
  const set = options.filter(({option}) => typed.has(option));
  if (wanted.length + set.length === 0) return [];
  const choices = [...groupBy(options, ({rule}) => rule?.pickOne && rule.required && rule)];
  const needed = [
    ...choices.flatMap(([rule, members]) => (rule && members.length <= SMALL_GROUP ? members : [])),
    ...options.filter(({option}) => option.required),
  ];
  const all = [...new Set([...needed, ...set, ...wanted])];
  return [...groupBy(all, (row) => (row.rule?.pickOne ? row.rule : row)).values()].flat();
}
