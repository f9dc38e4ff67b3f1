import type SearchableMap from 'minisearch/SearchableMap';
import {passagesOf} from './hints.ts';
import {
  type EnglishWord,
  isLight,
  isNegative,
  oppositesOf,
  type Role,
  rolesOf,
  stemOf,
  synonymsOf,
  wordsOf,
} from './words.ts';

/** What the searched rows hold between them. */
export interface Dictionary {
  /** Their words as written, and those of the synonym table. */
  words: SearchableMap<true>;
  /** How rare a term is: its inverse document frequency. Undefined where no row has it. */
  rarityOf(term: string): number | undefined;
}

/** One typed word, with every term that may stand for it. */
export interface Concept {
  /** Its share of the query. The shares add up to 1. */
  weight: number;
  /** How well each term stands for it, up to 1. */
  terms: Map<string, number>;
  role?: Role;
}

export interface Query {
  concepts: Concept[];
  /** Each two terms that follow one another. */
  pairs: string[];
  /** Terms that speak against a row, as "compress" does where "extract" was typed. */
  opposites: Set<string>;
  /** It has a word such as "not" or "skip". */
  isNegative: boolean;
  /** It asks to be told something, and so for no command that changes things. */
  isQuestion: boolean;
}

/** How much a match counts where the row's word is not quite the typed one. */
const STRENGTH = {joined: 0.95, unfinished: 0.85, typo: 0.8, partOfPhrase: 0.5, longerWord: 0.3};

/** A word's weight is its rarity, times this for a word that hardly narrows a task down. */
const LIGHT_WORD = 0.35;

const QUESTION = /^\s*(what|which|who|where|when|why|is|are|how (much|many|big|long)|show|display|list|see|view)\b/i;

const MOST_WORDS = 24;
const MOST_COMPLETIONS = 24;

export function readQuery(text: string, dictionary: Dictionary): Query {
  const typed = passagesOf(text)
    .flatMap(({text, emphasis, isHint}) => wordsOf(text).map((word) => ({word, emphasis, isHint})))
    .slice(0, MOST_WORDS);
  const words = typed.map(({word}) => word);
  const roles = rolesOf(words);
  const concepts = typed.flatMap(({word, emphasis, isHint}, at): Concept | [] => {
    if (word.isStop) return [];
    const isBeingTyped = at === words.length - 1 && !/\s$/.test(text);
    const terms = termsFor(word, words[at - 1], words[at + 1]);
    if (!isHint) addGuesses(terms, word, isBeingTyped, dictionary);
    const concept = weighed(terms, word, dictionary);
    const factor = emphasis * (isLight(word) ? LIGHT_WORD : 1);
    return concept ? {...concept, weight: concept.weight * factor, role: roles[at]} : [];
  });
  const total = concepts.reduce((sum, {weight}) => sum + weight, 0);
  return {
    concepts: concepts.map((concept) => ({...concept, weight: concept.weight / total})),
    pairs: pairsOf(words),
    opposites: opposedTo(words),
    isNegative: words.some(isNegative),
    isQuestion: QUESTION.test(text),
  };
}

/** The terms that say the opposite of a typed word, unless they were typed too. */
function opposedTo(words: readonly EnglishWord[]): Set<string> {
  const opposites = new Set(words.flatMap(({term}) => oppositesOf(term)));
  for (const {term} of words) for (const meant of [term, ...synonymsOf(term).keys()]) opposites.delete(meant);
  return opposites;
}

export const pairsOf = (words: readonly EnglishWord[]) =>
  words.slice(1).map(({term}, at) => `${words[at]?.term}|${term}`);

type Terms = Map<string, number>;

function add(terms: Terms, term: string, strength: number): void {
  terms.set(term, Math.max(strength, terms.get(term) ?? 0));
}

function addWithSynonyms(terms: Terms, term: string, strength: number): void {
  add(terms, term, strength);
  for (const [synonym, share] of synonymsOf(term)) add(terms, synonym, strength * share);
}

function termsFor(word: EnglishWord, before: EnglishWord | undefined, after: EnglishWord | undefined): Terms {
  const terms: Terms = new Map();
  addWithSynonyms(terms, word.term, 1);
  for (const part of word.parts) addWithSynonyms(terms, part, STRENGTH.partOfPhrase);
  // "max depth" finds -maxdepth.
  if (before && !before.isStop) add(terms, stemOf(before.text + word.text), STRENGTH.joined);
  if (after && !after.isStop) add(terms, stemOf(word.text + after.text), STRENGTH.joined);
  return terms;
}

/** Adds what an unfinished or mistyped word may have been meant to be. */
function addGuesses(terms: Terms, word: EnglishWord, isBeingTyped: boolean, dictionary: Dictionary): void {
  const isKnown = dictionary.rarityOf(word.term) !== undefined || synonymsOf(word.term).size > 0;
  if (isKnown && !isBeingTyped) return;
  const completions = completionsOf(word.text, dictionary);
  for (const text of completions) {
    if (isKnown) add(terms, stemOf(text), STRENGTH.longerWord);
    else addWithSynonyms(terms, stemOf(text), isBeingTyped ? STRENGTH.unfinished : STRENGTH.typo);
  }
  if (!isKnown && completions.length === 0)
    for (const text of correctionsOf(word.text, dictionary)) addWithSynonyms(terms, stemOf(text), STRENGTH.typo);
}

/** The shortest words that start with `text`. */
function completionsOf(text: string, {words}: Dictionary): string[] {
  if (text.length < 2) return [];
  return [...words.atPrefix(text).keys()].sort((a, b) => a.length - b.length).slice(0, MOST_COMPLETIONS);
}

/** The nearest words. Two swapped letters count as one slip, and a long word may have two slips. */
function correctionsOf(text: string, {words}: Dictionary): string[] {
  if (text.length < 4 || text.length > 30) return [];
  const swaps = [...text.slice(1)].map((letter, at) => text.slice(0, at) + letter + text[at] + text.slice(at + 2));
  // People rarely get the first letter wrong, and short words that differ in it are other words.
  const within = (slips: number) => [...words.fuzzyGet(text, slips).keys()].filter((word) => word[0] === text[0]);
  const nearest = [...swaps.filter((word) => words.has(word)), ...within(1)];
  return nearest.length > 0 || text.length < 8 ? nearest : within(2);
}

/** A rare word weighs more. A term counts for no more than its own rarity, nor than that of the typed word. */
function weighed(candidates: Map<string, number>, word: EnglishWord, {rarityOf}: Dictionary): Concept | undefined {
  const found = [...candidates].flatMap(([term, strength]) => {
    const rarity = rarityOf(term);
    return rarity === undefined ? [] : [{term, strength, rarity}];
  });
  if (found.length === 0) return undefined;
  // The rows that hold any of the terms are many more than those that hold a rare one.
  const commonest = Math.min(...found.map(({rarity, strength}) => rarity - 2 * Math.log(strength)));
  const weight = (commonest + Math.min(commonest + 2, rarityOf(word.term) ?? commonest)) / 2;
  return {
    weight,
    terms: new Map(found.map(({term, strength, rarity}) => [term, strength * Math.min(1, rarity / commonest)])),
  };
}
