import type {Value} from '../../spec/model.ts';
import {closingIndex, inside, splitOutside} from './brackets.ts';

const ELLIPSIS = / ?(?:\.\.\.|…)$/;
const KIND_OF_VALUE =
  /(?:file(?:name)?|path|dir(?:ectory)?|^[ugp]id|^num(?:ber)?|^pkg|^date|^name|^id|^url|^host\b.*)$/i;
/** The second word of a placeholder such as `file name`. */
export const NOUN =
  /^(?:name|list|file|path|number|size|type|string|id|dir|directory|spec|specification|level|address|range|host|format|limit|mode|time|code)s?$/i;
/** The first of two words that the tool takes, such as `name file`. */
const FIRST_OF_TWO = /^(?:name|var|variable|variable-name|old|from)$/;
const CHOICE = /^[\w+.@%-][\w+.:/@%-]*$/;

/** The value that follows a flag in a heading: `=FILE`, `[=WHEN]`, ` {a,b}`, ` X [X ...]`. Undefined for a switch. */
export function readPlaceholder(tail: string): Value | undefined {
  if (!showsValue(tail)) return undefined;
  // Cobra shows the value that a bare flag stands for: `--mode string[="fast"]`.
  const implied = /^ (string|u?int\d*|bool)\[=(?:".*"|\w+)\]$/.exec(tail);
  if (implied) return {name: implied[1], optional: true};
  const command = /^ (\S+) (?:ARGS? )?(?:\\?;|(?:\{\} )?\+)$/.exec(tail);
  if (command) return {name: bareName(command[1] as string), until: [';', '+']};

  const whole = tail.trim().replace(/^(?:\[=\]|=) ?/, '');
  const text = whole.includes(',') && !/[\]>}]\.+$/.test(whole) ? whole : whole.replace(ELLIPSIS, '');
  // A bracket left open belongs to a heading that was wrapped.
  if (text[0] === '[' && closingIndex(text, 0) < 0) return {optional: true};
  const bracketed = text[0] === '[' ? inside(text) : undefined;
  const value = readWords(bracketed?.replace(/^= ?/, '') ?? text);
  // After a space or `=`, the brackets in `[a|b]` only hold the list together.
  const isList = /^[ =]/.test(tail) && value.choices && !/^[=<{(]/.test(bracketed ?? '');
  const isAllOptional = /^(?:\[[^[\]]*\]){2,}$/.test(tail);
  // In a page, `--list [name...]` is a mode with operands, which could not be attached to it.
  const isMode = value.greedy && tail[0] === ' ';
  if ((bracketed !== undefined && !isList && !isMode) || isAllOptional) value.optional = true;
  return value;
}

export function showsValue(tail: string): boolean {
  return /[\w#]|^=/.test(tail);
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
  if (choices.length === 0 || (items.length === 2 && choices.some((item) => KIND_OF_VALUE.test(item))))
    return undefined;
  const isComplete = choices.length === items.length && (hasLowerCase || text[0] === '{');
  return isComplete ? {choices} : {choices, open: true};
}

/** `<file>` gives `file`, but `<name>=<value>` stays. */
function bareName(text: string): string {
  return (inside(text) ?? text).replace(/^(['"])(.*)\1$/, '$2');
}

function readWords(text: string): Value {
  if (/^[\w-]*$/.test(text)) return text ? {name: text} : {};
  const many = /^<?([\w -]+?) ?\.\.\.>?$/.exec(text);
  if (many) return {name: many[1], greedy: true};
  const list = /^(<[^<>]+>|[^,[ ]+) ?(?:\[ ?, ?[^\]]*(?:\.\.\.|…)? ?\]|,[^ ]*\.\.\.)$/.exec(text);
  if (list && /\.\.\.|…/.test(text)) return {...readWord(list[1] as string), separator: ','};
  const words = splitOutside(text, ' ');
  const [first = '', second = ''] = words;
  if (words.length === 2 && /^(?:\[.*\.\.\.\]|\.\.\.)$/.test(second)) return {...readWord(first), greedy: true};
  const isMarked = words.every((word) => /^(?:<[^<>]+>|[A-Z][A-Z\d_-]*)$/.test(word));
  const isPair =
    words.length === 2 &&
    (FIRST_OF_TWO.test(first)
      ? /^\w[\w-]*$/.test(second) && !/^(?:list|name)$/.test(second)
      : words.every((word) => /^[a-z][\w-]*$/.test(word)) && !NOUN.test(second));
  if (words.length > 1 && (isMarked || isPair)) return {name: words.map(bareName).join(' '), count: words.length};
  return readWord(text);
}

function readWord(word: string): Value {
  const alternatives = readAlternatives(word);
  return alternatives && !alternatives.open ? alternatives : {name: bareName(word), ...alternatives};
}
