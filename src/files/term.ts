/** One word of a query, in fzf's notation: `fuzzy`, `'exact`, `^prefix`, `suffix$`, `!not`. */
export interface Term {
  text: string;
  /** Its characters must stand side by side. */
  exact: boolean;
  atStart: boolean;
  atEnd: boolean;
  negated: boolean;
}

/** No path is longer, so a longer query is one term that matches nothing. Each term takes memory. */
const LONGEST_QUERY = 4096;

/** A space with a backslash before it is part of its term. A mark with nothing after it yet is passed over. */
export function parseTerms(query: string): Term[] {
  if (query.length > LONGEST_QUERY) return [parseTerm(`'${query.slice(0, LONGEST_QUERY)}`)];
  const words = query.split(/(?<!\\) /).map((word) => word.replaceAll('\\ ', ' '));
  return words.map(parseTerm).filter(({text}) => text !== '');
}

/** Whether all that matches `longer` is sure to match `shorter`. */
export function narrows(longer: string, shorter: string): boolean {
  return normalized(longer).startsWith(normalized(shorter)) && !/['^$!*?[\\]/.test(longer);
}

/** A query as it is compared with paths, which are listed without the `./` that people type before them. */
export const normalized = (query: string) => composed(query.replace(/^\.\//, ''));

const MAY_COMBINE = /[\u0300-\uffff]/;

/** With `e` and a combining accent as the one letter `é`. The test spares most names the cost of `normalize`. */
export const composed = (text: string) => (MAY_COMBINE.test(text) ? text.normalize('NFC') : text);

/** Smart case: a term with a capital wants its case, and a letter with an accent wants its accent. */
export function characterTest({text}: Term): (found: string, wanted: string) => boolean {
  const anyCase = text === text.toLowerCase();
  return (found, wanted) => {
    const cased = anyCase ? found.toLowerCase() : found;
    return cased === wanted || (found > '\x7f' && wanted <= '\x7f' && cased.normalize('NFD')[0] === wanted);
  };
}

function parseTerm(word: string): Term {
  const [marks = ''] = /^!?['^]?/.exec(word) ?? [];
  const atEnd = word.endsWith('$') && word.length > marks.length + 1;
  const text = word.slice(marks.length, atEnd ? -1 : undefined);
  return {text, exact: marks !== '' || atEnd, atStart: marks.endsWith('^'), atEnd, negated: marks.startsWith('!')};
}
