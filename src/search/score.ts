import {onceFor} from '../system/once-for.ts';
import type {Searchable} from './literal.ts';
import {type Dictionary, pairsOf, type Query} from './query.ts';
import {spelledOut} from './word-index.ts';
import {type EnglishWord, isChange, isLight, isNegative, type Role, rolesOf, wordsOf} from './words.ts';

// BM25 would treat a row as one bag of words. A recipe has several wordings, and the best sign that it is the one
// meant is that a single wording says what the query says, and little else. So the index finds the rows that hold most
// of the query anywhere, and this file then compares the query with each of their wordings.

/** The parts of a score. */
const SHARE = {anywhere: 0.5, bestWording: 0.42, order: 0.08, title: 0.05};
/** How much of a wording's score is lost where all its other words are foreign to the query. */
const FOREIGN_WORDS = 0.65;
/** The other wordings count a little less than the description. */
const ALSO = 0.95;
/** Factors for a row that has the query's words but says something else with them. */
const CONTRARY = {role: 0.5, opposite: 0.85, negative: 0.92, change: 0.9};

interface Wording {
  words: (EnglishWord & {role?: Role; isLight: boolean})[];
  pairs: Set<string>;
  isTitle: boolean;
}

/** About 0 to 1. `anywhere` is the share of the query that the row holds in all its texts together. */
export function scoreOf(row: Searchable, anywhere: number, query: Query, dictionary: Dictionary): number {
  const {subject, title, wordings} = analysed(row);
  const inSubject = query.concepts.map(({terms}) => Math.max(0, ...subject.map((word) => matchOf(word, terms))));
  let [best, bestTitle] = [0, 0];
  for (const {words, pairs, isTitle} of wordings) {
    const order = query.pairs.filter((pair) => pairs.has(pair)).length / (query.pairs.length || 1);
    const agreement = agreementOf(words, inSubject, query, dictionary);
    best = Math.max(best, (isTitle ? 1 : ALSO) * (SHARE.bestWording * agreement + SHARE.order * order));
    if (isTitle) bestTitle = Math.max(bestTitle, agreement);
  }
  return (SHARE.anywhere * anywhere + best + SHARE.title * bestTitle) * contraryFactor(title, query);
}

function contraryFactor({words, isNegative, isChange}: Title, query: Query): number {
  return (
    (words.some(({term}) => query.opposites.has(term)) ? CONTRARY.opposite : 1) *
    (isNegative && !query.isNegative ? CONTRARY.negative : 1) *
    (isChange && query.isQuestion ? CONTRARY.change : 1)
  );
}

/** How much of the query a wording says, lessened by how much else it says. */
function agreementOf(words: Wording['words'], inSubject: number[], {concepts}: Query, {rarityOf}: Dictionary): number {
  const said = [...inSubject];
  let [asked, all] = [0, 0];
  for (const word of words) {
    let best = 0;
    concepts.forEach(({terms, role}, at) => {
      const match = matchOf(word, terms) * (role && word.role && role !== word.role ? CONTRARY.role : 1);
      said[at] = Math.max(said[at] ?? 0, match);
      best = Math.max(best, match);
    });
    const rarity = word.isLight ? 0 : (rarityOf(word.term) ?? 0);
    asked += rarity * best;
    all += rarity;
  }
  const recall = concepts.reduce((sum, {weight}, at) => sum + weight * (said[at] ?? 0), 0);
  return recall * (1 - FOREIGN_WORDS * (1 - asked / (all || 1)));
}

function matchOf({term, parts}: EnglishWord, terms: ReadonlyMap<string, number>): number {
  let match = terms.get(term) ?? 0;
  for (const part of parts) match = Math.max(match, terms.get(part) ?? 0);
  return match;
}

/** What a row's names and description say that it does. */
interface Title {
  words: EnglishWord[];
  isNegative: boolean;
  isChange: boolean;
}

const analysed = onceFor(({names, subject = '', description = '', also = []}: Searchable) => {
  const name = spelledOut(names);
  const [named, described] = [wordsOf(name), wordsOf(description)];
  // A flag's name and its description often say one thing between them.
  const own = name ? [named, described, wordsOf(`${name} ${description}`)] : [described];
  const starts = [named[0], ...described.slice(0, 2)].filter((word) => word !== undefined);
  const title: Title = {
    words: described,
    isNegative: starts.some(isNegative),
    isChange: subject !== '' && described.slice(0, 1).some(isChange),
  };
  return {
    subject: wordsOf(subject),
    title,
    wordings: [...own.map((words) => wordingOf(words, true)), ...also.map((text) => wordingOf(wordsOf(text), false))],
  };
});

function wordingOf(words: readonly EnglishWord[], isTitle: boolean): Wording {
  const roles = rolesOf(words);
  return {
    words: words.flatMap((word, at) => (word.isStop ? [] : {...word, role: roles[at], isLight: isLight(word)})),
    pairs: new Set(pairsOf(words)),
    isTitle,
  };
}
