import {onceFor} from '../system/once-for.ts';

/** What a row can be found by. */
export interface Searchable {
  /** Flags and names. */
  names: readonly string[];
  description?: string;
  /** Further text, which ranks last. */
  more?: string;
}

/** A row's texts in lower case. Names stand between line breaks, so that one look finds a whole name or its start. */
interface Indexed {
  names: string;
  /** Without their dashes. */
  bareNames: string;
  description: string;
  all: string;
}

const indexOf = onceFor((rows: readonly Searchable[]) => rows.map(indexed));

/** The rows that match, best first and otherwise in their order. An exact flag or name always leads. */
export function search<Row extends Searchable>(rows: readonly Row[], query: string): readonly Row[] {
  const typed = query.trim();
  if (!typed) return rows;
  const index = indexOf(rows);
  const rankOf = ranker(typed);
  const ranks: Row[][] = [];
  rows.forEach((row, at) => {
    const rank = rankOf(row, index[at] as Indexed);
    if (rank !== undefined && !ranks[rank]?.push(row)) ranks[rank] = [row];
  });
  // Several times quicker than `flat`.
  return ([] as Row[]).concat(...ranks.filter(Boolean));
}

function ranker(typed: string): (row: Searchable, text: Indexed) => number | undefined {
  const lower = typed.toLowerCase();
  const terms = lower.split(/\s+/);
  const [start, whole] = [`\n${lower}`, `\n${lower}\n`];
  const mayAbbreviate = lower.length > 2 && lower.length < 30;
  return (row, {names, bareNames, description, all}) => {
    for (const term of terms) {
      if (!all.includes(term)) return mayAbbreviate && abbreviates(lower, names) ? 9 : undefined;
    }
    if (names.includes(lower)) {
      if (names.includes(whole) || bareNames.includes(whole)) {
        return row.names.includes(typed) ? 0 : row.names.some((name) => bare(name) === typed) ? 1 : 2;
      }
      if (bareNames.includes(start) || names.includes(start)) return 3;
      if (startsWord(names, lower)) return 4;
    }
    if (terms.every((term) => startsWord(description, term))) return 5;
    if (names.includes(lower)) return 6;
    return terms.every((term) => description.includes(term)) ? 7 : 8;
  };
}

function indexed(row: Searchable): Indexed {
  const names = `\n${row.names.join('\n')}\n`.toLowerCase();
  const description = row.description?.toLowerCase() ?? '';
  return {names, bareNames: bare(names), description, all: `${names}${description}\n${row.more?.toLowerCase() ?? ''}`};
}

const bare = (names: string) => names.replace(/^(--?|@)|=$/gm, '');

function startsWord(text: string, term: string): boolean {
  for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1)) {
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
