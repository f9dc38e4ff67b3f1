/** What a row can be found by. */
export interface Searchable {
  /** Flags and names. */
  names: readonly string[];
  description?: string;
  /** Further text, which ranks last. */
  more?: string;
}

const lowered = new WeakMap<Searchable, {names: string[]; description: string; all: string}>();

/** The rows that match, best first and otherwise in their order. An exact flag or name always leads. */
export function search<Row extends Searchable>(rows: readonly Row[], query: string): readonly Row[] {
  const typed = query.trim();
  if (!typed) return rows;
  const lower = typed.toLowerCase();
  const terms = lower.split(/\s+/);
  const ranks: Row[][] = [];
  for (const row of rows) {
    const rank = rankOf(row, typed, lower, terms);
    if (rank !== undefined && !ranks[rank]?.push(row)) ranks[rank] = [row];
  }
  return ranks.flat();
}

function rankOf(row: Searchable, typed: string, lower: string, terms: string[]): number | undefined {
  const {names, description, all} = loweredOf(row);
  if (!terms.every((term) => all.includes(term))) {
    return lower.length > 2 && lower.length < 30 && names.some((name) => abbreviates(lower, name)) ? 9 : undefined;
  }
  if (row.names.includes(typed)) return 0;
  if (row.names.some((name) => bare(name) === typed)) return 1;
  if (names.some((name) => name === lower || bare(name) === lower)) return 2;
  if (names.some((name) => name.startsWith(lower) || bare(name).startsWith(lower))) return 3;
  if (names.some((name) => startsWord(name, lower))) return 4;
  if (terms.every((term) => startsWord(description, term))) return 5;
  if (names.some((name) => name.includes(lower))) return 6;
  return terms.every((term) => description.includes(term)) ? 7 : 8;
}

function loweredOf(row: Searchable) {
  let text = lowered.get(row);
  if (!text) {
    const names = row.names.map((name) => name.toLowerCase());
    const description = row.description?.toLowerCase() ?? '';
    text = {names, description, all: `${names.join('\n')}\n${description}\n${row.more?.toLowerCase() ?? ''}`};
    lowered.set(row, text);
  }
  return text;
}

const bare = (name: string) => name.replace(/^(--?|@)|=$/g, '');

function startsWord(text: string, term: string): boolean {
  for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1)) {
    if (!/[a-z\d]/.test(text.charAt(at - 1))) return true;
  }
  return false;
}

/** `xvcs` for `--exclude-vcs`, in names short enough for that to mean something. */
function abbreviates(letters: string, name: string): boolean {
  let at = -1;
  for (const letter of letters) {
    at = name.indexOf(letter, at + 1);
    if (at < 0) return false;
  }
  return name.length <= letters.length * 3;
}
