import type {Operand, Place, Spec, Syntax} from '../spec/model.ts';
import {isBareLetter, isNumberFlag, isShortFlag} from '../spec/option.ts';
import {hasKnownParser, syntaxOf} from '../spec/subcommand.ts';
import {type Draft, endsOptions, type Item, lacksValue, looksLikeValue, type OptionItem} from './draft.ts';
import {isNegativeNumber, startsWithDash} from './flag-table.ts';
import type {Level} from './levels.ts';
import {holdsCommand} from './slots.ts';

// Where the form puts what it adds. Each exported `placeFor` gives an index into the draft.

/** The place that the option wants, or the nearest before it at which no word changes its role. */
export function placeForOption(draft: Draft, level: Level, item?: OptionItem): number {
  const items = openItems(draft, level);
  const syntax = syntaxOf(level.chain);
  const earliest = pinnedLength(items, syntax);
  const wanted = Math.max(earliest, wantedPlace(items, level, item));
  // From the wanted place backwards. What follows the open items counts as a neighbour too.
  const places = Array.from({length: wanted - earliest + 1}, (_, back) => level.start + wanted - back);
  const safe = places.filter((at) => at === level.start || mayPart(draft[at - 1], draft[at], syntax));
  const [nearest = level.start + earliest] = safe;
  if (!item || !mayTakeUnasked(item, draft[nearest], syntax)) return nearest;
  const last = item.option.value?.greedy && !syntax.optionsFirst ? level.start + items.length : nearest;
  return safe.find((at) => !mayTakeUnasked(item, draft[at], syntax)) ?? last;
}

function wantedPlace(items: Item[], {spec, chain}: Level, item?: OptionItem): number {
  const syntax = syntaxOf(chain);
  const {place = syntax.place, leading, order = 0} = item?.option ?? {};
  if (place === 'first' || (syntax.bareLetters === 'first' && item && isBareLetter(item.flag))) return 0;
  if (place === 'last') return items.length;
  if (syntax.operandsFirst && leading) return items.findLastIndex(isLeading) + 1;
  const named = items.findIndex((each) => isNamedBy(place, each));
  if (named >= 0) return named;
  if (typeof place === 'object' && spec.operands?.some(({name}) => name === place.before)) return items.length;
  if (syntax.operandsFirst) return beforeHigherOrders(items, items.length, order);

  // Options that were typed after an operand do not show that every option may stand there.
  const operand = items.findIndex(({kind}) => kind === 'operand');
  const options = operand < 0 || readsOptionsAnywhere(chain) ? items : items.slice(0, operand);
  const last = options.findLastIndex((each) => each.kind === 'option' && !goesLast(each));
  return beforeHigherOrders(items, last + 1, order);
}

/** Whether the tool is known to read options after an operand too. */
export function readsOptionsAnywhere(chain: readonly Spec[]): boolean {
  const syntax = syntaxOf(chain);
  const isKnown =
    !chain.at(-1)?.inferred || hasKnownParser(syntax) || chain.some((each) => each.syntax?.optionsFirst === false);
  return isKnown && !syntax.optionsFirst;
}

function isNamedBy(place: Place | undefined, item: Item): boolean {
  if (typeof place !== 'object') return false;
  if (item.kind === 'option') return item.option.flags.includes(place.before);
  return item.kind === 'operand' && item.operand.name === place.before;
}

function beforeHigherOrders(items: Item[], place: number, order: number): number {
  let earliest = place;
  for (let index = place - 1; index >= 0; index--) {
    const item = items[index];
    if (item?.kind === 'free') continue;
    if (item?.kind !== 'option' || item.option.leading || (item.option.order ?? 0) <= order) break;
    earliest = index;
  }
  return earliest;
}

/** How many items must stay at the start: `head -2`, `ar rcs`, `tar czf x`. */
function pinnedLength(items: Item[], {oldStyle}: Syntax): number {
  const [first] = items;
  if (first?.kind === 'free' && oldStyle && !startsWithDash(first.text)) return items.length;
  if (first?.kind === 'free') return isNegativeNumber(first.text) ? 1 : 0;
  if (first?.kind !== 'option') return 0;
  const {bundle, flag, option} = first;
  if (bundle && (isBareLetter(flag) || !startsWithDash(bundle.text)))
    return items.findLastIndex((item) => isBundled(first, item)) + 1;
  return option.place === 'first' || isNumberFlag(flag) ? 1 : 0;
}

export const isBundled = (a: Item | undefined, b: Item | undefined) =>
  a?.kind === 'option' && b?.kind === 'option' && a.bundle !== undefined && a.bundle === b.bundle;

/** Whether a word can go between two items and leave both as they were read. */
function mayPart(before: Item | undefined, after: Item | undefined, syntax: Syntax): boolean {
  if (before?.kind === 'free') return !after || !isUnknownFlag(before);
  if (before?.kind !== 'option') return true;
  if (isBundled(before, after) || lacksValue(before)) return false;
  return !isPlainWord(after) || (after && isNamedBy(syntax.place, after)) || takesNoMore(before, syntax);
}

/** The spec does not know it, so the next word may be its value. */
export const isUnknownFlag = (item: Item | undefined) =>
  item?.kind === 'free' && startsWithDash(item.text) && !item.text.includes('=') && !isNegativeNumber(item.text);

const isPlainWord = (item: Item | undefined) =>
  item?.kind === 'operand' || (item?.kind === 'free' && (!startsWithDash(item.text) || isNegativeNumber(item.text)));

/** A page may leave out a value, or show fewer words than the tool takes. */
function takesNoMore({option, flag, values, joiner, source}: OptionItem, syntax: Syntax): boolean {
  if (!option.inferred || !source || joiner === '=' || isNumberFlag(flag)) return true;
  if (option.value?.optional && values.length === 0) return false;
  return hasKnownParser(syntax) || (syntax.bundling === true && isShortFlag(flag));
}

/** Whether a new option may take `next` as a value, in a tool that may not know `--` either. */
export function mayTakeUnasked({option, values, joiner}: OptionItem, next: Item | undefined, syntax: Syntax): boolean {
  const {value} = option;
  if (!value?.inferred || hasKnownParser(syntax) || !next || next.kind === 'option' || !isPlainWord(next)) return false;
  const isOpen = value.greedy ? joiner === undefined : value.nextWord && values.length === 0;
  return Boolean(isOpen) && looksLikeValue(value, next.text);
}

/** The item after which a new dashless letter joins those that are there. Undefined where it stands alone. */
export function bundleToJoin(draft: Draft, level: Level, {flag, values}: OptionItem): OptionItem | undefined {
  const {bareLetters} = syntaxOf(level.chain);
  if (!bareLetters || !isBareLetter(flag) || (values.length > 0 && bareLetters !== 'first')) return undefined;
  // To ps, a letter that takes a value ends its word.
  return openItems(draft, level)
    .filter((item) => item.kind === 'option')
    .findLast((item) => isBareLetter(item.flag) && (bareLetters === 'first' || item.values.length === 0));
}

export function placeForOperand(draft: Draft, level: Level, operand: Operand): number {
  const {operands = []} = level.spec;
  const isBeforeSeparator = !operand.afterDoubleDash && operands.some(({afterDoubleDash}) => afterDoubleDash);
  const items = isBeforeSeparator ? openItems(draft, level) : draft.slice(level.start, level.end);
  const rank = (each: Operand) => operands.indexOf(each);
  const later = items.findIndex((item) => item.kind === 'operand' && rank(item.operand) > rank(operand));
  if (later >= 0) return level.start + later;
  const {operandsFirst, place} = syntaxOf(level.chain);
  if (operandsFirst) return level.start + items.findLastIndex((item) => item.kind === 'operand' || isLeading(item)) + 1;
  const follows = (item: Item) => !holdsCommand(operand) && goesLast(item, place);
  return level.start + items.findLastIndex((item) => !follows(item)) + 1;
}

/** Free words are mostly options. With no spec they may be anything, and so go after all that was typed. */
export function placeForFreeWords(draft: Draft, level: Level): number {
  if (level.spec.options?.length) return placeForOption(draft, level);
  return level.start + openItems(draft, level).findLastIndex((item) => !(item.kind === 'operand' && item.added)) + 1;
}

const isLeading = (item: Item) => item.kind === 'option' && Boolean(item.option.leading);

const goesLast = (item: Item, usual?: Place) => item.kind === 'option' && (item.option.place ?? usual) === 'last';

/** The items of a level before the word at which the tool stops reading options. */
function openItems(draft: Draft, {start, end}: Level): Item[] {
  const items = draft.slice(start, end);
  const stop = items.findIndex(stopsOptions);
  return stop < 0 ? items : items.slice(0, stop);
}

export const stopsOptions = (item: Item) =>
  item.kind === 'separator' || endsOptions(item) || (item.kind === 'operand' && holdsCommand(item.operand));
