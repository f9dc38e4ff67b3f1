import {basename} from 'node:path';
import {type FlagTable, flagTable} from '../command/flag-table.ts';
import {readBareLetters, readFlags, readNumber, readOldStyle} from '../command/read-flags.ts';
import type {Option, Spec} from '../spec/model.ts';
import {readHistory} from '../store/history.ts';
import {literalWords} from './describe.ts';
import type {NamedCommand} from './model.ts';

// Which options and subcommands of a tool are used most. A form needs this for its first frame, so words are only
// looked up in the flag table, and not parsed into a draft.

export type Usable = Option | Spec;

/** What one use counts for. The user's own runs outweigh a recipe, and a page's examples are often of rare things. */
const WEIGHT = {run: 4, recipe: 1, example: 0.4};
/** A list is in the order of usefulness or newest first. The line at this place counts half as much as the first. */
const HALF_WEIGHT_PLACE = 8;
const RUNS_READ = 200;

/** How much the history and `recipes` use each option and subcommand at the last level of `chain`. */
export function popularity(
  tool: string,
  chain: readonly Spec[],
  recipes: readonly NamedCommand[],
): Map<Usable, number> {
  const scores = new Map<Usable, number>();
  const count = (lines: string[][], weight: number) => {
    const uses = lines.map((words) => usedIn(words, tool, chain)).filter((used) => used !== undefined);
    for (const [place, used] of uses.entries()) {
      for (const each of used) scores.set(each, (scores.get(each) ?? 0) + weight / (1 + place / HALF_WEIGHT_PLACE));
    }
  };
  const runs = readHistory(RUNS_READ).flatMap((run) =>
    'command' in run ? [[run.command.tool, ...run.command.args]] : [],
  );
  count(runs, WEIGHT.run);
  count(recipes.filter(({source}) => !source).map(literalWords), WEIGHT.recipe);
  count(recipes.filter(({source}) => source).map(literalWords), WEIGHT.example);
  return scores;
}

const ENDS_OPTIONS = /^(?:--|\|\|?|&&|;)$/;

/** What a line uses at the last level of `chain`. Undefined where it is about another tool or subcommand. */
export function usedIn(words: readonly string[], tool: string, chain: readonly Spec[]): Set<Usable> | undefined {
  const name = basename(tool);
  const start = words.findIndex((word) => word === name || word.endsWith(`/${name}`));
  if (start < 0) return undefined;
  const used = new Set<Usable>();
  let depth = 1;
  let table = flagTable(chain.slice(0, depth));
  for (const [index, word] of words.slice(start + 1).entries()) {
    if (ENDS_OPTIONS.test(word)) break;
    const command = table.commands.get(word);
    if (command && depth < chain.length) {
      if (command.name !== chain[depth]?.name) return undefined;
      table = flagTable(chain.slice(0, ++depth));
    } else if (command) {
      used.add(command);
      // Its own options follow, unless it has none and shares the tool's, as systemctl's subcommands do.
      if (table.syntax.globalOptions === false || command.options?.length) break;
    } else if (depth === chain.length) {
      for (const {option} of flagsIn(word, index === 0, table)) used.add(option.suffixOf ?? option);
    }
  }
  return depth === chain.length ? used : undefined;
}

function flagsIn(word: string, isFirst: boolean, table: FlagTable): {option: Option}[] {
  const {oldStyle, bareLetters} = table.syntax;
  const number = readNumber(word, table);
  const flags = readFlags(word, table) ?? (number && [number]);
  if (flags || !isFirst) return flags ?? [];
  return (oldStyle ? readOldStyle(word, table) : bareLetters && readBareLetters(word, table)) ?? [];
}
