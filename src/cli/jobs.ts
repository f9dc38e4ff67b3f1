// What becomes of finished commands: they are printed, or run with optui's own terminal and streams.
import {maskSecrets} from '../command/secret-shapes.ts';
import {type Job, quotedJob} from '../run/job.ts';
import {quotingWarning} from '../shell/quote.ts';
import {print, warn} from '../system/output.ts';
import type {Context} from './context.ts';
import type {Outcome} from './outcome.ts';
import {printJson} from './reports/json.ts';

export function printJobs({writing, flags}: Context, jobs: readonly (Job & {host?: string})[]): Outcome {
  const words = jobs.flatMap(({argv, stdin = ''}) => [...argv, stdin]);
  const warning = quotingWarning(words, writing.dialect);
  if (warning) warn(warning);
  for (const {argv, line, stdin, host} of jobs) flags.json ? printJson({argv, line, stdin, host}) : print(line);
  return {status: 0, printed: true};
}

/** On this machine, or on the one host that is chosen. */
export async function runInTerminal(context: Context, jobs: readonly Job[]): Promise<Outcome> {
  const [connection] = context.connections;
  const [{withEvidence}, {runJobs}] = await Promise.all([import('./evidence.ts'), import('../run/jobs.ts')]);
  return withEvidence(context, (options) => runJobs(jobs, {...options, connection}));
}

export const hasSecret = ({line, shownLine}: Pick<Job, 'line' | 'shownLine'>) =>
  line !== shownLine || maskSecrets(line) !== undefined;

/**
 * To be called before the run, which may end optui with it. All the runs make one entry. Under `--yes`, the line that
 * the user typed already says it all.
 */
export function addToShellHistory({interactive, handover, writing}: Context, jobs: readonly Job[]): void {
  if (!interactive || jobs.some(hasSecret)) return;
  handover?.addToHistory((dialect) =>
    jobs.map((job) => (dialect === writing.dialect ? job.line : quotedJob(job, dialect))).join('; '),
  );
}
