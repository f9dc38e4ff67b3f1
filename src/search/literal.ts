import {onceFor} from '../system/once-for.ts';

/** What a row can be found by. */
export interface Searchable {
  /** Flags and names. */
  names: readonly string[];
  description?: string;
  /** Other ways to say the description. */
  also?: readonly string[];
  /** The program and subcommands that it is about. */
  subject?: string;
  /** Further text, which counts least. */
  more?: string;
  /** A factor on its score in a ranked search. Default: 1. */
  weight?: number;
  /** It follows all other matches there, unless its name is typed. */
  isLast?: boolean;
}

/** The ways in which a row can hold the typed text, best first. */
export const MATCH = {
  name: 0,
  nameWithoutDashes: 1,
  nameInOtherCase: 2,
  startOfName: 3,
  wordInName: 4,
  wordsInDescription: 5,
  insideName: 6,
  insideDescription: 7,
  elsewhere: 8,
  abbreviation: 9,
} as const;

/** The rows that hold every typed word, letter for letter: best first, and otherwise in their order. */
export function filterRows<Row extends Searchable>(rows: readonly Row[], query: string): readonly Row[] {
  // `concat` is several times quicker than `flat`.
  return query.trim() ? ([] as Row[]).concat(...literalMatches(rows, query)) : rows;
}

/** Whether the query is one word that starts with a dash, and so is no English. */
export const isFlagQuery = (query: string) => /^\s*-\S*\s*$/.test(query);

/** The same rows, in one list for each kind of `MATCH`. */
export function literalMatches<Row extends Searchable>(rows: readonly Row[], query: string): Row[][] {
  const texts = lowerCaseTexts(rows);
  const matchOf = matcher(query.trim());
  const matches = Object.values(MATCH).map((): Row[] => []);
  rows.forEach((row, at) => {
    const match = matchOf(row, texts[at] as Texts);
    if (match !== undefined) matches[match]?.push(row);
  });
  return matches;
}

/** A row's texts in lower case. Names stand between line breaks, so that one look finds a whole name or its start. */
interface Texts {
  names: string;
  /** Without their dashes. */
  bareNames: string;
  description: string;
  all: string;
}

const lowerCaseTexts = onceFor((rows: readonly Searchable[]) =>
  rows.map((row): Texts => {
    const names = `\n${row.names.join('\n')}\n`.toLowerCase();
    const description = row.description?.toLowerCase() ?? '';
    const all = `${names}${description}\n${row.more?.toLowerCase() ?? ''}`;
    return {names, bareNames: bare(names), description, all};
  }),
);

function matcher(typed: string): (row: Searchable, texts: Texts) => number | undefined {
  const lower = typed.toLowerCase();
  const words = lower.split(/\s+/);
  const [start, whole] = [`\n${lower}`, `\n${lower}\n`];
  const mayAbbreviate = lower.length > 2 && lower.length < 30;
  return (row, {names, bareNames, description, all}) => {
    for (const word of words) {
      if (!all.includes(word)) return mayAbbreviate && abbreviates(lower, names) ? MATCH.abbreviation : undefined;
    }
    if (names.includes(lower)) {
      if (names.includes(whole) || bareNames.includes(whole)) {
        if (row.names.includes(typed)) return MATCH.name;
        return row.names.some((name) => bare(name) === typed) ? MATCH.nameWithoutDashes : MATCH.nameInOtherCase;
      }
      if (bareNames.includes(start) || names.includes(start)) return MATCH.startOfName;
      if (startsWord(names, lower)) return MATCH.wordInName;
    }
    if (words.every((word) => startsWord(description, word))) return MATCH.wordsInDescription;
    if (names.includes(lower)) return MATCH.insideName;
    return words.every((word) => description.includes(word)) ? MATCH.insideDescription : MATCH.elsewhere;
  };
}

const bare = (names: string) => names.replace(/^(--?|@)|=$/gm, '');

function startsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const before = text.charAt(at - 1);
    if (!((before >= 'a' && before <= 'z') || (before >= '0' && before <= '9'))) return true;
  }
  return false;
}

/** `xvcs` for `--exclude-vcs`, in names short enough for that to mean something. */
function abbreviates(letters: string, names: string): boolean {
  for (let start = 0, end = names.indexOf('\n', 1); end > 0; start = end, end = names.indexOf('\n', end + 1)) {
    if (end - start > letters.length * 3 + 1) continue;
    let found = 0;
    for (let at = start; at < end; at++) if (names[at] === letters[found]) found++;
    if (found === letters.length) return true;
  }
  return false;
}
