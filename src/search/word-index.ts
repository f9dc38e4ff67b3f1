import {Slices} from '../system/slices.ts';
import type {Searchable} from './literal.ts';
import {wordsOf} from './words.ts';

/** Which rows hold each term. It is plain JSON, so that the build and the cache can store it. */
export interface WordIndex {
  size: number;
  /** Every word as written, for completing a prefix and mending a typo. */
  words: string[];
  /** A posting is a row's number and how much the term counts there, in one integer. */
  postings: [term: string, postings: number[]][];
  /** For each row, a number that it shares with the other rows about its program. */
  topics?: number[];
}

const STEPS = 32;

export const rowOfPosting = (posting: number) => Math.floor(posting / STEPS);
export const strengthOfPosting = (posting: number) => (posting % STEPS) / (STEPS - 1);

/** How much a word counts by where it stands. Each further wording that has it adds `again`. */
const STRENGTH = {subject: 1, name: 0.9, description: 0.9, also: 0.75, more: 0.4, again: 0.05};

/** The rest of a long help text is about corner cases, and would match anything. */
const LONGEST_MORE = 700;

/** Works in slices, between which keys are answered. */
export async function indexRows(rows: readonly Searchable[]): Promise<WordIndex> {
  const slices = new Slices();
  const words = new Set<string>();
  const postings = new Map<string, number[]>();
  for (const [id, row] of rows.entries()) {
    if (slices.isOver) await slices.next();
    for (const [term, strength] of termsOf(row, words)) {
      const posting = id * STEPS + Math.round(strength * (STEPS - 1));
      if (!postings.get(term)?.push(posting)) postings.set(term, [posting]);
    }
  }
  return {size: rows.length, words: [...words], postings: [...postings], topics: topicsOf(rows)};
}

/** Undefined unless each row is about a program, and there are several. */
function topicsOf(rows: readonly Searchable[]): number[] | undefined {
  if (rows.some(({subject}) => !subject)) return undefined;
  const numbers = new Map<string, number>();
  const topics = rows.map(({subject = ''}) => {
    const [program = ''] = subject.split(' ');
    if (!numbers.has(program)) numbers.set(program, numbers.size);
    return numbers.get(program) as number;
  });
  return numbers.size > 1 ? topics : undefined;
}

function termsOf({names, subject, description, also = [], more}: Searchable, words: Set<string>): Map<string, number> {
  const terms = new Map<string, number>();
  const add = (text: string | undefined, strength: number, again = 0) => {
    for (const word of text ? wordsOf(text) : []) {
      if (word.isStop) continue;
      if (!word.text.includes(' ')) words.add(word.text);
      for (const term of [word.term, ...word.parts]) {
        const before = terms.get(term);
        terms.set(term, before === undefined ? strength : Math.min(1, before + again));
      }
    }
  };
  add(subject, STRENGTH.subject);
  add(spelledOut(names), STRENGTH.name);
  add(description, STRENGTH.description, STRENGTH.again);
  for (const wording of also) add(wording, STRENGTH.also, STRENGTH.again);
  add(more?.slice(0, LONGEST_MORE), STRENGTH.more);
  return terms;
}

/** The names that are more than a letter, as one text. */
export const spelledOut = (names: readonly string[]) => names.filter((name) => !/^-?.$/.test(name)).join(' ');
