import {isNumeric} from '../spec/field.ts';
import type {Spec} from '../spec/model.ts';
import {isBareLetter} from '../spec/option.ts';
import {
  type Draft,
  freeItem,
  type Item,
  isNegated,
  lacksValue,
  looksLikeValue,
  type OptionItem,
  optionItems,
  swallowsNext,
  type Word,
} from './draft.ts';
import {type FlagTable, flagTable, inMode, isNegativeNumber, startsWithDash} from './flag-table.ts';
import {flagsSet} from './levels.ts';
import {
  type Flag,
  mayBeOneOption,
  readBareLetters,
  readFlags,
  readNumber,
  readOldStyle,
  valuesAfter,
} from './read-flags.ts';
import {holdsCommand, slotsFor} from './slots.ts';

/** Reads words as the tool would. Nothing is dropped or reordered. With `asTyped`, nothing is respelled either. */
export function parseWords(spec: Spec, words: readonly (Word | string)[], asTyped = false): Draft {
  let unread = words.map((word) => (typeof word === 'string' ? {text: word} : word)).reverse();
  let draft: Item[] = [];
  for (let chain: Spec[] | undefined = [spec]; chain; ) {
    const table = flagTable(chain);
    let reader: LevelReader = new LevelReader(chain, table, [...unread], draft, asTyped).read();
    // The flag that sets a mode may come after the flags whose meaning it decides.
    const moded = inMode(table, flagsSet(reader.items));
    if (moded !== table) reader = new LevelReader(chain, moded, [...unread], draft, asTyped).read();
    [draft, unread, chain] = [reader.items, reader.unread, reader.entered && [...chain, reader.entered]];
  }
  return draft;
}

/** Reads the words of the tool or of one subcommand, up to the name of the next. */
class LevelReader {
  /** With those of the levels before. */
  items: Item[];
  /** Holds the next word last. */
  readonly unread: Word[];
  entered: Spec | undefined;
  readonly #spec: Spec;
  readonly #table: FlagTable;
  readonly #start: number;
  readonly #asTyped: boolean;
  /** The words that are no options. They are free items until all are known. */
  readonly #positional = new Map<Item, string>();
  #beforeDoubleDash: number | undefined;
  #reading: 'options' | 'last options' | 'operands' | 'unknown command' = 'options';

  constructor(chain: Spec[], table: FlagTable, unread: Word[], before: Draft, asTyped: boolean) {
    this.items = [...before];
    this.unread = unread;
    this.#spec = chain.at(-1) as Spec;
    this.#table = table;
    this.#start = before.length;
    this.#asTyped = asTyped;
  }

  read(): this {
    while (this.unread.length > 0 && !this.entered) {
      const word = this.unread.pop() as Word;
      if (this.#readSeparator(word) || this.#readOptions(word) || this.#readCommand(word)) continue;
      if (!this.#readUnknownOption(word)) this.#readPositional(word);
    }
    const slots = this.#slots().reverse();
    this.items = this.items.map((item) => {
      const operand = this.#positional.has(item) ? slots.pop() : undefined;
      return operand && item.kind === 'free' ? {kind: 'operand', operand, text: item.text, source: item.source} : item;
    });
    return this;
  }

  #readSeparator(word: Word): boolean {
    if (this.#reading !== 'options' || word.text !== '--' || this.#table.syntax.doubleDash === false) return false;
    this.items.push({kind: 'separator', text: word.text, source: [word]});
    this.#beforeDoubleDash = this.#positional.size;
    this.#reading = 'operands';
    return true;
  }

  #readOptions(word: Word): boolean {
    const flags = this.#reading === 'options' || this.#reading === 'last options' ? this.#flagsIn(word) : undefined;
    if (!flags || (word.live && !spells(flags, word.text))) return false;
    if (this.#reading === 'last options' && !flags.every(({option}) => option.place === 'last')) return false;
    const isBundle = flags.length > 1 || this.#isOldStyle(word);
    const staysWhole =
      flags.some(({flag}) => isBareLetter(flag)) ||
      (isBundle && (this.#asTyped || mayBeOneOption(word.text, this.#table)));
    for (const flag of flags) {
      const item = this.#withValues(flag, word);
      if (staysWhole) item.bundle = word;
      else if (this.#asTyped) item.spelling ??= abbreviation(flag, word.text);
      this.items.push(item);
      if (flag.option.endsOptions) this.#reading = 'operands';
    }
    return true;
  }

  #flagsIn(word: Word): Flag[] | undefined {
    const {text} = word;
    const table = this.#table;
    if (this.#isOldStyle(word)) return readOldStyle(text, table);
    const {bareLetters} = table.syntax;
    if (bareLetters === 'first' && !this.#isFirst() && isBareLetter(text)) return undefined;
    const number = readNumber(text, table);
    if (number && (number.option.repeat || optionItems(this.items, number.option).length === 0)) return [number];
    const flags = readFlags(text, table);
    if (flags || !bareLetters) return flags;
    if (bareLetters === 'anywhere') return readBareLetters(text, table);
    // To ar, `-rcs` is `rcs`.
    return this.#isFirst() ? readBareLetters(text.replace(/^-/, ''), table) : undefined;
  }

  #withValues({option, flag, spelling, attached}: Flag, word: Word): OptionItem {
    const source = [word];
    const item: OptionItem = {kind: 'option', option, flag, spelling, values: [], joiner: attached?.joiner, source};
    const {value} = option;
    if (!value || isNegated(item)) return item;
    if (attached) item.values.push(attached.value);

    const wantsMore = ({text}: Word): boolean => {
      // A page may write `-S<string>` for a value that the tool takes from the next word just as well.
      if (value.attached && !attached) return Boolean(value.inferred) && lacksValue(item) && !startsWithDash(text);
      const isMiscounted = value.inferred && value.count && item.values.length > 0 && this.#table.options.has(text);
      return lacksValue(item) ? !isMiscounted : swallowsNext(item) && looksLikeValue(value, text);
    };
    for (let next = this.unread.at(-1); next && wantsMore(next); next = this.unread.at(-1)) {
      this.unread.pop();
      source.push(next);
      if (value.until?.includes(next.text)) item.terminator = next.text;
      else item.values.push(next.text);
    }
    const {separator} = value;
    return separator ? {...item, values: item.values.flatMap((each) => each.split(separator))} : item;
  }

  #readCommand(word: Word): boolean {
    if (this.#reading !== 'options' || word.live || this.#isPastCommand()) return false;
    this.entered = this.#table.commands.get(word.text);
    if (this.entered) this.items.push({kind: 'command', name: this.entered.name, text: word.text, source: [word]});
    return this.entered !== undefined;
  }

  #readUnknownOption(word: Word): boolean {
    const {text} = word;
    const {unknownAsOperand, plusOptions} = this.#table.syntax;
    const isNumber = isNegativeNumber(text) && this.#spec.operands?.some(isNumeric);
    const isOption = (startsWithDash(text) && !isNumber && !unknownAsOperand) || (plusOptions && /^\+./.test(text));
    const readsOptions = this.#reading === 'options' || this.#reading === 'unknown command';
    if (!((isOption && readsOptions) || (this.#isOldStyle(word) && /^\w+$/.test(text)))) return false;
    const count = text.startsWith('+') ? 0 : valuesAfter(text, this.#table);
    const values = this.unread.splice(Math.max(0, this.unread.length - count)).reverse();
    for (const each of [word, ...values]) this.items.push(freeItem(each));
    return true;
  }

  #readPositional(word: Word): void {
    const item = freeItem(word);
    this.items.push(item);
    this.#positional.set(item, word.text);
    if (this.#reading !== 'options') return;
    const {commands = [], operands = [], inferred} = this.#spec;
    // What follows a subcommand that we do not know is not ours to rewrite.
    if (commands.length > 0 && (inferred || operands.length === 0)) this.#reading = 'unknown command';
    else if (operands.some(holdsCommand) && holdsCommand(this.#slots().at(-1))) this.#reading = 'operands';
    else if (this.#table.syntax.optionsFirst && (commands.length === 0 || this.#isPastCommand())) {
      this.#reading = 'last options';
    }
  }

  #slots() {
    return slotsFor(this.#spec, [...this.#positional.values()], flagsSet(this.items), this.#beforeDoubleDash);
  }

  #isFirst(): boolean {
    return this.items.length === this.#start;
  }

  #isOldStyle({text, live}: Word): boolean {
    return Boolean(this.#table.syntax.oldStyle) && this.#isFirst() && !text.startsWith('-') && !live;
  }

  /** Only the operands that a written spec requires come before a subcommand's name. */
  #isPastCommand(): boolean {
    const {inferred, operands = []} = this.#spec;
    return this.#positional.size > (inferred ? 0 : operands.filter(({required}) => required).length);
  }
}

const attachedText = ({attached}: Flag) => (attached ? attached.joiner + attached.value : '');

/** A word that a shell expands can only be understood if it need not be rewritten. */
function spells([only, ...others]: Flag[], text: string): boolean {
  return only !== undefined && others.length === 0 && (only.spelling ?? only.flag) + attachedText(only) === text;
}

function abbreviation(flag: Flag, text: string): string | undefined {
  return spells([flag], text) ? undefined : text.slice(0, text.length - attachedText(flag).length);
}
