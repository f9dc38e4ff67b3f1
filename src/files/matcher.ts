import {Aligner, NO_MATCH} from './align.ts';
import {parseTerms, withoutDotSlash} from './term.ts';
import {expandBraces, hasWildcards, nameTest, pathTest} from './wildcards.ts';

export interface Matcher {
  /** Higher is better; NO_MATCH leaves the path `prefix + name` out. */
  score(prefix: string, name: string, isFolder: boolean): number;
  /** False where the query only filters, and the walk's order stands. */
  ranks: boolean;
}

const EXACT_NAME = 2 ** 28;

export function matcherFor(query: string): Matcher {
  const {score, ranks} = hasWildcards(query) ? globMatcher(query) : termsMatcher(query);
  const typedPath = withoutDotSlash(query);
  // The query is first tried as it stands, so a name that holds a space or starts with a mark needs no escaping.
  const isExact = (prefix: string, name: string) =>
    name === typedPath || (prefix.length + name.length === typedPath.length && prefix + name === typedPath);
  return {
    ranks,
    score: (prefix, name, isFolder) => (isExact(prefix, name) ? EXACT_NAME : score(prefix, name, isFolder)),
  };
}

function termsMatcher(query: string): Matcher {
  const terms = parseTerms(withoutDotSlash(query)).map((term) => ({negated: term.negated, aligner: new Aligner(term)}));
  const score = (prefix: string, name: string) => {
    let total = 0;
    for (const {negated, aligner} of terms) {
      const points = aligner.score(prefix, name);
      if (negated !== (points === NO_MATCH)) return NO_MATCH;
      if (!negated) total += points;
    }
    return total;
  };
  return {score, ranks: terms.some(({negated}) => !negated)};
}

function globMatcher(query: string): Matcher {
  const wantsFolders = query.endsWith('/');
  const pattern = wantsFolders ? query.slice(0, -1) : query;
  const byPath = pattern.includes('/');
  const tests = expandBraces(withoutDotSlash(pattern)).map(byPath ? pathTest : nameTest);
  // `[id]` is more often a part of a name than a pattern.
  const mayBeText = !/[*?]/.test(query);
  const score = (prefix: string, name: string, isFolder: boolean) => {
    const text = byPath ? prefix + name : name;
    const fits = (isFolder || !wantsFolders) && tests.some((test) => test(text));
    return fits || (mayBeText && (prefix + name).includes(query)) ? 0 : NO_MATCH;
  };
  return {score, ranks: false};
}
