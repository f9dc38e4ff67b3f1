import {basename} from 'node:path';
import {groupBy} from '../system/group-by.ts';
import {literalWords} from './describe.ts';
import type {NamedCommand} from './model.ts';

/** Factors on a row's score. Use decides between rows that match about equally well, and no more. */
const WEIGHT = {used: 1.2, toolUsed: 1.06, own: 1.1, borrowed: 0.8, firstRecipe: 0.05};

/** What the history says about how likely a row is to be wanted. */
export class Usage {
  readonly #byTool: Map<string, NamedCommand[]>;
  readonly #names: Set<string>;

  constructor(recent: readonly NamedCommand[]) {
    this.#byTool = groupBy(recent, ({tool = ''}) => basename(tool));
    this.#names = new Set(recent.filter(({saved}) => !saved).map(({name}) => name));
  }

  ofTool(name: string): number {
    return this.#byTool.has(name) ? WEIGHT.used : 1;
  }

  /** For an option or a subcommand, by its spellings. */
  ofWord(tool: string, spellings: readonly string[]): number {
    return this.#hasRun(tool, (words) => spellings.some((word) => words.includes(word))) ? WEIGHT.used : 1;
  }

  ofCommand(command: NamedCommand): number {
    const {kind, name, tool = '', source, runs = 0, place} = command;
    if (kind === 'recent') return WEIGHT.own + Math.min(runs, 5) / 50;
    const own = literalWords(command).slice(1).filter(Boolean).map(withoutValue);
    const isUsed =
      this.#names.has(name) ||
      this.#hasRun(
        tool,
        (words) => own.every((word) => words.includes(word)) && (own.length > 0 || !words.some(isFlag)),
      );
    const use = isUsed ? WEIGHT.used : this.#byTool.has(tool) ? WEIGHT.toolUsed : 1;
    if (kind !== 'recipe') return use * (kind === 'preset' ? WEIGHT.own : 1);
    return use * (source ? WEIGHT.borrowed : 1 + WEIGHT.firstRecipe / (1 + (place ?? 0)));
  }

  #hasRun(tool: string, test: (words: string[]) => boolean): boolean {
    return this.#byTool.get(basename(tool))?.some(({saved}) => saved && test(saved.args.map(withoutValue))) ?? false;
  }
}

const isFlag = (word: string) => word.startsWith('-');
const withoutValue = (word: string) => (isFlag(word) ? word.replace(/=.*/s, '') : word);
