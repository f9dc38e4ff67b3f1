import {endPoints, POINTS, startPoints} from './bonus.ts';
import {characterTest, type Term} from './term.ts';

// Finds the best-scoring way to lay a term over a path, in one pass from left to right.
//
//   path   s r c / m a p / m a i n . c        Each row is a character of the term, and keeps two things: its
//   m              o       o                  latest match, which a run can go on from, and its best match so
//   a                \       \                far, which a gap can leave from. A character of the path touches
//   n                 `- - - - `- - o         only the rows that want it, so most cost one table look-up.
//
// The rows after a folder's path are saved, and each name in that folder goes on from them.

export const NO_MATCH = -(2 ** 29);

/** A match's places, last first. */
interface Trail {
  at: number;
  before: Trail | undefined;
}

class Row {
  latestAt = -2;
  latestScore = 0;
  /** The points with which the latest match's run began. */
  runPoints = 0;
  latestTrail: Trail | undefined;
  /** The best score plus its place, so that the cost of a gap is one subtraction. */
  leaving = NO_MATCH;
  leavingTrail: Trail | undefined;

  copy(other: Row): void {
    this.latestAt = other.latestAt;
    this.latestScore = other.latestScore;
    this.runPoints = other.runPoints;
    this.leaving = other.leaving;
  }
}

/** A row that wants some character, and the row above it. */
interface Step {
  row: Row;
  above: Row | undefined;
  mayFollowGap: boolean;
  isLast: boolean;
}

export class Aligner {
  private readonly term: Term;
  private readonly rows: {live: Row; saved: Row}[];
  /** By character code, filled as characters are met. */
  private readonly asciiSteps: (Step[] | undefined)[] = new Array(0x80).fill(undefined);
  private readonly otherSteps = new Map<number, Step[]>();
  private prefix: string | undefined;
  private prefixScore = NO_MATCH;
  private tracing = false;
  private bestTrail: Trail | undefined;

  constructor(term: Term) {
    this.term = term;
    this.rows = Array.from({length: term.text.length}, () => ({live: new Row(), saved: new Row()}));
  }

  /** The score of the path `prefix + name`, or NO_MATCH. */
  score(prefix: string, name: string): number {
    if (prefix === this.prefix) {
      for (const {live, saved} of this.rows) live.copy(saved);
    } else {
      const blank = new Row();
      for (const {live} of this.rows) live.copy(blank);
      this.prefix = prefix;
      this.prefixScore = this.read(prefix, 0, false, NO_MATCH);
      for (const {live, saved} of this.rows) saved.copy(live);
    }
    return this.read(name, prefix.length, true, this.prefixScore);
  }

  /** Where the term lies in the best match of `prefix + name`. */
  positions(prefix: string, name: string): number[] {
    [this.tracing, this.prefix, this.bestTrail] = [true, undefined, undefined];
    this.score(prefix, name);
    const positions: number[] = [];
    for (let trail = this.bestTrail as Trail | undefined; trail; trail = trail.before) positions.push(trail.at);
    return positions.reverse();
  }

  private read(text: string, offset: number, isName: boolean, bestSoFar: number): number {
    let best = bestSoFar;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const steps = (code < 0x80 ? this.asciiSteps[code] : this.otherSteps.get(code)) ?? this.learn(code);
      const at = offset + index;
      for (let next = 0; next < steps.length; next++) {
        const {row, above, mayFollowGap, isLast} = steps[next] as Step;
        if (above ? above.leaving === NO_MATCH : this.term.atStart && at > 0) continue;
        const inRun = above?.latestAt === at - 1;
        if (!inRun && !mayFollowGap) continue;
        const points = startPoints(text, index, isName);
        const runPoints = inRun ? Math.max(points, above.runPoints, POINTS.inRun) : points;
        const byRun = inRun ? above.latestScore + runPoints : NO_MATCH;
        const byGap = !above ? points : mayFollowGap ? above.leaving - at + 2 + POINTS.gap + points : NO_MATCH;
        const score = Math.max(byRun, byGap) + (isName ? POINTS.inName : 0);
        row.latestAt = at;
        row.latestScore = score;
        row.runPoints = byRun >= byGap ? runPoints : points;
        if (this.tracing) row.latestTrail = {at, before: byRun >= byGap ? above?.latestTrail : above?.leavingTrail};
        if (score + at >= row.leaving) {
          row.leaving = score + at;
          row.leavingTrail = row.latestTrail;
        }
        if (!isLast || (this.term.atEnd && !(isName && index === text.length - 1))) continue;
        const total = score + endPoints(text, index, isName);
        if (total <= best) continue;
        best = total;
        this.bestTrail = row.latestTrail;
      }
    }
    return best;
  }

  /** Lower rows come first, so that each still sees the row above as it was before this character. */
  private learn(code: number): Step[] {
    const {text, exact} = this.term;
    const fits = characterTest(this.term);
    const steps = this.rows.flatMap(({live}, at) => {
      if (!fits(String.fromCharCode(code), text.charAt(at))) return [];
      const isSecondHalf = (text.codePointAt(at - 1) ?? 0) > 0xffff;
      const mayFollowGap = at === 0 || !(exact || isSecondHalf);
      return [{row: live, above: this.rows[at - 1]?.live, mayFollowGap, isLast: at === text.length - 1}];
    });
    steps.reverse();
    if (code < 0x80) this.asciiSteps[code] = steps;
    else this.otherSteps.set(code, steps);
    return steps;
  }
}
