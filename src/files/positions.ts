import {Aligner} from './align.ts';
import {parseTerms, withoutDotSlash} from './term.ts';
import {hasWildcards} from './wildcards.ts';

/** The UTF-16 indices of `path` that `query` matched, in order. A glob picks out nothing. */
export function matchPositions(query: string, path: string): number[] {
  const typed = withoutDotSlash(query);
  const prefix = path.slice(0, path.lastIndexOf('/') + 1);
  const name = path.slice(prefix.length);
  if (typed === name || typed === path)
    return Array.from({length: typed.length}, (_, at) => path.length - typed.length + at);
  if (hasWildcards(query)) return [];
  const terms = parseTerms(typed).filter(({negated}) => !negated);
  return [...new Set(terms.flatMap((term) => new Aligner(term).positions(prefix, name)))].sort((a, b) => a - b);
}
