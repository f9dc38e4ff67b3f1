import {choiceValue, isNumeric, isOpen} from '../spec/field.ts';
import type {Blank, Field, Operand, Option, Spec, Value} from '../spec/model.ts';
import {isKeyFlag} from '../spec/option.ts';
import {isNegativeNumber, startsWithDash} from './flag-table.ts';

/** One argument. `typed` and `live` are set where it came from a line typed in a shell. */
export interface Word {
  text: string;
  /** Its exact source, quotes included. */
  typed?: string;
  /** A shell would expand it, so its text is not what the tool gets. */
  live?: boolean;
}

interface Sourced {
  /** The words that it was read from. Those that come out unchanged are given back as typed. */
  source?: Word[];
  /** Those of its values that are secret whatever the spec says, each with a mask over the secret parts. */
  masks?: ReadonlyMap<string, string>;
  /** The command that it holds, once that has been read. The item's own value is then only the program's name. */
  inner?: InnerCommand;
}

/** A command among the words of another: after sudo, or in find's `-exec`. */
export interface InnerCommand {
  tool: Word;
  spec: Spec;
  draft: Draft;
  /** A shell reads it: word by word, or from one word in which other text may stand around it. */
  shell?: 'words' | {before: string; after: string};
}

export interface OptionItem extends Sourced {
  kind: 'option';
  option: Option;
  flag: string;
  /** What is written for the flag, where that is not the flag: the `-` of `-20`, or an abbreviation that is kept. */
  spelling?: string;
  /** The word that it shares with its neighbours, where that word is not to be split. */
  bundle?: Word;
  values: string[];
  /** What attaches the value to the flag. Absent where it is a word of its own. */
  joiner?: '' | '=';
  /** The word that ends the values, for a value with `until`. */
  terminator?: string;
}

export interface OperandItem extends Sourced {
  kind: 'operand';
  operand: Operand;
  text: string;
  /** Set in the form and not typed. */
  added?: boolean;
}

/** A word that the spec does not know. */
export interface FreeItem extends Sourced {
  kind: 'free';
  text: string;
}

export interface CommandItem extends Sourced {
  kind: 'command';
  name: string;
  text: string;
}

/** The tool's own `--`. */
export interface SeparatorItem extends Sourced {
  kind: 'separator';
  text: '--';
}

export type Item = OptionItem | OperandItem | FreeItem | CommandItem | SeparatorItem;

/** What the user has set, in order. */
export type Draft = readonly Item[];

/** How the files of the repeatable operand reach the tool, where not as arguments of one run. */
export type Delivery = 'each' | 'feed' | 'feed0' | 'list';

/** Names that are given on stdin. */
export interface Feed {
  names: string[];
  ending: '\n' | '\0';
}

/** Everything that decides what is run. */
export interface Invocation {
  tool: Word;
  spec: Spec;
  draft: Draft;
  tail: readonly string[];
  delivery?: Delivery;
  /** From the recipe that filled it in: how to ask for each blank, and what a run destroys. */
  blanks?: Record<string, Blank>;
  danger?: string;
}

/** One program's words, with the spec that they were read by. */
export type Command = Pick<Invocation, 'spec' | 'draft'>;

export type Role = 'tool' | 'command' | 'flag' | 'value' | 'operand' | 'free' | 'separator' | 'tail';

/** One word of the built command. */
export interface Token extends Word {
  role: Role;
  /** Of a bundle, the last of its options. */
  item?: Item;
  /** What it is joined from: the options of a bundle, or the words of a command that a shell reads. */
  parts?: Token[];
  /** What to show in its place, where it holds a secret. */
  masked?: string;
}

export const valuesOf = (item: Item): readonly string[] => (item.kind === 'option' ? item.values : [item.text]);

export function withValues(item: Item, values: string[]): Item {
  if (item.kind === 'option') return {...item, values};
  return item.kind === 'separator' ? item : {...item, text: values.join('')};
}

/** What the spec says of an item's values. */
export function fieldOf(item: Item): Field | undefined {
  if (item.kind === 'option') return item.option.value;
  return item.kind === 'operand' ? item.operand : undefined;
}

/** With the items of the commands inside. */
export function allItems(draft: Draft): Draft {
  if (!draft.some(({inner}) => inner)) return draft;
  return draft.flatMap((item) => [item, ...allItems(item.inner?.draft ?? [])]);
}

/** Replaces each item, those of the commands inside too, by what `change` gives for it. */
export function changeItems(draft: Draft, change: (item: Item) => Item | Item[]): Draft {
  return draft.flatMap((item) => {
    const {inner} = item;
    return change(inner ? {...item, inner: {...inner, draft: changeItems(inner.draft, change)}} : item);
  });
}

/** The draft's own options, or every use of `option`, which may belong to a command inside. */
export const optionItems = (draft: Draft, option?: Option) =>
  (option ? allItems(draft) : draft).filter(
    (item): item is OptionItem => item.kind === 'option' && (!option || item.option === option),
  );

/** As `optionItems`. */
export const operandItems = (draft: Draft, operand?: Operand) =>
  (operand ? allItems(draft) : draft).filter(
    (item): item is OperandItem => item.kind === 'operand' && (!operand || item.operand === operand),
  );

export const freeItem = (word: Word): FreeItem => ({kind: 'free', text: word.text, source: [word]});

export const freeItems = (draft: Draft) => draft.filter((item) => item.kind === 'free');

export const isLive = ({source}: Item) => source?.some(({live}) => live) ?? false;

export const isNegated = ({flag, option}: OptionItem) => flag === option.negation;

export const endsOptions = (item: Item) => item.kind === 'option' && Boolean(item.option.endsOptions);

/** The spellings by which a rule can name it. */
export const flagsInForce = (item: OptionItem) => (isNegated(item) ? [item.flag] : item.option.flags);

export function lacksValue(item: OptionItem): boolean {
  const {value} = item.option;
  if (!value || isNegated(item) || (value.optional && item.values.length === 0)) return false;
  return item.values.length < (value.count ?? 1) || (value.until !== undefined && item.terminator === undefined);
}

/** Whether an option would take a following word as one more value. A value that is attached by choice ends it. */
export function swallowsNext(item: Item | undefined): item is OptionItem {
  if (item?.kind !== 'option' || isNegated(item) || lacksValue(item)) return false;
  if (!item.option.value?.greedy) return Boolean(item.option.value?.nextWord) && item.values.length === 0;
  return item.joiner === undefined || Boolean(item.option.value.attached) || isKeyFlag(item.flag);
}

/** Whether `text` would be taken for a value that may be left out: in `make -j 2`, but not in `make -j all`. */
export function looksLikeValue(value: Value, text: string): boolean {
  if (startsWithDash(text) && !isNegativeNumber(text)) return false;
  if (value.greedy) return true;
  if (value.choices?.some((choice) => choiceValue(choice) === text)) return true;
  // A word that a shell expands may turn out to be a number.
  return isNumeric(value) ? /^[-+]?\.?\d|^\$/.test(text) : !value.choices || isOpen(value);
}
