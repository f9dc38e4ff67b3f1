import type {Query} from './query.ts';
import {rowOfPosting, strengthOfPosting, type WordIndex} from './word-index.ts';

/** Rows with their index. Only the rows that come near the top are made. */
export interface Shelf<Row> {
  index: WordIndex;
  rowAt(id: number): Row | undefined;
  /** A factor on a row's chance to be among those, for a large shelf that is mostly of little use. */
  chanceAt?(id: number): number;
}

/** A shelf that is ready to be searched. */
export interface OpenShelf<Row> extends Shelf<Row> {
  postings: Map<string, number[]>;
  /** How many rows each topic has. */
  topicSizes: number[];
}

export interface Candidate {
  id: number;
  /** The share of the query that the row holds. */
  share: number;
  /** The same, blended with how much of the query is typical of the row's program. */
  anywhere: number;
}

/** How many rows of each shelf are scored in full. */
const CANDIDATES = 80;
/**
 * The recipes of one program say between them what it is for, so "firewall" speaks for each recipe of iptables. This
 * has that `share` in a row's match. A topic counts as having `padding` more rows, since a few rows prove little.
 */
const TOPIC = {share: 0.3, padding: 2, power: 0.5};

export function openShelf<Row>(shelf: Shelf<Row>): OpenShelf<Row> {
  const topicSizes: number[] = [];
  for (const topic of shelf.index.topics ?? []) topicSizes[topic] = (topicSizes[topic] ?? 0) + 1;
  return {...shelf, postings: new Map(shelf.index.postings), topicSizes};
}

/** The rows that hold the largest share of the query. */
export function candidatesOf(shelf: OpenShelf<unknown>, query: Query): Candidate[] {
  const {shares, topicShares} = sharesOf(shelf, query);
  const {topics} = shelf.index;
  const top: (Candidate & {chance: number})[] = [];
  const ofLoneRow = typicality(1, 1);
  let least = 0;
  shares.forEach((share, id) => {
    if (share === 0) return;
    const typical = topics ? (topicShares[topics[id] as number] as number) : share * ofLoneRow;
    const anywhere = (share + TOPIC.share * typical) / (1 + TOPIC.share * ofLoneRow);
    const chance = anywhere > least ? anywhere * (shelf.chanceAt?.(id) ?? 1) : 0;
    if (chance <= least) return;
    top.splice(top.findLastIndex((other) => other.chance >= chance) + 1, 0, {id, share, anywhere, chance});
    if (top.length > CANDIDATES) least = top.pop()?.chance ?? 0;
  });
  return top;
}

const typicality = (rowsWithWord: number, rows: number) => (rowsWithWord / (rows + TOPIC.padding)) ** TOPIC.power;

function sharesOf({index: {size, topics}, postings, topicSizes}: OpenShelf<unknown>, {concepts}: Query) {
  const shares = new Float32Array(size);
  const topicShares = new Float32Array(topicSizes.length);
  for (const {weight, terms} of concepts) {
    // Of several terms for one word, a row gets only the best.
    const best = new Float32Array(size);
    const inTopic = new Map<number, number>();
    for (const [term, strength] of terms) {
      for (const posting of postings.get(term) ?? []) {
        const id = rowOfPosting(posting);
        const gain = strength * strengthOfPosting(posting) - (best[id] as number);
        if (gain <= 0) continue;
        best[id] = (best[id] as number) + gain;
        shares[id] = (shares[id] as number) + weight * gain;
        const topic = topics?.[id];
        if (topic !== undefined) inTopic.set(topic, (inTopic.get(topic) ?? 0) + gain);
      }
    }
    for (const [topic, rows] of inTopic)
      topicShares[topic] = (topicShares[topic] as number) + weight * typicality(rows, topicSizes[topic] as number);
  }
  return {shares, topicShares};
}
