import type {Value} from '../../spec/model.ts';
import {inside, splitOutside} from './brackets.ts';

const ELLIPSIS = / ?(?:\.\.\.|…)$/;
const CHOICE = /^[\w+.@%-][\w+.:/@%-]*$/;

/** The value that follows a flag in a heading: `=FILE`, `[=WHEN]`, ` {a,b}`, ` X [X ...]`. Undefined for a switch. */
export function readPlaceholder(tail: string): Value | undefined {
  const whole = tail.trim().replace(ELLIPSIS, '');
  if (!/[\w#]/.test(whole)) return undefined;
  // Cobra shows the value that a bare flag stands for: `--mode string[="fast"]`.
  const implied = /^ ?(\w+)\[=(?:".*"|[a-z\d]+)\]$/.exec(tail);
  if (implied && /^(?:string|int|bool)/.test(whole)) return {name: implied[1], optional: true};

  const text = whole.replace(/^= ?/, '');
  const bracketed = text[0] === '[' ? inside(text) : undefined;
  const value = readWords(bracketed?.replace(/^= ?/, '') ?? text);
  // After a space, the brackets in `[a|b]` only hold the list together.
  const isList = tail[0] === ' ' && value.choices && !/^[=<{(]/.test(bracketed ?? '');
  if (bracketed !== undefined && !isList && !value.greedy) value.optional = true;
  else if (/^\[=\]/.test(text)) value.name = readWords(text.slice(3)).name;
  return value;
}

/** Whether the heading ends in dots that stand for more of the same: `-v...`, `--file <FILE>...`. */
export function endsInEllipsis(text: string): boolean {
  return ELLIPSIS.test(text);
}

/** The words of `{a,b}`, `<a|b>` or `a|b`. */
export function readAlternatives(text: string): Pick<Value, 'choices' | 'open'> | undefined {
  const list = inside(text) ?? text;
  const items = splitOutside(list, text[0] === '{' && !list.includes('|') ? ',' : '|').map((item) =>
    item.replace(/^(['"])(.*)\1$/, '$2'),
  );
  if (items.length < 2) return undefined;
  const hasLowerCase = items.some((item) => /^[a-z]/.test(item));
  const choices = items.filter(
    (item) => CHOICE.test(item) && item !== '...' && !(hasLowerCase && /^(?:[A-Z_]{2,}|N)$/.test(item)),
  );
  // `<file|dir>` and `USER|UID` name kinds of value.
  if (choices.length === 0 || choices.some((item) => /^(?:file(?:name)?|path|dir|[ug]id|num(?:ber)?)$/i.test(item)))
    if (items.length === 2 || choices.length === 0) return undefined;
  const isComplete = choices.length === items.length && (hasLowerCase || text[0] === '{');
  return isComplete ? {choices} : {choices, open: true};
}

/** `<file>` gives `file`, but `<name>=<value>` stays. */
export function bareName(text: string): string {
  return (inside(text) ?? text).replace(/^(['"])(.*)\1$/, '$2');
}

function readWords(text: string): Value {
  const alternatives = readAlternatives(text);
  if (alternatives) return alternatives;
  const list = /^([^,[ ]+) ?(?:\[ ?, ?[^\]]*(?:\.\.\.|…) ?\]|\[,[^\]]*\]\.\.\.|,(?:[^,]+,)*\.\.\.)$/.exec(text);
  if (list) return {...readWord(list[1] as string), separator: ','};
  const words = splitOutside(text, ' ');
  const [first = '', second = ''] = words;
  if (words.length === 2 && /^(?:\[.*\.\.\.\]|\.\.\.)$/.test(second)) return {...readWord(first), greedy: true};
  const isCounted = words.length > 1 && words.every((word) => /^(?:<[^<>]+>|[A-Z][A-Z\d_-]*)$/.test(word));
  return isCounted ? {name: words.map(bareName).join(' '), count: words.length} : readWord(text);
}

function readWord(word: string): Value {
  return readAlternatives(word) ?? {name: bareName(word)};
}
