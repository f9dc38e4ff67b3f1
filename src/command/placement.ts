import type {Operand, Option} from '../spec/model.ts';
import {syntaxOf} from '../spec/subcommand.ts';
import type {Draft, Item} from './draft.ts';
import {startsWithDash} from './flag-table.ts';
import type {Level} from './levels.ts';

// Where the form puts what it adds: each function gives an index into the draft.

export function placeForOption(draft: Draft, level: Level, {leading, order = 0}: Partial<Option>): number {
  const items = openItems(draft, level);
  const {operandsFirst, oldStyle} = syntaxOf(level.chain);
  const [first] = items;
  // An old-style bundle that we could not read must stay first, with its values right behind it.
  const unreadBundle = oldStyle && first?.kind === 'free' && !startsWithDash(first.text);
  if (operandsFirst && leading) return level.start + items.findLastIndex(isLeading) + 1;

  const place = operandsFirst || unreadBundle ? items.length : items.findLastIndex(({kind}) => kind === 'option') + 1;
  let earliest = place;
  for (let index = place - 1; index >= 0; index--) {
    const item = items[index];
    if (item?.kind === 'free') continue;
    if (item?.kind !== 'option' || item.option.leading || (item.option.order ?? 0) <= order) break;
    earliest = index;
  }
  return level.start + earliest;
}

export function placeForOperand(draft: Draft, level: Level, operand: Operand): number {
  const items = draft.slice(level.start, level.end);
  const rank = (each: Operand) => level.spec.operands?.indexOf(each) ?? 0;
  const later = items.findIndex((item) => item.kind === 'operand' && rank(item.operand) > rank(operand));
  if (later >= 0) return level.start + later;
  if (!syntaxOf(level.chain).operandsFirst) return level.end;
  return level.start + items.findLastIndex((item) => item.kind === 'operand' || isLeading(item)) + 1;
}

/** Free words are mostly options. With no spec they may be anything, and so go after all that was typed. */
export function placeForFreeWords(draft: Draft, level: Level): number {
  if (level.spec.options?.length) return placeForOption(draft, level, {});
  return level.start + openItems(draft, level).findLastIndex((item) => !(item.kind === 'operand' && item.added)) + 1;
}

const isLeading = (item: Item) => item.kind === 'option' && Boolean(item.option.leading);

/** The items of a level before its `--`. */
function openItems(draft: Draft, {start, end}: Level): Item[] {
  const items = draft.slice(start, end);
  const separator = items.findIndex(({kind}) => kind === 'separator');
  return separator < 0 ? items : items.slice(0, separator);
}
