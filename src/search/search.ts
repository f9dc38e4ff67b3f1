import SearchableMap from 'minisearch/SearchableMap';
import {Slices} from '../system/slices.ts';
import {isFlagQuery, literalMatches, MATCH, type Searchable} from './literal.ts';
import {type Dictionary, type Query, readQuery} from './query.ts';
import {scoreOf} from './score.ts';
import {candidatesOf, type OpenShelf, openShelf, type Shelf} from './shelf.ts';
import {indexRows} from './word-index.ts';
import {tableWords} from './words.ts';

/** Rows that hold only part of the query are cut off below this share of the best score, and at this many, but a few always stay. */
const WEAKEST = 0.5;
const MOST_PARTIAL = 20;
const LEAST_SHOWN = 5;
/** A row that holds this share of the query is no partial match. */
const WHOLE = 0.7;

/** One ranked search over rows from several places, whose scores can be compared. */
export class Search<Row extends Searchable> {
  #listed: readonly Row[] = [];
  readonly #shelves: OpenShelf<Row>[] = [];
  readonly #dictionary: Dictionary = {words: new SearchableMap(), rarityOf: (term) => this.#rarityOf(term)};
  readonly #rowsWith = new Map<string, number>();
  #size = 0;

  /** Adds rows that are also found by their names and by literal text. */
  async addRows(rows: readonly Row[]): Promise<void> {
    this.addNames(rows);
    await this.addWords(rows);
  }

  /** The quick half of `addRows`. */
  addNames(rows: readonly Row[]): void {
    this.#listed = [...this.#listed, ...rows];
  }

  async addWords(rows: readonly Row[]): Promise<void> {
    await this.addShelf({index: await indexRows(rows), rowAt: (id) => rows[id]});
  }

  async addShelf(shelf: Shelf<Row>): Promise<void> {
    const {size, words, postings} = shelf.index;
    const slices = new Slices();
    for (const word of this.#shelves.length > 0 ? words : [...tableWords(), ...words]) {
      if (slices.isOver) await slices.next();
      this.#dictionary.words.set(word, true);
    }
    for (const [term, {length}] of postings) this.#rowsWith.set(term, (this.#rowsWith.get(term) ?? 0) + length);
    this.#size += size;
    this.#shelves.push(openShelf(shelf));
  }

  /** Best first: exact names, names that start with the query, rows by their words, then other literal matches. */
  find(text: string): Row[] {
    const literal = literalMatches(this.#listed, text);
    const tiers = (from: number, to?: number) => ([] as Row[]).concat(...literal.slice(from, to));
    const exact = tiers(MATCH.name, MATCH.startOfName);
    const started = byWeight(tiers(MATCH.startOfName, MATCH.wordInName));
    const ranked = isFlagQuery(text) ? [] : this.#ranked(readQuery(text, this.#dictionary));
    // Once a name is whole, longer names are less likely to be meant than what is said of it.
    const middle = exact.length > 0 ? [...ranked, ...started] : [...started, ...ranked];
    const others = [...middle, ...tiers(MATCH.wordInName)];
    return [...new Set([...exact, ...others.filter(({isLast}) => !isLast), ...others])];
  }

  #ranked(query: Query): Row[] {
    const scored = this.#shelves.flatMap((shelf) =>
      candidatesOf(shelf, query).flatMap(({id, share, anywhere}) => {
        const row = shelf.rowAt(id);
        return row ? {row, share, score: scoreOf(row, anywhere, query, this.#dictionary) * (row.weight ?? 1)} : [];
      }),
    );
    scored.sort((a, b) => b.score - a.score);
    const best = scored[0]?.score ?? 0;
    const isKept = ({share, score}: (typeof scored)[number], place: number) =>
      share >= WHOLE || place < LEAST_SHOWN || (place < MOST_PARTIAL && score >= WEAKEST * best);
    return scored.filter(isKept).map(({row}) => row);
  }

  #rarityOf(term: string): number | undefined {
    const rows = this.#rowsWith.get(term);
    return rows && Math.log(1 + (this.#size + 1) / rows);
  }
}

const byWeight = <Row extends Searchable>(rows: Row[]) => rows.sort((a, b) => (b.weight ?? 1) - (a.weight ?? 1));
