import stringWidth from 'string-width';

// The library needs Unicode tables that take longer to load than all of optui. These ranges hold no marks, joiners
// or emoji, so their characters can be counted one by one.
const NARROW = '\\x20-\\x7e\\xa0-\\xac\\xae-\\u02ff\\u0391-\\u0482\\u2010-\\u2027\\u2190-\\u2193\\u2500-\\u259f\\u276f';
const WIDE = '\\u3041-\\u3096\\u30a1-\\u30fa\\u30fc\\u4e00-\\u9fff\\uac00-\\ud7a3';
const NOT_NARROW = new RegExp(`[^${NARROW}]`);
const NOT_SIMPLE = new RegExp(`[^${NARROW}${WIDE}]`);
const WIDE_CHARACTER = new RegExp(`[${WIDE}]`, 'g');

/** Columns on a terminal. */
export function widthOf(text: string): number {
  if (isNarrow(text)) return text.length;
  return NOT_SIMPLE.test(text) ? stringWidth(text) : text.length + (text.match(WIDE_CHARACTER)?.length ?? 0);
}

/** Every character takes one column, on any terminal. */
export const isNarrow = (text: string) => !NOT_NARROW.test(text);

let segmenter: Intl.Segmenter | undefined;

/** What a user sees as single characters. Slow on long text, so callers pass only the part in view. */
export function graphemes(text: string): string[] {
  if (!NOT_SIMPLE.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({segment}) => segment);
}

/** More code units than any real character has. */
export const LONGEST_GRAPHEME = 32;

/** The longest start of `text` that fits. */
export function headOf(text: string, columns: number): string {
  const start = text.slice(0, Math.max(0, columns + 1));
  if (isNarrow(start)) return start.slice(0, Math.max(0, columns));
  return fitting(graphemes(text.slice(0, columns * LONGEST_GRAPHEME)), columns).join('');
}

/** The longest end of `text` that fits. */
export function tailOf(text: string, columns: number): string {
  if (columns <= 0) return '';
  return fitting(graphemes(text.slice(-columns * LONGEST_GRAPHEME)).reverse(), columns)
    .reverse()
    .join('');
}

function fitting(characters: string[], columns: number): string[] {
  let used = 0;
  const firstOver = characters.findIndex((character) => {
    used += widthOf(character);
    return used > columns;
  });
  return firstOver < 0 ? characters : characters.slice(0, firstOver);
}
