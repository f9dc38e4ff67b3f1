import {pathType} from '../spec/field.ts';
import type {Syntax} from '../spec/model.ts';
import {isNumberFlag, preferredFlag} from '../spec/option.ts';
import {hasKnownParser} from '../spec/subcommand.ts';
import {type Draft, type Item, looksLikeValue, type OperandItem, optionItems, swallowsNext} from './draft.ts';
import {type FlagTable, flagTable, isNegativeNumber, startsWithDash} from './flag-table.ts';
import type {Level} from './levels.ts';
import {stopsOptions} from './placement.ts';
import {readsAsOption} from './read-flags.ts';

/** `./-n` for `-n` */
export const asRelativePath = (text: string) => `./${text}`;

/** A level's items as they are written: with the `./` and `--` that keep operands from being read as anything else. */
export function guardOperands(draft: Draft, level: Level): Item[] {
  const table = flagTable(level.chain);
  const items = withOwnSeparator(withoutShorthand(draft.slice(level.start, level.end), table.syntax), level);
  let stopped = false;
  let optionsEnded = false;
  let needsSeparator = false;
  const guarded = items.map((item, index): Item => {
    const isSafe = stopped;
    stopped ||= stopsOptions(item);
    if (item.kind !== 'operand' || isSafe) return item;
    const asPath = pathType(item.operand) && withRelativePath(item);
    // That options end early may be a wrong guess, and `./` does no harm.
    if (optionsEnded) return asPath && item.added && startsWithDash(item.text) ? asPath : item;
    optionsEnded = table.syntax.optionsFirst ?? false;
    if (isSwallowed(item, items[index - 1], table.syntax)) needsSeparator = true;
    if (!isMisread(item, table)) return item;
    if (asPath) return asPath;
    needsSeparator = true;
    return item;
  });
  return needsSeparator && table.syntax.doubleDash !== false ? withOptionsFirst(guarded, table) : guarded;
}

/** A typed operand was read as one. It is at risk only if it has a dash and an edit took away the end of the options. */
function isMisread({text, added, operand}: OperandItem, table: FlagTable): boolean {
  if (operand.prefix) return false;
  if (added) return readsAsOption(text, table) || table.commands.has(text);
  return startsWithDash(text) && !isNegativeNumber(text) && readsAsOption(text, table);
}

/** `make -j all` works as typed. In a line that the form made, argparse would refuse `all` as the value of `-j`. */
export function isSwallowed({text, added}: {text: string; added?: boolean}, before: Item | undefined, syntax: Syntax) {
  if (!swallowsNext(before)) return false;
  const {value = {}} = before.option;
  const isNew = added || !before.source;
  return looksLikeValue(value, text) || (isNew && (!value.inferred || hasKnownParser(syntax)));
}

function withRelativePath(item: OperandItem): OperandItem {
  const text = asRelativePath(item.text);
  const masked = item.masks?.get(item.text);
  return {...item, text, masks: masked === undefined ? undefined : new Map([[text, masked]])};
}

/** GNU tail refuses `-2` beside another option or a second file, and takes `--lines 2`. */
function withoutShorthand(items: Item[], {shorthandAlone}: Syntax): Item[] {
  if (!shorthandAlone || (items.length <= 2 && optionItems(items).length <= 1)) return items;
  return items.map((item) => {
    if (item.kind !== 'option' || item.flag !== '-NUM' || item.option.flags.every(isNumberFlag)) return item;
    return {...item, flag: preferredFlag(item.option), spelling: undefined, joiner: undefined};
  });
}

/** git's paths get a `--` before them, so that none is taken for a branch. */
function withOwnSeparator(items: Item[], {spec: {operands = []}}: Level): Item[] {
  const follows = (item: Item): item is OperandItem => item.kind === 'operand' && Boolean(item.operand.afterDoubleDash);
  const first = operands.length > 1 ? items.find(follows) : undefined;
  if (!first?.added || items.some(stopsOptions)) return items;
  const at = items.indexOf(first);
  return items.slice(at).every(follows) ? items.toSpliced(at, 0, {kind: 'separator', text: '--'}) : items;
}

/** The options, then `--`, then the operands. */
function withOptionsFirst(items: Item[], table: FlagTable): Item[] {
  const typedSeparator = items.findIndex(({kind}) => kind === 'separator');
  const open = typedSeparator < 0 ? items : items.slice(0, typedSeparator);
  const firstOperand = open.findIndex(({kind}) => kind === 'operand');
  const isOption = (item: Item, index: number) =>
    index < firstOperand ||
    item.kind === 'option' ||
    (item.kind === 'free' && !table.syntax.optionsFirst && readsAsOption(item.text, table));
  return [
    ...open.filter(isOption),
    items[typedSeparator] ?? {kind: 'separator', text: '--'},
    ...open.filter((item, index) => !isOption(item, index)),
    ...items.slice(open.length + 1),
  ];
}
