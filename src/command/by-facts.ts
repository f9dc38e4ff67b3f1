import type {Facts} from '../spec/facts.ts';
import type {Option, Spec} from '../spec/model.ts';
import {onceFor} from '../system/once-for.ts';
import type {Item, Word} from './draft.ts';
import {parseWords} from './parse.ts';
import {holdsCommand} from './slots.ts';

// The widget and the menu guard cannot wait for a man page, and the tool may be on another host or not installed.
// They read a command by its facts alone.

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** For each argument, the item that it belongs to. Of a bundle, that is the last option. */
export function readByFacts(facts: Facts, args: readonly string[]): (Item | undefined)[] {
  const words: Word[] = args.map((text) => ({text}));
  const draft = parseWords(asSpec(facts), words);
  const items = new Map(draft.flatMap((item) => item.source?.map((word) => [word, item] as const) ?? []));
  return words.map((word) => items.get(word));
}

/** Where the command that the operands hold begins, as with sudo and ssh. -1 where they hold none. */
export function commandStart(items: readonly (Item | undefined)[]): number {
  return items.findIndex((item) => item?.kind === 'operand' && holdsCommand(item.operand));
}

/** For a wrapper such as sudo, how many arguments come before the command that it runs. Undefined for other tools. */
export function wrapperLength(facts: Facts | undefined, args: readonly string[]): number | undefined {
  if (!facts?.wrapper) return undefined;
  const start = commandStart(readByFacts(facts, args));
  return start < 0 ? args.length : start;
}

/** Facts leave most switches out, so any other letter is taken for one: `-Eu app` then gives `-u` its value. */
const asSpec: (facts: Facts) => Spec = onceFor((facts) => {
  const {options = [], operands, commands, syntax} = facts;
  const listed = new Set(options.flatMap(({flags}) => flags));
  const unlisted = syntax?.unknownAsOperand ? [] : [...LETTERS].filter((letter) => !listed.has(`-${letter}`));
  return {
    name: facts.name,
    syntax: {globalOptions: false, ...syntax},
    options: [...options, ...unlisted.map((letter): Option => ({flags: [`-${letter}`]}))],
    // Assignments before a command count as the start of that command.
    operands: operands?.some(holdsCommand) ? operands.filter(({matches}) => !matches) : operands,
    commands: commands?.map(asSpec),
  };
});
