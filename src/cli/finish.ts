import type {Invocation} from '../command/draft.ts';
import {lineOf} from '../command/line.ts';
import {planOf, runsOf} from '../command/plan.ts';
import {problemsOf} from '../command/rules/all.ts';
import {isError} from '../command/rules/problem.ts';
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

/** One child, or one printed line. */
export interface Job {
  argv: string[];
  line: string;
  /** With secrets masked. */
  shownLine: string;
  stdin?: string;
}

const MOST_ON_SECOND_LINE = 3;

/** Without a form, an error ends optui and a warning is written out. */
export function finishChecked(context: Context, invocation: Invocation): Promise<Outcome> {
  const problems = problemsOf(invocation, thisMachine());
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
    stdin: feed?.names.map((name) => name + feed.ending).join(''),
  }));
  return finishJobs(context, jobs, printing);
}

export async function finishJobs(context: Context, jobs: Job[], printing: boolean): Promise<Outcome> {
  context.closeScreen();
  if (!printing) return (await import('./run-jobs.ts')).runJobs(jobs);
  for (const {argv, line, stdin} of jobs) context.flags.json ? printJson({argv, line, stdin}) : print(line);
  return {status: 0, printed: true};
}
