import type {Connection} from '../../target/ssh.ts';
import type {Job, JobResult} from '../job.ts';
import type {StreamName} from './transport.ts';

/** One host's part in a run on many. A retry is a new one. */
export class HostRun {
  /** A host that is still `waiting` once the run is over was never started. */
  state: 'waiting' | 'running' | 'ok' | 'failed' = 'waiting';
  /** In milliseconds since 1970. */
  started = 0;
  ended: number | undefined;
  status = 0;
  /** Why no command gave the status. */
  failure: string | undefined;
  jobs: readonly Job[] = [];
  /** Of the jobs that have ended. */
  readonly results: JobResult[] = [];

  constructor(readonly connection: Connection) {}

  get name(): string {
    return this.connection.host.name;
  }

  get seconds(): number {
    return ((this.ended ?? Date.now()) - this.started) / 1000;
  }

  get hasSteps(): boolean {
    return this.jobs[0]?.step !== undefined;
  }
}

/** Takes the output of a run on many hosts, as it comes. */
export interface Watcher {
  write(run: HostRun, stream: StreamName, chunk: Buffer): void;
  /** A step begins. */
  heading?(run: HostRun, text: string): void;
  ended(run: HostRun): void;
}
