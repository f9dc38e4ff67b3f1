import {MASK, pathType} from '../spec/field.ts';
import type {Operand, Option, Spec} from '../spec/model.ts';
import {
  type Draft,
  type Item,
  type OperandItem,
  type OptionItem,
  type Role,
  swallowsNext,
  type Token,
} from './draft.ts';
import {flagTable, isNegativeNumber, readsAsOption, startsWithDash} from './flag-table.ts';
import {type Level, levelsOf} from './levels.ts';
import {hasSecretType, holdsSecret, maskedValue, maskUnread} from './masking.ts';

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

function withRelativePath(item: OperandItem): OperandItem {
  const text = asRelativePath(item.text);
  const masked = item.masks?.get(item.text);
  return {...item, text, masks: masked === undefined ? undefined : new Map([[text, masked]])};
}

/** Keeps operands from being read as options or as more values of a greedy one. */
function guardOperands(items: Item[], {chain}: Level): Item[] {
  const table = flagTable(chain);
  let separated = false;
  let optionsEnded = false;
  let needsSeparator = false;
  const guarded = items.map((item, index): Item => {
    if (item.kind === 'separator') separated = true;
    if (item.kind !== 'operand' || separated) return item;
    const asPath = pathType(item.operand) && withRelativePath(item);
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

function itemTokens(item: Item): Token[] {
  const {source = []} = item;
  // Most items have one word, and there may be a hundred thousand of them.
  const byText = source.length > 1 ? new Map(source.map((word) => [word.text, word])) : undefined;
  const token = (text: string, role: Role, masked?: string): Token => {
    const word = source[0]?.text === text ? source[0] : byText?.get(text);
    return {text, typed: word?.typed, live: word?.live, role, item, masked};
  };
  if (item.kind !== 'option') return [token(item.text, item.kind, maskedValue(item, item.text))];

  const {flag, joiner, terminator} = item;
  const values = valueWords(item);
  const [first] = joiner === undefined ? [] : values.splice(0, 1);
  return [
    first
      ? token(flag + joiner + first.text, 'flag', first.masked && flag + joiner + first.masked)
      : token(flag, 'flag'),
    ...values.map(({text, masked}) => token(text, 'value', masked)),
    ...(terminator === undefined ? [] : [token(terminator, 'flag')]),
  ];
}

function valueWords(item: OptionItem): Pick<Token, 'text' | 'masked'>[] {
  const words = item.values.map((text) => ({text, masked: maskedValue(item, text)}));
  const separator = item.option.value?.separator;
  if (!separator || words.length === 0) return words;
  const shown = words.map(({text, masked}) => masked ?? text);
  return [
    {
      text: item.values.join(separator),
      masked: hasSecretType(item) ? MASK : holdsSecret(item) ? shown.join(separator) : undefined,
    },
  ];
}
