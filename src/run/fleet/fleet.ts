import {EXIT, isFault} from '../../system/error.ts';
import {remoteTarget} from '../../target/remote.ts';
import {type Connection, SSH_FAILED, Unreachable} from '../../target/ssh.ts';
import type {Target} from '../../target/target.ts';
import {Excerpt} from '../excerpt.ts';
import {type Job, type JobResult, missOf, stepHeading} from '../job.ts';
import {timedOut} from '../on-host.ts';
import {helperRunner} from './helpers.ts';
import {HostRun, type Watcher} from './host-run.ts';
import type {TaskEnding, Transport} from './transport.ts';

/** What to run on every host. */
export interface Work {
  /** With secrets masked, and `{name}` for what each host works out. */
  shownLine: string;
  /** A function where they depend on the host. */
  jobs: readonly Job[] | ((target: Target) => Promise<readonly Job[]>);
}

export interface FleetOptions {
  transport: Transport;
  watcher: Watcher;
  /** How many hosts at once. */
  jobs?: number;
  /** For one host, from logging in to the end of its last command. */
  seconds?: number;
  /** Results carry an excerpt of the output, for a report. */
  records?: boolean;
  onResult?(result: JobResult): Promise<void>;
}

export const DEFAULT_JOBS = 32;

/** After a stop, a short command is better finished than cut off in the middle. */
export const GRACE_SECONDS = 3;

/** What all the excerpts of one report may take in memory. */
const REPORT_BYTES = 8 * 1024 * 1024;

const STOPPED: TaskEnding = {status: EXIT.cancelled, failure: 'stopped'};

/** Runs one piece of work on many hosts. A host's failure is that host's result, and stops no other. */
export class Fleet {
  runs: readonly HostRun[];
  /** No further host or step starts, until the next `start`. */
  isStopped = false;
  /** Settles when nothing is running. */
  idle: Promise<void> = Promise.resolve();
  isBusy = false;
  readonly #running = new Set<AbortController>();
  #grace: NodeJS.Timeout | undefined;

  constructor(
    connections: readonly Connection[],
    readonly work: Work,
    private readonly options: FleetOptions,
  ) {
    this.runs = connections.map((connection) => new HostRun(connection));
    // Each login in progress listens for optui's exit.
    process.setMaxListeners(0);
  }

  having(...states: HostRun['state'][]): HostRun[] {
    return this.runs.filter(({state}) => states.includes(state));
  }

  /** Starts those hosts, or starts them again. Only while it is not busy. */
  start(chosen: readonly HostRun[] = this.runs): Promise<void> {
    const {transport, jobs = DEFAULT_JOBS} = this.options;
    const wanted = new Set(chosen);
    const before = new Set(this.runs);
    this.runs = this.runs.map((run) => (wanted.has(run) ? new HostRun(run.connection) : run));
    const fresh = this.runs.filter((run) => !before.has(run));
    const queue = fresh.values();
    const worker = async () => {
      for (const run of queue) if (!this.isStopped) await this.#visit(run);
    };
    [this.isStopped, this.isBusy] = [false, true];
    const workers = fresh.slice(0, transport.schedules ? Infinity : jobs).map(worker);
    this.idle = Promise.all(workers).then(() => {
      clearTimeout(this.#grace);
      this.isBusy = false;
    });
    return this.idle;
  }

  /** Starts no more hosts, and ends those that are still running after `seconds`. */
  stop(seconds = GRACE_SECONDS): void {
    if (!this.isBusy) return;
    this.isStopped = true;
    clearTimeout(this.#grace);
    const end = () => {
      for (const running of this.#running) running.abort(STOPPED);
    };
    // A transport that schedules would go on starting hosts.
    this.#grace = setTimeout(end, this.options.transport.schedules ? 0 : seconds * 1000);
  }

  async #visit(run: HostRun): Promise<void> {
    const {transport, seconds, watcher} = this.options;
    const {connection} = run;
    const wasOpen = connection.isOpen;
    const running = new AbortController();
    const limit = transport.schedules ? undefined : seconds;
    const deadline =
      limit && setTimeout(() => running.abort({status: SSH_FAILED, failure: timedOut(limit)}), limit * 1000);
    this.#running.add(running);
    run.started = Date.now();
    if (!transport.schedules) run.state = 'running';
    const ending = await this.#carryOut(run, running.signal);
    clearTimeout(deadline);
    this.#running.delete(running);
    if (ending) {
      Object.assign(run, ending, {state: ending.status === 0 ? 'ok' : 'failed', ended: Date.now()});
      watcher.ended(run);
    } else run.state = 'waiting';
    // `--jobs` bounds the connections too.
    if (!wasOpen) await connection.close();
  }

  /** Undefined where a stop came before the host's first command. */
  async #carryOut(run: HostRun, signal: AbortSignal): Promise<TaskEnding | undefined> {
    const {jobs, shownLine} = this.work;
    try {
      run.jobs = typeof jobs === 'function' ? await jobs(await this.#targetOf(run.connection, signal)) : jobs;
      signal.throwIfAborted();
    } catch (error) {
      if (signal.reason === STOPPED) return undefined;
      const ending: TaskEnding = signal.aborted ? signal.reason : endingOf(error);
      const job = {argv: [], line: shownLine, shownLine};
      await this.options.onResult?.({job, host: run.name, started: run.started, seconds: run.seconds, ...ending});
      return ending;
    }
    for (const [index, job] of run.jobs.entries()) {
      if (this.isStopped) return index === 0 ? undefined : STOPPED;
      if (job.step) this.options.watcher.heading?.(run, stepHeading(run.jobs, index));
      const result = await this.#runJob(run, job, signal);
      if (!result) return undefined;
      run.results.push(result);
      await this.options.onResult?.(result);
      if (result.failure !== undefined) return {status: result.status, failure: result.failure};
    }
    if (run.hasSteps) return {status: run.results.some(missOf) ? 1 : 0};
    return {status: run.results.find(({status}) => status !== 0)?.status ?? 0};
  }

  /** Over ssh, a host's look-ups and its commands share one login. */
  async #targetOf(connection: Connection, signal: AbortSignal): Promise<Target> {
    const {transport} = this.options;
    if (!transport.schedules) await connection.open({signal});
    return remoteTarget({
      host: connection.host,
      command: (argv) => connection.command(argv),
      run: transport.schedules ? helperRunner(transport, connection, signal) : (argv) => connection.run(argv, signal),
    });
  }

  async #runJob(run: HostRun, job: Job, signal: AbortSignal): Promise<JobResult | undefined> {
    const {transport, watcher, records} = this.options;
    const share = REPORT_BYTES / this.runs.length / run.jobs.length / 2;
    const forReport = records && job.record !== false ? excerpts(share) : undefined;
    const forCheck = job.step?.expect?.match === undefined ? undefined : excerpts();
    let started = Date.now();
    const own = await transport.run({
      connection: run.connection,
      argv: job.argv,
      stdin: job.stdin,
      signal,
      start() {
        started = Date.now();
        if (run.results.length === 0) Object.assign(run, {state: 'running', started});
      },
      write(stream, chunk) {
        for (const each of [forReport, forCheck]) each?.[stream].add(chunk);
        watcher.write(run, stream, chunk);
      },
    });
    const isCut = signal.aborted && own.failure !== undefined;
    if (isCut && run.state === 'waiting') return undefined;
    const ending: TaskEnding = isCut ? signal.reason : own;
    const result = {job, host: run.name, started, seconds: (Date.now() - started) / 1000, ...ending};
    // A pattern is looked for in more of the output than is kept.
    const checked = {miss: missOf({...result, output: forCheck?.output()})};
    return {...result, checked, output: forReport?.output()};
  }
}

function excerpts(bytes?: number) {
  const [stdout, stderr] = [new Excerpt(bytes), new Excerpt(bytes)];
  return {stdout, stderr, output: () => ({stdout: stdout.text, stderr: stderr.text})};
}

function endingOf(error: unknown): TaskEnding {
  if (!isFault(error)) throw error;
  return {
    status: error.status,
    failure: error instanceof Unreachable ? error.reason : error.message.replace('\n', ' '),
  };
}
