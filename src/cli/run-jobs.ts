import {isatty} from 'node:tty';
import {runChild} from '../run/child.ts';
import {EXIT} from '../system/error.ts';
import {tell} from '../system/output.ts';
import {counted} from '../text/suggest.ts';
import {visible} from '../text/visible.ts';
import type {Job, Outcome} from './finish.ts';

const QUIET_SIGNALS = ['SIGINT', 'SIGPIPE'];

/** Goes on after a failure, but not after an interrupt. The status is that of the first failure. */
export async function runJobs(jobs: Job[]): Promise<Outcome> {
  const failures: Outcome[] = [];
  for (const [index, {argv, shownLine, stdin}] of jobs.entries()) {
    if (isatty(2)) tell(`$ ${visible(shownLine)}`);
    const {interrupted, ...outcome} = await runChild(argv, stdin);
    // As a shell would, which now sees only our status.
    if (outcome.signal && !QUIET_SIGNALS.includes(outcome.signal) && isatty(2))
      tell(`optui: ${argv[0]} was ended by ${outcome.signal}.`);
    if (interrupted && index < jobs.length - 1) {
      tell(`optui: stopped after ${index + 1} of ${counted(jobs.length, 'run')}.`);
      return {...outcome, status: outcome.status || EXIT.cancelled};
    }
    if (outcome.status !== 0) failures[interrupted ? 'unshift' : 'push'](outcome);
  }
  if (jobs.length > 1 && failures.length > 0)
    tell(`optui: ${failures.length} of ${counted(jobs.length, 'run')} failed.`);
  return failures[0] ?? {status: 0};
}
