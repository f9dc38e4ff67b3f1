import {createHash, type Hash} from 'node:crypto';
import {groupBy} from '../../system/group-by.ts';
import {decodeBytes} from '../../text/bytes.ts';
import {counted} from '../../text/suggest.ts';
import {missOf} from '../job.ts';
import type {HostRun, Watcher} from './host-run.ts';
import {Spool} from './spool.ts';
import type {StreamName} from './transport.ts';

/** Hosts that ended in the same way, or that are all running or all waiting. */
export interface Group {
  key: string;
  runs: [HostRun, ...HostRun[]];
  /** One line. Empty for hosts that have not ended. */
  gist: string;
}

interface Kept {
  /** Both streams, in the order in which they came. */
  spool: Spool;
  /** One for each stream, as that order differs from host to host. */
  hashes: Record<StreamName, Hash>;
  ending?: Pick<Group, 'key' | 'gist'>;
}

const GIST_BYTES = 400;

/** Keeps each host's output for a screen, and folds together the hosts that printed the same. */
export class FoldedOutput implements Watcher {
  readonly #kept = new WeakMap<HostRun, Kept>();

  outputOf(run: HostRun): Spool {
    return this.#of(run).spool;
  }

  write(run: HostRun, stream: StreamName, chunk: Buffer): void {
    const {spool, hashes} = this.#of(run);
    spool.add(chunk);
    hashes[stream].update(chunk);
  }

  heading(run: HostRun, text: string): void {
    const spool = this.outputOf(run);
    const gap = spool.size === 0 ? '' : spool.read(spool.size - 1, 1).includes('\n') ? '\n' : '\n\n';
    spool.add(Buffer.from(`${gap}${text}\n`));
  }

  /** A runbook's output is seldom the same twice, so its hosts are folded by their checklists. */
  ended(run: HostRun): void {
    const kept = this.#of(run);
    const gist = run.failure ?? (run.hasSteps ? stepsGist(run) : outputGist(kept.spool));
    const hashes = Object.values(kept.hashes).map((hash) => (run.hasSteps ? '' : hash.digest('base64')));
    kept.ending = {gist, key: [run.status, ...hashes, gist].join(' ')};
  }

  /** The odd ones first: failures before successes, small groups before large ones, and a majority last. */
  groups(runs: readonly HostRun[]): Group[] {
    const endingOf = (run: HostRun) => this.#kept.get(run)?.ending;
    const groups = [...groupBy(runs, (run) => endingOf(run)?.key ?? run.state)].map(([key, members]) => {
      const own = members as Group['runs'];
      return {key, runs: own, gist: endingOf(own[0])?.gist ?? ''};
    });
    const rank = ({runs: {length, 0: first}}: Group) =>
      first.ended !== undefined && length > runs.length / 2
        ? 3
        : {running: 0, failed: 1, ok: 2, waiting: 4}[first.state];
    return groups.sort((a, b) => rank(a) - rank(b) || a.runs.length - b.runs.length);
  }

  #of(run: HostRun): Kept {
    const kept = this.#kept.get(run) ?? {
      spool: new Spool(),
      hashes: {stdout: createHash('sha256'), stderr: createHash('sha256')},
    };
    this.#kept.set(run, kept);
    return kept;
  }
}

function outputGist(spool: Spool): string {
  const [first, ...others] = decodeBytes(spool.read(0, GIST_BYTES)).split(/\r?\n/).filter(Boolean);
  if (first === undefined) return '(no output)';
  return first.replaceAll('\t', ' ') + (others.length > 0 || spool.size > GIST_BYTES ? ' (and more)' : '');
}

function stepsGist({results}: HostRun): string {
  const missed = results.filter(missOf).map(({job}) => job.step?.title);
  return missed.length > 0 ? `not met: ${missed.join('; ')}` : `${counted(results.length, 'step')}, no fault found`;
}
