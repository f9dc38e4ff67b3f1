import type {Invocation} from '../command/draft.ts';
import {lineOf} from '../command/line.ts';
import {planOf, runsOf} from '../command/plan.ts';
import {print} from '../system/output.ts';
import type {Context} from './context.ts';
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
