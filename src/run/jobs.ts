import {isatty} from 'node:tty';
import {EXIT, UserError} from '../system/error.ts';
import {tell} from '../system/output.ts';
import {type Connection, SSH_FAILED} from '../target/ssh.ts';
import {counted} from '../text/suggest.ts';
import {visible} from '../text/visible.ts';
import {type Ending, runChild} from './child.ts';
import {checklistLines, type Job, type JobResult, missOf, type Output, stepHeading} from './job.ts';
import {overSsh, timedOut} from './on-host.ts';
import type {Recording} from './recorded-child.ts';

export interface RunOptions {
  /** Undefined where nobody will ask for the output. */
  recording?: Recording;
  /** Undefined for this machine. */
  connection?: Connection;
  onResult(result: JobResult): Promise<void>;
}

type Ended = Omit<Ending, 'interrupted'>;

const QUIET_SIGNALS = ['SIGINT', 'SIGPIPE'];

/** Goes on after a failure, but not after an interrupt. The status is that of the first failure. */
export async function runJobs(jobs: readonly Job[], options: RunOptions): Promise<Ended> {
  if (jobs[0]?.step) return runSteps(jobs, options);
  const failures: Ended[] = [];
  for (const [index, job] of jobs.entries()) {
    const {interrupted, status, signal} = await runJob(job, options);
    if (interrupted && index < jobs.length - 1) {
      tell(`optui: stopped after ${index + 1} of ${counted(jobs.length, 'run')}.`);
      return {status: status || EXIT.cancelled, signal};
    }
    if (status !== 0) failures[interrupted ? 'unshift' : 'push']({status, signal});
  }
  if (jobs.length > 1 && failures.length > 0)
    tell(`optui: ${failures.length} of ${counted(jobs.length, 'run')} failed.`);
  return failures[0] ?? {status: 0};
}

/** All steps run, unless one is interrupted. Their output goes through pipes, so that no pager holds the list up. */
async function runSteps(jobs: readonly Job[], {onResult, connection}: RunOptions): Promise<Ended> {
  const results: JobResult[] = [];
  const options: RunOptions = {
    recording: 'pipes',
    connection,
    onResult(result) {
      results.push(result);
      return onResult(result);
    },
  };
  let stopped: Ended | undefined;
  for (const [index, job] of jobs.entries()) {
    tell(`${index > 0 ? '\n' : ''}${stepHeading(jobs, index)}`);
    const ending = await runJob(job, options).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      tell(`optui: ${error.message}`);
    });
    if (ending?.interrupted) stopped = {status: ending.status || EXIT.cancelled, signal: ending.signal};
    if (stopped) break;
  }
  tell(['', ...checklistLines(results, jobs)].join('\n'));
  return stopped ?? {status: results.some(missOf) ? 1 : 0};
}

/** A job that cannot start has a result too. */
async function runJob(job: Job, {recording, onResult, connection}: RunOptions): Promise<Ending> {
  const host = connection?.host.name;
  if (isatty(2)) tell(`${host ? `[${host}] ` : ''}$ ${visible(job.shownLine)}`);
  const child = connection ? overSsh(job, connection) : job;
  const started = Date.now();
  const ended = (status: number, output?: Output, failure?: string) =>
    onResult({job, host, started, seconds: (Date.now() - started) / 1000, status, output, failure});
  const running: Promise<Ending & {output?: Output}> =
    recording && job.record !== false
      ? (await import('./recorded-child.ts')).runRecorded(child, recording)
      : runChild(child);
  const ending = await running.catch(async (error) => {
    if (error instanceof UserError) await ended(error.status, {stdout: '', stderr: `optui: ${error.message}\n`});
    throw error;
  });
  if (ending.timedOut) {
    const failure = timedOut(connection?.settings.seconds);
    tell(`optui: ${host} ${failure}.`);
    await ended(SSH_FAILED, ending.output, failure);
    return {status: SSH_FAILED, interrupted: true};
  }
  await ended(ending.status, ending.output);
  // As a shell would, which now sees only our status.
  if (ending.signal && !QUIET_SIGNALS.includes(ending.signal) && isatty(2))
    tell(`optui: ${child.argv[0]} was ended by ${ending.signal}.`);
  return ending;
}
