import {plain} from '../roff/inline.ts';

const GLUED_VALUE = /(?<![\w-])(-[\x01\x02]?[A-Za-z#?][\w-]{0,30})[\x01\x02]{0,3}\x03([A-Za-z][\w-]*)/g;
/** `-SIGNAL`: the placeholder is all there is after the dash. */
const ONLY_VALUE = /(?<![\w-]|\x03)([-+])[\x01\x02]{0,2}\x03+([A-Za-z][\w-]+|[nN]\b)/g;
/** Quotes or brackets around a whole heading. */
const WRAPPED = /^[\x01-\x03]*(?:"(-[^"]*)"|\[([\x01-\x03]*-[^[\]]*)\])[\x01-\x03]*$/;
/** Three or more words in a row that are neither flags nor set off as placeholders. */
const RUN_ON_PROSE = /(?<=[^,|\s])\s+(?=[A-Za-z(][a-z'-]*,? (?!or |and )[A-Za-z][\w'-]*,? [\x01-\x03]?[\w(-])/;

/** `-density geometry    horizontal and vertical density`, where a page keeps the columns of a help text. */
const COLUMN_GAP = /(?<=^\s*-[\w-]+(?: [\w:-]+){0,2}) {2,}(?=[A-Za-z][a-z]+ [a-z])/;
/** Two placeholders, each set in italics by itself. */
const TWO_VALUES = /\s[\x01\x02]*\x03([\w-]+)[\x01\x02]+\s[\x01\x02]*\x03([\w-]+)[\x01\x02]*$/;

/** Only the font shows that `-Olevel` is `-O` with a value, so this writes it `-O<level>`. */
export function markGluedValues(text: string): string {
  return text.includes('\x03') ? text.replace(GLUED_VALUE, '$1<$2>').replace(ONLY_VALUE, '$1<$2>') : text;
}

/** A heading as plain text, and the prose that runs on in its line. */
export function splitHead(line: string): [head: string, prose: string] {
  const text = line.slice(0, 1000).replace(WRAPPED, '$1$2');
  const found = COLUMN_GAP.exec(text) ?? RUN_ON_PROSE.exec(text);
  const before = text.slice(0, found?.index);
  const isProse = found && !/[[<{(][^\]>})]*$|\x03[^\x01\x02]*$/.test(before);
  const head = plain(markGluedValues(isProse ? before : text).replace(TWO_VALUES, ' <$1> <$2>'));
  return [tidy(head), isProse ? plain(text.slice(found.index)) : ''];
}

export const startsWithFlag = (text: string) =>
  /^[\s\x01-\x03]{0,40}-[\x01-\x03]{0,3}[^\s\x01-\x03]/.test(text) || WRAPPED.test(text.slice(0, 200));

/** Turns the notations of some generators into the usual one: `--raw/-r:`, and cobra's defaults `[=false]`, `=""`, `=[]`. */
function tidy(head: string): string {
  return head
    .replace(/(?<=[^=]):$|\[=(?:true|false)\]$/, '')
    .replace(/^(--[\w-]+)\/(?=-\w)/, '$1, ')
    .replace(/(?<=\w)=""$/, '=VALUE')
    .replace(/(?<=\w)=\[\]$/, '=VALUE...');
}
