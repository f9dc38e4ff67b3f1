// A blank is a place in a command that still needs its value. It travels through parsing and quoting as a plain word,
// so that `{name}` gets no quotes of its own and cannot be confused with braces that the user typed.
import {MASK} from '../spec/field.ts';
import {allItems, changeItems, type Draft, type Item, valuesOf, withValues} from './draft.ts';

const BLANK = /_optui0([\da-f]*)0optui_/g;

export const blank = (name: string) => `_optui0${Buffer.from(name).toString('hex')}0optui_`;

export const hasBlank = (text: string) => text.includes('_optui0') && text.search(BLANK) >= 0;

/** Writes each blank as `{name}`. */
export const showBlanks = (text: string) => text.replace(BLANK, (_, name) => `{${Buffer.from(name, 'hex')}}`);

export const holdsBlank = (item: Item) => valuesOf(item).some(hasBlank);

/** Their names, each once, in order. */
export function blanksIn(items: Draft): string[] {
  const found = allItems(items)
    .flatMap(valuesOf)
    .flatMap((text) => (hasBlank(text) ? [...text.matchAll(BLANK)] : []));
  return [...new Set(found.map(([, name = '']) => Buffer.from(name, 'hex').toString()))];
}

/**
 * Puts `texts` wherever the blank stands. Its word is repeated for each of several texts. With none, a word that is
 * only the blank is left out, and so is its flag.
 */
export function fillBlank(draft: Draft, name: string, texts: readonly string[], isSecret = false): Draft {
  const mark = blank(name);
  return changeItems(draft, (item) => {
    if (!valuesOf(item).some((value) => value.includes(mark))) return item;
    const masks = new Map(item.masks);
    const filled = (value: string, given: readonly string[]) => {
      if (!value.includes(mark)) return [value];
      return (given.length > 0 || value === mark ? given : ['']).map((text) => {
        const whole = value.replaceAll(mark, () => text);
        const masked = (masks.get(value) ?? value).replaceAll(mark, () => (isSecret ? MASK : text));
        if (masked !== whole) masks.set(whole, masked);
        return whole;
      });
    };
    const lists = (takesList(item) || texts.length === 0 ? [texts] : texts.map((text) => [text]))
      .map((given) => valuesOf(item).flatMap((value) => filled(value, given)))
      .filter((values) => values.length > 0);
    return lists.map((values) => ({
      ...withValues(item, values),
      ...(item.kind === 'operand' && {added: true}),
      ...(masks.size > 0 && {masks}),
      source: undefined,
    }));
  });
}

function takesList(item: Item): boolean {
  const value = item.kind === 'option' ? item.option.value : undefined;
  return Boolean(value?.greedy || value?.until || value?.separator);
}
