import {filterRows, isFlagQuery, type Searchable} from './literal.ts';
import type {Search} from './search.ts';

export interface Sources<Row extends Searchable> {
  /** Adds all that can be found to `search`. Each yield is shown at once, and may give other rows to list. */
  fill?(search: Search<Row>): AsyncIterator<readonly Row[] | undefined>;
  /** For a row that may turn out to be of no use, a slow test of that. */
  testOf?(row: Row): (() => Promise<boolean>) | undefined;
}

/**
 * The search of one screen. It starts as a literal filter, which needs nothing loaded, and `advance` does the rest step
 * by step: it loads the ranked search, fills it, and tests the rows that come out on top.
 */
export class Finder<Row extends Searchable> {
  /** What is shown while nothing is typed. */
  listed: readonly Row[];
  readonly #sources: Sources<Row>;
  #search: Search<Row> | undefined;
  #loading: AsyncIterator<undefined> | undefined = this.#load();
  #step: Promise<void> | undefined;
  readonly #passed = new Map<Row, boolean>();

  constructor(listed: readonly Row[], sources: Sources<Row> = {}) {
    this.listed = listed;
    this.#sources = sources;
  }

  get isLoaded(): boolean {
    return !this.#loading;
  }

  find(query: string): readonly Row[] {
    if (!query.trim()) return this.listed;
    const rows = this.#search?.find(query) ?? filterRows(this.listed, query);
    return this.#passed.size > 0 ? rows.filter((row) => this.#passed.get(row) !== false) : rows;
  }

  /** Whether `top`, the first rows that `query` has found, will stay as they are. */
  isFinal(query: string, top: readonly Row[]): boolean {
    return !query.trim() || ((this.isLoaded || isFlagQuery(query)) && !this.#untested(top));
  }

  /** One step towards that. */
  advance(top: readonly Row[]): Promise<void> {
    this.#step ??= this.#takeStep(top).finally(() => {
      this.#step = undefined;
    });
    return this.#step;
  }

  /** The first `most` rows that a screen would come to show. */
  async settled(query: string, most: number): Promise<Row[]> {
    for (;;) {
      const top = this.isLoaded ? this.find(query).slice(0, most) : [];
      if (this.isLoaded && !this.#untested(top)) return top;
      await this.advance(top);
    }
  }

  /** The list is usable without a source or a test that fails. */
  async #takeStep(top: readonly Row[]): Promise<void> {
    if (this.#loading) {
      const {done} = await this.#loading.next().catch(() => ({done: true}));
      if (done) this.#loading = undefined;
      return;
    }
    const row = this.#untested(top);
    if (row)
      this.#passed.set(
        row,
        (await this.#sources
          .testOf?.(row)?.()
          .catch(() => true)) ?? true,
      );
  }

  #untested(rows: readonly Row[]): Row | undefined {
    return rows.find((row) => !this.#passed.has(row) && this.#sources.testOf?.(row));
  }

  async *#load(): AsyncGenerator<undefined> {
    const search = new (await import('./search.ts')).Search<Row>();
    const steps = this.#sources.fill?.(search);
    if (!steps) await search.addRows(this.listed);
    for (let step = await steps?.next(); step && !step.done; step = await steps?.next()) {
      this.listed = step.value ?? this.listed;
      this.#search = search;
      yield;
    }
    this.#search = search;
  }
}
