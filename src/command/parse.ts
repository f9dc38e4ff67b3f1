import {isNumeric} from '../spec/field.ts';
import type {Spec} from '../spec/model.ts';
import {
  type Draft,
  freeItem,
  type Item,
  isNegated,
  lacksValue,
  type OptionItem,
  swallowsNext,
  type Word,
} from './draft.ts';
import {flagTable, isNegativeNumber, startsWithDash} from './flag-table.ts';
import {flagsSet} from './levels.ts';
import {type Flag, readFlags, readOldStyle, valuesAfter} from './read-flags.ts';
import {slotsFor} from './slots.ts';

/** Reads words as the tool would. Nothing is dropped or reordered. */
export function parseWords(spec: Spec, words: readonly (Word | string)[]): Draft {
  const unread = words.map((word) => (typeof word === 'string' ? {text: word} : word)).reverse();
  return parseLevel([spec], unread, []);
}

/** `unread` holds the next word last. */
function parseLevel(chain: Spec[], unread: Word[], before: Item[]): Draft {
  const spec = chain.at(-1) as Spec;
  const table = flagTable(chain);
  const items = [...before];
  const positional = new Set<Item>();
  const takesNumbers = spec.operands?.some(isNumeric);
  const operandsBeforeCommand = spec.inferred ? 0 : (spec.operands?.filter(({required}) => required).length ?? 0);
  let reading: 'options' | 'operands' | 'unknown command' = 'options';

  for (let word = unread.pop(); word; word = unread.pop()) {
    const {text} = word;
    const free = freeItem(word);
    const oldStyle = table.syntax.oldStyle && items.length === before.length && !text.startsWith('-') && !word.live;
    if (reading === 'options') {
      if (text === '--' && table.syntax.doubleDash !== false) {
        items.push({kind: 'separator', text, source: [word]});
        reading = 'operands';
        continue;
      }
      const flags = oldStyle ? readOldStyle(text, table) : readFlags(text, table);
      if (flags && (!word.live || spells(flags, text))) {
        for (const flag of flags) items.push(takeValues(flag, word, unread));
        continue;
      }
      const command = positional.size <= operandsBeforeCommand && !word.live ? table.commands.get(text) : undefined;
      if (command) {
        const entered: Item = {kind: 'command', name: command.name, text, source: [word]};
        return parseLevel([...chain, command], unread, [...fillSlots(spec, items, positional), entered]);
      }
    }
    items.push(free);
    const isOption = startsWithDash(text) && !(takesNumbers && isNegativeNumber(text));
    if ((isOption && reading !== 'operands') || (oldStyle && /^\w+$/.test(text))) {
      const values = unread.splice(Math.max(0, unread.length - valuesAfter(text, table)));
      for (const value of values.reverse()) items.push(freeItem(value));
      continue;
    }
    positional.add(free);
    if (reading !== 'options') continue;
    // What follows a subcommand that we do not know is not ours to rewrite.
    if (spec.commands?.length && (spec.inferred || !spec.operands?.length)) reading = 'unknown command';
    else if (table.syntax.optionsFirst && (!spec.commands?.length || positional.size > operandsBeforeCommand)) {
      reading = 'operands';
    }
  }
  return fillSlots(spec, items, positional);
}

/** A word that a shell expands can only be understood if it need not be rewritten. */
function spells([only, ...others]: Flag[], text: string): boolean {
  return others.length === 0 && `${only?.flag}${only?.attached?.joiner ?? ''}${only?.attached?.value ?? ''}` === text;
}

function takeValues({option, flag, attached}: Flag, word: Word, unread: Word[]): OptionItem {
  const source = [word];
  const item: OptionItem = {kind: 'option', option, flag, values: [], joiner: attached?.joiner, source};
  const {value} = option;
  if (!value || isNegated(item)) return item;
  if (attached) item.values.push(attached.value);

  const wantsMore = ({text}: Word): boolean => {
    if (value.attached && !attached) return false;
    return lacksValue(item) || (swallowsNext(item) && (!startsWithDash(text) || isNegativeNumber(text)));
  };
  for (let next = unread.at(-1); next && wantsMore(next); next = unread.at(-1)) {
    unread.pop();
    source.push(next);
    if (value.until?.includes(next.text)) item.terminator = next.text;
    else item.values.push(next.text);
  }
  const {separator} = value;
  return separator ? {...item, values: item.values.flatMap((each) => each.split(separator))} : item;
}

/** Words for which the spec has no operand left stay free. */
function fillSlots(spec: Spec, items: Item[], positional: ReadonlySet<Item>): Item[] {
  const slots = slotsFor(spec, positional.size, flagsSet(items)).reverse();
  return items.map((item) => {
    const operand = positional.has(item) ? slots.pop() : undefined;
    return operand && item.kind === 'free' ? {kind: 'operand', operand, text: item.text, source: item.source} : item;
  });
}
