import {Aligner, NO_MATCH} from './align.ts';
import type {NameTest} from './entries.ts';
import {composed, normalized, parseTerms} from './term.ts';
import {expandBraces, hasWildcards, nameTest, pathTest} from './wildcards.ts';

export interface Matcher {
  /** Several times quicker than `score`. It errs only by letting too much through. */
  mayMatch: NameTest;
  /** Higher is better; NO_MATCH leaves the path `prefix + name` out. */
  score(prefix: string, name: string, isFolder: boolean): number;
  /** False where the query only filters, and the walk's order stands. */
  ranks: boolean;
}

const EXACT_NAME = 2 ** 28;

export function matcherFor(query: string): Matcher {
  const typedPath = normalized(query);
  const {mayMatch, score, ranks} = hasWildcards(query) ? globMatcher(composed(query)) : termsMatcher(typedPath);
  // The query is first tried as it stands, so a name that holds a space or starts with a mark needs no escaping.
  const isExact = (prefix: string, name: string) =>
    name === typedPath || (prefix.length + name.length === typedPath.length && prefix + name === typedPath);
  let folder = {stored: '', prefix: ''};
  return {
    ranks,
    mayMatch: (prefix, names, start, end) =>
      mayMatch(prefix, names, start, end) ||
      end - start === typedPath.length ||
      prefix.length + end - start === typedPath.length,
    score(storedPrefix, storedName, isFolder) {
      if (storedPrefix !== folder.stored) folder = {stored: storedPrefix, prefix: composed(storedPrefix)};
      const name = composed(storedName);
      return isExact(folder.prefix, name) ? EXACT_NAME : score(folder.prefix, name, isFolder);
    },
  };
}

/** The UTF-16 indices of the composed `path` that `query` matched, in order. A glob picks out nothing. */
export function matchPositions(query: string, path: string): number[] {
  const typed = normalized(query);
  const prefix = path.slice(0, path.lastIndexOf('/') + 1);
  const name = path.slice(prefix.length);
  if (typed === name || typed === path)
    return Array.from({length: typed.length}, (_, at) => path.length - typed.length + at);
  if (hasWildcards(query)) return [];
  const terms = parseTerms(typed).filter(({negated}) => !negated);
  return [...new Set(terms.flatMap((term) => new Aligner(term).positions(prefix, name)))].sort((a, b) => a - b);
}

function termsMatcher(query: string): Matcher {
  const terms = parseTerms(query).map((term) => ({...term, aligner: new Aligner(term)}));
  const [longest] = terms.filter(({negated}) => !negated).sort((a, b) => b.text.length - a.text.length);
  const score = (prefix: string, name: string) => {
    let total = 0;
    for (const {negated, aligner} of terms) {
      const points = aligner.score(prefix, name);
      if (negated !== (points === NO_MATCH)) return NO_MATCH;
      if (!negated) total += points;
    }
    return total;
  };
  return {mayMatch: roughTest(longest?.text ?? ''), score, ranks: longest !== undefined};
}

function globMatcher(query: string): Matcher {
  const wantsFolders = query.endsWith('/');
  const pattern = wantsFolders ? query.slice(0, -1) : query;
  const byPath = pattern.includes('/');
  const tests = expandBraces(normalized(pattern)).map(byPath ? pathTest : nameTest);
  // `[id]` is more often a part of a name than a pattern.
  const mayBeText = !/[*?]/.test(query);
  const score = (prefix: string, name: string, isFolder: boolean) => {
    const text = byPath ? prefix + name : name;
    const fits = (isFolder || !wantsFolders) && tests.some((test) => test(text));
    return fits || (mayBeText && (prefix + name).includes(query)) ? 0 : NO_MATCH;
  };
  return {mayMatch: () => true, score, ranks: false};
}

const CASE_BIT = 0x20;

/** Whether a path may hold the characters of `text` in order. Case is disregarded, and what is not ASCII fits anything. */
function roughTest(text: string): NameTest {
  const wanted = Uint16Array.from({length: text.length}, (_, at) => text.charCodeAt(at) | CASE_BIT);
  let lastPrefix = '';
  let foundInPrefix = 0;
  return (prefix, names, start, end) => {
    if (prefix !== lastPrefix) {
      lastPrefix = prefix;
      foundInPrefix = countFound(wanted, 0, prefix, 0, prefix.length);
    }
    return (
      end - start >= wanted.length - foundInPrefix &&
      countFound(wanted, foundInPrefix, names, start, end) === wanted.length
    );
  };
}

function countFound(wanted: Uint16Array, before: number, text: string, start: number, end: number): number {
  let found = before;
  for (let at = start; at < end && found < wanted.length; at++) {
    const code = text.charCodeAt(at);
    if ((code | CASE_BIT) === wanted[found] || code > 0x7f) found++;
  }
  return found;
}
