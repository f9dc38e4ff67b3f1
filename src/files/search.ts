import {Slices} from '../system/slices.ts';
import type {Disk} from './disk.ts';
import type {Entry} from './entries.ts';
import {Ranking} from './ranking.ts';
import {type Scope, Walk} from './walk.ts';

export type {Scope};

export interface Found {
  /** Relative to the scope's folder. */
  path: string;
  isFolder: boolean;
}

export interface Results {
  query: string;
  top: Found[];
  matched: number;
  walked: number;
  walking: boolean;
  /** All that has been walked so far is ranked for this query. */
  settled: boolean;
  /** The walk stopped at the limit on entries. */
  truncated: boolean;
  /** How many folders below could not be read. */
  unreadable: number;
  /** Why the scope's own folder cannot be read. */
  error?: string;
}

const REPORT_MS = 50;
const FIRST_LIMIT = 100;

/** Walks a tree and ranks it against a changing query, a few milliseconds at a time. */
export class FileSearch {
  private readonly walk: Walk;
  private readonly steps: AsyncGenerator<void>;
  private readonly onResults: (results: Results) => void;
  private ranking: Ranking;
  private walking = true;
  private working = false;
  private closed = false;
  /** The query has changed, and whoever typed it is waiting. */
  private answerDue = true;
  private reportedAt = 0;

  constructor(scope: Scope, onResults: (results: Results) => void, disk?: Disk) {
    this.walk = new Walk(scope, disk);
    this.steps = this.walk.steps();
    this.onResults = onResults;
    this.ranking = new Ranking(this.walk.entries, '', FIRST_LIMIT);
    void this.work();
  }

  setQuery(query: string, limit: number): void {
    if (query === this.ranking.query) this.ranking.setLimit(limit);
    else this.ranking = new Ranking(this.walk.entries, query, limit, this.ranking);
    this.answerDue = true;
    this.reportedAt = performance.now();
    void this.work();
  }

  /** Every match of the latest query among all that has been walked, best first. */
  allMatches(): Found[] {
    return this.ranking.all().map(toFound);
  }

  close(): void {
    this.closed = true;
    void this.steps.return(undefined);
  }

  private async work(): Promise<void> {
    if (this.working) return;
    this.working = true;
    const slices = new Slices();
    do {
      await slices.next();
      await this.workOneSlice(slices);
      if (this.closed) return;
      const isAnswer = this.ranking.isSettled && (this.answerDue || !this.walking);
      if (isAnswer || performance.now() - this.reportedAt >= REPORT_MS) this.report();
    } while (this.walking || this.answerDue || !this.ranking.isSettled);
    this.working = false;
  }

  /** Ranking comes before walking on, so that a typed query is never kept waiting by the walk. */
  private async workOneSlice(slices: Slices): Promise<void> {
    while (!this.closed && !slices.isOver) {
      if (this.ranking.isSettled) {
        if (!this.walking) return;
        this.walking = !(await this.steps.next()).done;
      }
      this.ranking.step();
    }
  }

  private report(): void {
    const {query, matched, isSettled: settled} = this.ranking;
    const {entries, truncated, unreadable, error} = this.walk;
    const top = this.ranking.top().map(toFound);
    if (settled) this.answerDue = false;
    this.reportedAt = performance.now();
    this.onResults({
      query,
      top,
      matched,
      walked: entries.length,
      walking: this.walking,
      settled,
      truncated,
      unreadable,
      error,
    });
  }
}

const toFound = ({prefix, name, isFolder}: Entry): Found => ({path: prefix + name, isFolder});
