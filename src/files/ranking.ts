import {NO_MATCH} from './align.ts';
import {type Entries, type Entry, inWalkOrder} from './entries.ts';
import {type Matcher, matcherFor} from './matcher.ts';
import {narrows} from './term.ts';

const STEP_ENTRIES = 500;

/** One query's matches among entries that are still arriving. Only the best `limit` are kept in order. */
export class Ranking {
  readonly query: string;
  private readonly entries: Entries;
  private readonly matcher: Matcher;
  /** Indices of `entries`. */
  private readonly matches: number[] = [];
  private readonly scores: number[] = [];
  /** What a shorter query left to look at, in place of the entries before `next`. */
  private readonly backlog: number[] = [];
  private next = 0;
  private limit: number;
  /** Indices of `matches`: the best, and some that have yet to be sorted out. */
  private best: number[] = [];
  /** A match that is known to be outside the limit, as are all worse ones. */
  private cutOff: number | undefined;

  constructor(entries: Entries, query: string, limit: number, previous?: Ranking) {
    this.entries = entries;
    this.query = query;
    this.limit = limit;
    this.matcher = matcherFor(query);
    if (previous?.query && narrows(query, previous.query)) {
      // Taken from its end, so it is reversed to keep the walk's order.
      this.backlog = previous.backlog.concat(previous.matches.toReversed());
      this.next = previous.next;
    }
  }

  get matched(): number {
    return this.matches.length;
  }

  get isSettled(): boolean {
    return this.backlog.length === 0 && this.next === this.entries.length;
  }

  /** Looks at a few more entries. */
  step(): void {
    for (let count = 0; count < STEP_ENTRIES && !this.isSettled; count++) {
      const index = this.backlog.pop() ?? this.next++;
      if (!this.entries.passes(index, this.matcher.mayMatch)) continue;
      const {prefix, name, isFolder} = this.entries.at(index);
      const score = this.matcher.score(prefix, name, isFolder);
      if (score === NO_MATCH) continue;
      this.scores.push(score);
      this.consider(this.matches.push(index) - 1);
    }
  }

  setLimit(limit: number): void {
    const isWider = limit > this.limit;
    this.limit = limit;
    if (!isWider) return;
    [this.best, this.cutOff] = [[], undefined];
    for (let match = 0; match < this.matches.length; match++) this.consider(match);
  }

  top(): Entry[] {
    this.prune();
    return this.best.map(this.entryOf);
  }

  all(): Entry[] {
    while (!this.isSettled) this.step();
    return [...this.matches.keys()].sort(this.compare).map(this.entryOf);
  }

  private consider(match: number): void {
    if (this.cutOff !== undefined && this.compare(match, this.cutOff) > 0) return;
    if (this.best.push(match) > 2 * this.limit) this.prune();
  }

  private prune(): void {
    this.cutOff = this.best.sort(this.compare).splice(this.limit)[0] ?? this.cutOff;
  }

  private readonly entryOf = (match: number): Entry => this.entries.at(this.matches[match] as number);

  private readonly compare = (first: number, second: number): number => {
    const byScore = (this.scores[second] as number) - (this.scores[first] as number);
    if (byScore !== 0) return byScore;
    const a = this.entryOf(first);
    const b = this.entryOf(second);
    return b.modified - a.modified || (this.matcher.ranks && pathLength(a) - pathLength(b)) || inWalkOrder(a, b);
  };
}

const pathLength = ({prefix, name}: Entry) => prefix.length + name.length;
