// A job on one other machine, with optui's own terminal and streams.
import {isatty} from 'node:tty';
import {type Connection, HANG_UP, RUN} from '../target/ssh.ts';
import type {Child} from './child.ts';
import type {Job} from './job.ts';

/** The ssh that runs `job` there. A terminal would merge its streams and change its bytes, so pipes get none. */
export function overSsh(job: Job, connection: Connection): Child {
  const terminal = job.stdin === undefined && !job.step && [0, 1, 2].every(isatty);
  const {seconds} = connection.settings;
  const argv = connection.command(job.argv, {terminal, script: runWithin(seconds), mayPrompt: [0, 2].some(isatty)});
  return {argv, stdin: job.stdin, seconds};
}

/** The script for a command with a time limit. Ending ssh does not end a command that has no terminal. */
export const runWithin = (seconds: number | undefined) =>
  seconds === undefined
    ? RUN
    : `(trap "" INT QUIT; sleep ${Math.ceil(seconds) + 1} && ${HANG_UP}) </dev/null >/dev/null 2>&1 & trap "kill $! 2>/dev/null" EXIT; ${RUN}`;

export const timedOut = (seconds: number | undefined) => `timed out after ${seconds} s`;
