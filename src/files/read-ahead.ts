import {availableParallelism} from 'node:os';
import {Worker} from 'node:worker_threads';
import {readBuilt} from '../system/built.ts';
import {attempt} from '../system/error.ts';
import type {Batch, Filter} from './batches.ts';

/** More threads than this only wait for the one that ranks. */
const MOST_THREADS = 4;
const FOLDERS_PER_JOB = 100;
/** So that a thread has work while the main thread ranks or draws. */
const JOBS_PER_THREAD = 4;

/** For each folder of a job, its batches, or nothing where it could not be read. */
type Answer = (Batch[] | undefined)[];

interface Thread {
  worker: Worker;
  /** Waiting for their answers, oldest first. */
  jobs: ((answer: Answer) => void)[];
  isReady: boolean;
}

/** Reads the folders that a walk has queued in worker threads. Whatever they do not read, the walk reads itself. */
export class ReadAhead {
  readonly #threads: Thread[] = [];
  readonly #paths: readonly string[];
  /** Sent and not yet passed by the walk, in the order of the queue. */
  readonly #jobs: {first: number; end: number; answer: Promise<Answer>}[] = [];
  #sent = 0;

  /** `paths` is the walk's queue, which keeps growing. */
  constructor(paths: readonly string[], filter: Filter) {
    this.#paths = paths;
    const count = Math.min(MOST_THREADS, availableParallelism());
    for (let started = 0; count > 1 && started < count; started++) attempt(() => this.#start(filter));
  }

  /** The batches of the queue's folder at `index`. The walk asks for each folder in turn. */
  async take(index: number): Promise<Batch[] | undefined> {
    if (index === this.#jobs[0]?.end) this.#jobs.shift();
    this.#send(index + 1);
    const [job] = this.#jobs;
    return job && job.first <= index ? (await job.answer)[index - job.first] : undefined;
  }

  close(): void {
    for (const {worker} of this.#threads) void worker.terminate();
  }

  #start({hidden, kind, extensions, newestFirst}: Filter): void {
    const worker = new Worker(readBuilt('walk-thread.js').toString(), {
      eval: true,
      workerData: {hidden, kind, extensions, newestFirst},
      // Otherwise Node opens the standard streams, which belong to the command that will run.
      stdout: true,
      stderr: true,
    });
    const thread: Thread = {worker, jobs: [], isReady: false};
    const giveUp = () => {
      thread.isReady = false;
      for (const answer of thread.jobs.splice(0)) answer([]);
    };
    worker.on('error', giveUp).on('exit', giveUp);
    worker.on('message', (answer: Answer) => {
      thread.isReady = true;
      thread.jobs.shift()?.(answer);
    });
    this.#threads.push(thread);
  }

  #send(earliest: number): void {
    this.#sent = Math.max(this.#sent, earliest);
    while (this.#jobs.length < JOBS_PER_THREAD * this.#threads.length) {
      const waiting = this.#paths.length - this.#sent;
      if (waiting === 0 || (waiting < FOLDERS_PER_JOB && this.#jobs.length >= this.#threads.length)) return;
      const [thread] = this.#threads.filter(({isReady}) => isReady).sort((a, b) => a.jobs.length - b.jobs.length);
      if (!thread) return;
      const first = this.#sent;
      this.#sent += Math.min(waiting, FOLDERS_PER_JOB);
      thread.worker.postMessage(this.#paths.slice(first, this.#sent));
      this.#jobs.push({first, end: this.#sent, answer: new Promise((answer) => thread.jobs.push(answer))});
    }
  }
}
