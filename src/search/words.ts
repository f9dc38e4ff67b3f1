import {stem as porterStem} from 'porter2';
import english from './english.json' with {type: 'json'};

/** A word of a text, or several that mean one thing, such as "get rid of". */
export interface EnglishWord {
  /** As written, in lower case. */
  text: string;
  /** What it is indexed and looked up under: its stem, or the stems of a phrase with spaces between. */
  term: string;
  /** For a phrase, the terms of its words that are no stop words. */
  parts: readonly string[];
  /** It says nothing by itself, and counts only for the order of words. */
  isStop: boolean;
}

/** How much a match counts where the row has another word for what was typed. */
const SYNONYM = 0.8;
const RELATED = 0.55;

const LONGEST_PHRASE = 3;
/** Left out altogether, so that "turn it off" is "turn off". */
const ARTICLES = new Set(['a', 'an', 'the', 'my', 'it', 'its', 'this', 'that', 'your']);

export function wordsOf(text: string): EnglishWord[] {
  const singles = singleWords(text);
  const {phraseStarts, synonyms} = vocabulary();
  const words: EnglishWord[] = [];
  for (let at = 0; at < singles.length; at++) {
    let word = singles[at] as EnglishWord;
    for (let length = phraseStarts.has(word.term) ? LONGEST_PHRASE : 0; length > 1; length--) {
      const phrase = at + length <= singles.length && phraseOf(singles.slice(at, at + length));
      if (!phrase || !synonyms.has(phrase.term)) continue;
      word = phrase;
      at += length - 1;
      break;
    }
    words.push(word);
  }
  return words;
}

/** The terms that may stand for this one, each with how much it counts. */
export const synonymsOf = (term: string): ReadonlyMap<string, number> => vocabulary().synonyms.get(term) ?? new Map();

/** The single words of the synonym table, so that a typo in one can be mended. */
export const tableWords = (): readonly string[] => vocabulary().words;

/** The terms that mean the reverse of this one. */
export const oppositesOf = (term: string): readonly string[] => vocabulary().opposites.get(term) ?? [];

/** Whether a word hardly narrows a task down, however rare it is: "specific", "please". */
export const isLight = ({term}: EnglishWord) => vocabulary().light.has(term);

/** Whether a word says that something is not done: "no", "skip". */
export const isNegative = ({term}: EnglishWord) => vocabulary().negative.has(term);

/** Whether a verb says that a command changes something: "delete", "set". */
export const isChange = ({term}: EnglishWord) => vocabulary().changes.has(term);

/** In "png to jpg", png is the source and jpg the target. */
export type Role = 'source' | 'target';

export function rolesOf(words: readonly EnglishWord[]): (Role | undefined)[] {
  const leadsToTarget = (word?: EnglishWord) => word?.text === 'to' || word?.text === 'into';
  return words.map((_, at) => {
    const [second, before, after] = [words[at - 2], words[at - 1], words[at + 1]];
    const lead = before?.isStop ? before : second;
    // In "how to sort", no noun comes before the "to".
    if (leadsToTarget(lead) && words[0] !== lead && words[0]?.text !== 'how') return 'target';
    return lead?.text === 'from' || leadsToTarget(after) ? 'source' : undefined;
  });
}

export const stemOf = (text: string) => wordOf(text).term;

// A range is used for letters, since a regular expression with \p{L} is slow to compile.
const WORD = /[a-z0-9\xc0-\u1fff\u3040-\ud7ff]+(?:'[a-z]{1,2}\b)?/g;

function singleWords(text: string): EnglishWord[] {
  const texts = text.toLowerCase().replaceAll('\u2019', "'").match(WORD) ?? [];
  return texts.filter((each) => !ARTICLES.has(each)).map(wordOf);
}

function phraseOf(words: readonly EnglishWord[]): EnglishWord {
  return {
    text: words.map(({text}) => text).join(' '),
    term: words.map(({term}) => term).join(' '),
    parts: words.filter(({isStop}) => !isStop).map(({term}) => term),
    isStop: false,
  };
}

const known = new Map<string, EnglishWord>();

function wordOf(text: string): EnglishWord {
  if (known.size === 0) learnExceptions();
  let word = known.get(text);
  if (!word) {
    word = {text, term: porterStem(text), parts: [], isStop: false};
    known.set(text, word);
  }
  return word;
}

/** Stop words, irregular forms, and words that the stemmer would confuse, such as "terminal" and "terminate". */
function learnExceptions(): void {
  for (const text of english.stopWords.split(' '))
    known.set(text, {text, term: porterStem(text), parts: [], isStop: true});
  for (const [term, forms] of Object.entries(english.stems)) {
    for (const text of forms.split(', ')) known.set(text, {text, term, parts: [], isStop: false});
  }
}

interface Vocabulary {
  synonyms: Map<string, Map<string, number>>;
  opposites: Map<string, string[]>;
  light: Set<string>;
  negative: Set<string>;
  changes: Set<string>;
  phraseStarts: Set<string>;
  words: string[];
}

let table: Vocabulary | undefined;

/** `synonyms` are lists of words that stand for each other. `related` words stand for broader ones, but not back. */
function vocabulary(): Vocabulary {
  if (table) return table;
  const setOf = (list: string) => new Set(list.split(' ').map(stemOf));
  const built: Vocabulary = {
    synonyms: new Map(),
    opposites: new Map(),
    light: setOf(english.lightWords),
    negative: setOf(english.negatives),
    changes: setOf(english.changes),
    phraseStarts: new Set(),
    words: [],
  };
  const termsOf = (list: string) =>
    list.split(', ').map((entry) => {
      const words = singleWords(entry);
      if (words.length > 1) built.phraseStarts.add((words[0] as EnglishWord).term);
      else built.words.push(entry);
      return phraseOf(words).term;
    });
  const link = (from: string[], to: string[], strength: number) => {
    for (const term of from) {
      const others = built.synonyms.get(term) ?? new Map<string, number>();
      for (const other of to) if (other !== term && !others.has(other)) others.set(other, strength);
      built.synonyms.set(term, others);
    }
  };
  for (const terms of english.synonyms.map(termsOf)) link(terms, terms, SYNONYM);
  for (const [from, to] of Object.entries(english.related)) link(termsOf(from), termsOf(to), RELATED);
  for (const [one, other] of Object.entries(english.opposites).map((sides) => sides.map(termsOf))) {
    const oppose = (terms: string[] = [], others: string[] = []) => {
      for (const term of terms) built.opposites.set(term, [...(built.opposites.get(term) ?? []), ...others]);
    };
    oppose(one, other);
    oppose(other, one);
  }
  table = built;
  return built;
}
