import {basename} from 'node:path';
import {chooseAction} from '../../catalogue/availability.ts';
import {commandsOfTool} from '../../catalogue/catalogue.ts';
import {literalWords} from '../../catalogue/describe.ts';
import {popularity} from '../../catalogue/popularity.ts';
import {formSubject} from '../../catalogue/tool-recipes.ts';
import {Usage} from '../../catalogue/usage.ts';
import type {Invocation} from '../../command/draft.ts';
import {currentLevel} from '../../command/scopes.ts';
import {sentencesOf, summarize} from '../../infer/entry/prose.ts';
import {loadFig} from '../../infer/fig-data.ts';
import type {Search} from '../../search/search.ts';
import {namedRow} from './named-rows.ts';
import type {Row} from './rows.ts';

/** Factors on a row's score. */
const WEIGHT = {
  /** A command with no flag says what the tool is for, and so shares words with most that is asked of it. */
  bare: 0.85,
  /** An example from a man page or tldr. */
  example: 0.85,
  /** An option that a recipe or an example uses. */
  popular: 1.1,
  /** An option that Fig lists, which leaves out many rare ones. */
  listedByFig: 1.03,
  /** An option of `git` in the form of `git log`. */
  outer: 0.85,
  operand: 0.85,
};

/** Adds the form's rows, and its tool's recipes, presets and history. */
export async function fillSearch(search: Search<Row>, invocation: Invocation, rows: readonly Row[]): Promise<void> {
  const {presets, recent, recipes} = await commandsOfTool(invocation, 'sh');
  const usage = new Usage(recent);
  const named = [...presets, ...recipes, ...recent].map(namedRow);
  const all = [...new Set([...rows.filter(({kind}) => kind !== 'named'), ...named])];
  const [tool, ...subcommands] = formSubject(invocation);
  const {chain} = currentLevel(invocation);
  const popular = popularity(tool, chain, recipes);
  const outer = new Set(chain.at(-1)?.options?.length ? chain.slice(0, -1).flatMap(({options = []}) => options) : []);
  const figWordings = figDescriptions([basename(tool), ...subcommands]);
  for (const row of all) {
    if (row.kind === 'named') {
      const {named} = row;
      const isBare = named.kind === 'recipe' && !literalWords(named).some((word) => word.startsWith('-'));
      row.weight = usage.ofCommand(named) * (isBare ? WEIGHT.bare : 1) * (named.source ? WEIGHT.example : 1);
      row.isLast = named.pipeline !== undefined && chooseAction(named).unavailable !== undefined;
    } else if (row.kind === 'operand') row.weight = WEIGHT.operand;
    else if (row.kind === 'option' || row.kind === 'command') {
      const isOuter = row.kind === 'option' && outer.has(row.option);
      const wording = isOuter ? undefined : row.names.map((name) => figWordings.get(name)).findLast(Boolean);
      const isPopular = popular.has(row.kind === 'option' ? row.option : row.command);
      const others = [wording ?? '', ...(row.kind === 'option' ? openingOf(row.option.help) : [])];
      row.also = [...new Set(others)].filter((other) => other && other !== row.description);
      row.weight =
        usage.ofWord(invocation.tool.text, row.names) *
        (isPopular ? WEIGHT.popular : isOuter ? WEIGHT.outer : wording ? WEIGHT.listedByFig : 1);
    }
  }
  await search.addRows(all);
}

/** The first sentences of a long help say what an option is for. The rest is about corner cases. */
const openingOf = (help = '') => sentencesOf(help.slice(0, 400)).slice(0, 2).map(summarize);

/** Fig describes a flag or a subcommand in other words than the man page, which gives a sentence a second chance. */
function figDescriptions(command: string[]): Map<string, string | undefined> {
  const {options = [], commands = []} = loadFig(command) ?? {};
  return new Map([
    ...options.flatMap(({flags, description}) => flags.map((flag) => [flag, description] as const)),
    ...commands.map(({name, description}) => [name, description] as const),
  ]);
}
