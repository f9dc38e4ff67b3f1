import {MASK, pathType} from '../spec/field.ts';
import type {Operand, Option, Spec} from '../spec/model.ts';
import {
  type Draft,
  type Item,
  lacksValue,
  type OperandItem,
  type OptionItem,
  swallowsNext,
  type Word,
} from './draft.ts';
import {type FlagTable, flagTable, isNegativeNumber, readsAsOption, startsWithDash} from './flag-table.ts';
import {type Level, levelsOf} from './levels.ts';
import {secretFlags, secretStart} from './unread-secrets.ts';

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
export function tokensOf(spec: Spec, draft: Draft, tail: readonly string[] = []): Token[] {
  return levelsOf(spec, draft).flatMap((level) => {
    const items = guardOperands(draft.slice(level.start, level.end), level);
    const entered = draft[level.end];
    const tokens = entered
      ? [...items, entered].flatMap(itemTokens)
      : [...items.flatMap(itemTokens), ...tail.map((text): Token => ({text, role: 'tail'}))];
    return maskUnread(tokens, flagTable(level.chain));
  });
}

/** `./-n` for `-n` */
export const asRelativePath = (text: string) => `./${text}`;

/** Keeps operands from being read as options or as more values of a greedy one. */
function guardOperands(items: Item[], {chain}: Level): Item[] {
  const table = flagTable(chain);
  let separated = false;
  let optionsEnded = false;
  let needsSeparator = false;
  const guarded = items.map((item, index): Item => {
    if (item.kind === 'separator') separated = true;
    if (item.kind !== 'operand' || separated) return item;
    const asPath = pathType(item.operand) && {...item, text: asRelativePath(item.text)};
    // That options end early may be a wrong guess, and `./` does no harm.
    if (optionsEnded) return asPath && item.added && startsWithDash(item.text) ? asPath : item;
    optionsEnded = table.syntax.optionsFirst ?? false;
    if (swallowsNext(items[index - 1])) needsSeparator = true;
    const typedNumber = !item.added && isNegativeNumber(item.text);
    const misread = readsAsOption(item.text, table) || (item.added && table.commands.has(item.text));
    if (!misread || typedNumber) return item;
    if (asPath) return asPath;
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

/** Masks the secrets in words that stay as typed. */
function maskUnread(tokens: Token[], table: FlagTable): Token[] {
  if (secretFlags(table).length === 0) return tokens;
  let secretFollows = false;
  return tokens.map((token) => {
    const {text, role, item} = token;
    if (secretFollows && (role === 'free' || role === 'tail' || role === 'operand')) {
      secretFollows = false;
      return {...token, masked: MASK};
    }
    const start = role === 'free' || role === 'tail' ? secretStart(text, table) : undefined;
    const awaitsValue = item?.kind === 'option' && isSecret(item) && lacksValue(item);
    secretFollows = awaitsValue || (start === text.length && !text.endsWith('='));
    return start === undefined || start === text.length ? token : {...token, masked: text.slice(0, start) + MASK};
  });
}

function itemTokens(item: Item): Token[] {
  const {source = []} = item;
  // Most items have one word, and there may be a hundred thousand of them.
  const byText = source.length > 1 ? new Map(source.map((word) => [word.text, word])) : undefined;
  const token = (text: string, role: Role, masked?: string): Token => {
    const word = source[0]?.text === text ? source[0] : byText?.get(text);
    return {text, typed: word?.typed, live: word?.live, role, item, masked};
  };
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
