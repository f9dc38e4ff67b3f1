import {onceFor} from '../system/once-for.ts';
import type {Searchable} from './literal.ts';
import {type Dictionary, pairsOf, type Query} from './query.ts';
import {spelledOut} from './word-index.ts';
import {type Word, wordsOf} from './words.ts';

// BM25 would treat a row as one bag of words. A recipe has several wordings, and the best sign that it is the one
// meant is that a single wording says what the query says, and little else. So the index finds the rows that hold most
// of the query anywhere, and this file then compares the query with each of their wordings.

/** The parts of a score, which add up to 1. */
const SHARE = {anywhere: 0.5, bestWording: 0.42, order: 0.08};
/** How much of a wording's score is lost where all its other words are foreign to the query. */
const FOREIGN_WORDS = 0.5;
/** The other wordings count a little less than the description. */
const ALSO = 0.95;

interface Wording {
  words: Word[];
  pairs: Set<string>;
  strength: number;
}

/** From 0 to 1. `anywhere` is the share of the query that the row holds in all its texts together. */
export function scoreOf(row: Searchable, anywhere: number, query: Query, dictionary: Dictionary): number {
  const {subject, wordings} = analysed(row);
  const inSubject = query.concepts.map(({terms}) => Math.max(0, ...subject.map((word) => matchOf(word, terms))));
  let best = 0;
  for (const {words, pairs, strength} of wordings) {
    const order = query.pairs.filter((pair) => pairs.has(pair)).length / (query.pairs.length || 1);
    const agreement = agreementOf(words, inSubject, query, dictionary);
    best = Math.max(best, strength * (SHARE.bestWording * agreement + SHARE.order * order));
  }
  return SHARE.anywhere * anywhere + best;
}

/** How much of the query a wording says, lessened by how much else it says. */
function agreementOf(words: Word[], inSubject: number[], {concepts}: Query, {rarityOf}: Dictionary): number {
  const said = [...inSubject];
  let [asked, all] = [0, 0];
  for (const word of words) {
    let best = 0;
    concepts.forEach(({terms}, at) => {
      const match = matchOf(word, terms);
      said[at] = Math.max(said[at] ?? 0, match);
      best = Math.max(best, match);
    });
    const rarity = rarityOf(word.term) ?? 0;
    asked += rarity * best;
    all += rarity;
  }
  const recall = concepts.reduce((sum, {weight}, at) => sum + weight * (said[at] ?? 0), 0);
  return recall * (1 - FOREIGN_WORDS * (1 - asked / (all || 1)));
}

function matchOf({term, parts}: Word, terms: ReadonlyMap<string, number>): number {
  let match = terms.get(term) ?? 0;
  for (const part of parts) match = Math.max(match, terms.get(part) ?? 0);
  return match;
}

const analysed = onceFor(({names, subject = '', description = '', also = []}: Searchable) => {
  const wording = (text: string, strength: number): Wording => {
    const words = wordsOf(text);
    return {words: words.filter(({isStop}) => !isStop), pairs: new Set(pairsOf(words)), strength};
  };
  const name = spelledOut(names);
  // A flag's name and its description often say one thing between them.
  const own = name ? [name, description, `${name} ${description}`] : [description];
  return {
    subject: wordsOf(subject),
    wordings: [...own.map((text) => wording(text, 1)), ...also.map((text) => wording(text, ALSO))],
  };
});
