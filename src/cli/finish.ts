import type {Invocation} from '../command/draft.ts';
import {lineOf} from '../command/line.ts';
import {planOf, runsOf} from '../command/plan.ts';
import {problemsOf} from '../command/rules/all.ts';
import {isError} from '../command/rules/problem.ts';
import {maskSecrets, secretParts} from '../command/secret-shapes.ts';
import type {Job} from '../run/job.ts';
import type {Dialect} from '../shell/dialect.ts';
import {feedPrefix, quoteLine, quotingWarning} from '../shell/quote.ts';
import {UserError} from '../system/error.ts';
import {print, warn} from '../system/output.ts';
import {visible} from '../text/visible.ts';
import type {Context} from './context.ts';
import {thisMachine} from './machine.ts';
import {printJson} from './reports/json.ts';

export interface Outcome {
  status: number;
  /** The signal that ended the child. */
  signal?: string;
  printed?: boolean;
  /** Its effect waits for optui to end. */
  leavesMenu?: boolean;
}

const MOST_ON_SECOND_LINE = 3;

/** Without a form, an error ends optui and a warning is written out. */
export function finishChecked(context: Context, invocation: Invocation): Promise<Outcome> {
  const problems = problemsOf(invocation, thisMachine(context.target.disk));
  const [first, ...others] = problems.filter(isError);
  if (first) {
    // A misspelt flag is the usual cause of a missing one.
    const cause = others.length === 0 && first.missing && problems.find(({owner}) => owner === 'free');
    const named = (cause ? [cause] : others.slice(0, MOST_ON_SECOND_LINE)).map(({message}) => message);
    const more = others.length > named.length ? ` (And ${others.length - named.length} more.)` : '';
    throw new UserError(
      [first.message, named.join(' ') + more]
        .filter(Boolean)
        .map((line) => visible(line))
        .join('\n'),
    );
  }
  for (const message of new Set(problems.map((problem) => problem.message))) warn(visible(message));
  return finish(context, invocation, context.printing);
}

export function finish(context: Context, invocation: Invocation, printing: boolean): Promise<Outcome> {
  const plan = planOf(invocation);
  const {feed} = plan;
  const jobs = runsOf(plan).map((tokens) => ({
    argv: tokens.map(({text}) => text),
    line: lineOf(tokens, feed, context.writing),
    shownLine: lineOf(tokens, feed, {...context.writing, masked: true}),
    secrets: tokens.flatMap(({text, masked}) => (masked === undefined ? [] : secretParts(text, masked))),
    stdin: feed?.names.map((name) => name + feed.ending).join(''),
  }));
  return finishJobs(context, jobs, printing);
}

export async function finishJobs(context: Context, jobs: Job[], printing: boolean): Promise<Outcome> {
  if (context.connections.length > 0) throw new UserError('This build cannot run a command on another machine.');
  context.closeScreen();
  if (!printing) {
    // Before the run, which may end optui with it.
    addToShellHistory(context, jobs);
    return runHere(context, jobs);
  }
  const words = jobs.flatMap(({argv, stdin = ''}) => [...argv, stdin]);
  const warning = quotingWarning(words, context.writing.dialect);
  if (warning) warn(warning);
  for (const {argv, line, stdin} of jobs) context.flags.json ? printJson({argv, line, stdin}) : print(line);
  return {status: 0, printed: true};
}

export async function runHere(context: Context, jobs: Job[]): Promise<Outcome> {
  if (context.connections.length > 0) throw new UserError('This build cannot run a command on another machine.');
  const [{withEvidence}, {runJobs}] = await Promise.all([import('./evidence.ts'), import('../run/jobs.ts')]);
  return withEvidence(context, (options) => runJobs(jobs, options));
}

export const hasSecret = ({line, shownLine}: Pick<Job, 'line' | 'shownLine'>) =>
  line !== shownLine || maskSecrets(line) !== undefined;

/** All the runs make one entry. Under `--yes`, the line that the user typed already says it all. */
function addToShellHistory({interactive, handover, writing}: Context, jobs: Job[]): void {
  if (!interactive || jobs.some(hasSecret)) return;
  handover?.addToHistory((dialect) =>
    jobs.map((job) => (dialect === writing.dialect ? job.line : requoted(job, dialect))).join('; '),
  );
}

/** For a shell that is not the one in `$SHELL` or `--shell`. */
function requoted({argv, stdin}: Job, dialect: Dialect): string {
  const ending = stdin?.endsWith('\0') ? '\0' : '\n';
  const feed = stdin === undefined ? '' : feedPrefix(stdin.split(ending).slice(0, -1), ending, dialect);
  return feed + quoteLine(argv, dialect);
}
