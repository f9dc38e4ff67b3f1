import type {Connection} from '../../target/ssh.ts';

export type StreamName = 'stdout' | 'stderr';

/** One command for one host. */
export interface Task {
  connection: Connection;
  argv: readonly string[];
  stdin?: string;
  /** Aborted when the command is to be ended: the user has stopped the run, or the host's time is up. */
  signal: AbortSignal;
  /** For a transport that `schedules`: the host's turn has come. */
  start(): void;
  write(stream: StreamName, chunk: Buffer): void;
}

export interface TaskEnding {
  status: number;
  /** Why the command gave no status of its own, in one line: "Connection refused". */
  failure?: string;
}

/** A way to reach many hosts. It never prompts. */
export interface Transport {
  /**
   * It keeps to `--jobs` and `--timeout` itself. It is then given the tasks of all hosts in one turn of the event loop,
   * and each host's next task, if there is one, when the last has ended.
   */
  schedules?: boolean;
  /** Never rejects, and settles soon after the task's signal is aborted. */
  run(task: Task): Promise<TaskEnding>;
}
