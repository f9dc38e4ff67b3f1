import {pathType} from '../spec/field.ts';
import type {Operand, Option, Spec} from '../spec/model.ts';
import {findCommand} from '../spec/subcommand.ts';
import type {Draft, Item, OperandItem, OptionItem, Word} from './draft.ts';
import {flagTable, isNegativeNumber, readsAsOption} from './flag-table.ts';
import {type Level, levelsOf} from './levels.ts';

export const MASK = '****';

export type Role = 'tool' | 'command' | 'flag' | 'value' | 'operand' | 'free' | 'separator' | 'tail';

/** One word of the built command. */
export interface Token extends Word {
  role: Role;
  item?: Item;
  /** What to show in its place, where it holds a secret. */
  masked?: string;
}

export type Owner = Option | Operand | 'free' | 'command';

export function ownerOf(item: Item | undefined): Owner | undefined {
  if (item?.kind === 'option') return item.option;
  if (item?.kind === 'operand') return item.operand;
  return item?.kind === 'separator' ? undefined : item?.kind;
}

/** The arguments for a draft. The preview and the child both get theirs from here. */
export function tokensOf(spec: Spec, draft: Draft): Token[] {
  return levelsOf(spec, draft).flatMap((level) => {
    const items = guardOperands(draft.slice(level.start, level.end), level);
    const entered = draft[level.end];
    return (entered ? [...items, entered] : items).flatMap(itemTokens);
  });
}

/** `./-n` for `-n` */
export const asRelativePath = (text: string) => `./${text}`;

/** Keeps operands from being read as options or as more values of a greedy one. */
function guardOperands(items: Item[], {spec, chain}: Level): Item[] {
  const table = flagTable(chain);
  let optionsEnded = false;
  let needsSeparator = false;
  const guarded = items.map((item, index): Item => {
    if (item.kind === 'separator') optionsEnded = true;
    if (item.kind !== 'operand' || optionsEnded) return item;
    optionsEnded = table.syntax.optionsFirst ?? false;
    if (swallowsNext(items[index - 1])) needsSeparator = true;
    const typedNumber = !item.added && isNegativeNumber(item.text);
    const misread = readsAsOption(item.text, table) || (item.added && findCommand(spec, item.text));
    if (!misread || typedNumber) return item;
    if (pathType(item.operand)) return {...item, text: asRelativePath(item.text)};
    needsSeparator = true;
    return item;
  });
  if (!needsSeparator || table.syntax.doubleDash === false) return guarded;

  const typedSeparator = guarded.findIndex(({kind}) => kind === 'separator');
  const open = typedSeparator < 0 ? guarded : guarded.slice(0, typedSeparator);
  const firstOperand = open.findIndex(({kind}) => kind === 'operand');
  const isOption = (item: Item, index: number) =>
    index < firstOperand ||
    item.kind === 'option' ||
    (item.kind === 'free' && !table.syntax.optionsFirst && readsAsOption(item.text, table));
  return [
    ...open.filter(isOption),
    guarded[typedSeparator] ?? {kind: 'separator', text: '--'},
    ...open.filter((item, index) => !isOption(item, index)),
    ...guarded.slice(open.length + 1),
  ];
}

export function swallowsNext(item: Item | undefined): item is OptionItem {
  return (
    item?.kind === 'option' && Boolean(item.option.value?.greedy) && item.joiner === undefined && item.values.length > 0
  );
}

function itemTokens(item: Item): Token[] {
  const sources = new Map(item.source?.map((word) => [word.text, word]));
  const token = (text: string, role: Role, masked?: string): Token => ({
    ...sources.get(text),
    text,
    role,
    item,
    masked,
  });
  if (item.kind !== 'option') return [token(item.text, item.kind, isSecret(item) ? MASK : undefined)];

  const {flag, joiner, terminator, option} = item;
  const mask = isSecret(item) ? MASK : undefined;
  const separator = option.value?.separator;
  const values = separator && item.values.length > 0 ? [item.values.join(separator)] : item.values;
  const attached = joiner !== undefined && values.length > 0;
  return [
    attached ? token(flag + joiner + values[0], 'flag', mask && flag + joiner + mask) : token(flag, 'flag'),
    ...values.slice(attached ? 1 : 0).map((value) => token(value, 'value', mask)),
    ...(terminator === undefined ? [] : [token(terminator, 'flag')]),
  ];
}

export function isSecret(item: Item): item is OptionItem | OperandItem {
  if (item.kind === 'option') return item.option.value?.type === 'secret';
  return item.kind === 'operand' && item.operand.type === 'secret';
}
