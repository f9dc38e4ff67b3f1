import type {Invocation} from '../command/draft.ts';
import {lineOf} from '../command/line.ts';
import {planOf, runsOf} from '../command/plan.ts';
import {dangersOf, problemsOf} from '../command/rules/all.ts';
import {isError} from '../command/rules/problem.ts';
import {secretParts} from '../command/secret-shapes.ts';
import type {Job} from '../run/job.ts';
import {UserError} from '../system/error.ts';
import {warn} from '../system/output.ts';
import {visible} from '../text/visible.ts';
import type {Context} from './context.ts';
import {addToShellHistory, printJobs, runInTerminal} from './jobs.ts';
import {thisMachine} from './machine.ts';
import type {Outcome} from './outcome.ts';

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
  // Another machine does not know the alias.
  const writing = context.place ? {...context.writing, alias: undefined} : context.writing;
  const jobs = runsOf(plan).map((tokens) => ({
    argv: tokens.map(({text}) => text),
    line: lineOf(tokens, feed, writing),
    shownLine: lineOf(tokens, feed, {...writing, masked: true}),
    secrets: tokens.flatMap(({text, masked}) => (masked === undefined ? [] : secretParts(text, masked))),
    stdin: feed?.names.map((name) => name + feed.ending).join(''),
  }));
  return finishJobs(context, jobs, printing, dangersOf(invocation));
}

/** Runs or prints `jobs`, here or on the chosen hosts. `dangers` make a run on many hosts start with one. */
export async function finishJobs(
  context: Context,
  jobs: Job[],
  printing: boolean,
  dangers: readonly string[] = [],
): Promise<Outcome> {
  if (context.connections.length > 0) {
    const work = {jobs, shownLine: jobs.map(({shownLine}) => shownLine).join('; ')};
    return (await import('./hosts/finish.ts')).finishOnHosts(context, work, printing, dangers);
  }
  context.closeScreen();
  if (printing) return printJobs(context, jobs);
  addToShellHistory(context, jobs);
  return runInTerminal(context, jobs);
}
