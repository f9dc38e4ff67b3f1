import type {StepCheck} from '../catalogue/model.ts';
import type {Dialect} from '../shell/dialect.ts';
import {feedPrefix, quoteLine} from '../shell/quote.ts';
import {firstMatch} from '../system/pattern.ts';
import {visible} from '../text/visible.ts';

/** One child, or one printed line. */
export interface Job {
  argv: string[];
  line: string;
  /** With secrets masked. */
  shownLine: string;
  stdin?: string;
  /** The secrets in `argv`, to be masked in a report if the command prints them. */
  secrets?: string[];
  /** False where its output must not be recorded. */
  record?: boolean;
  /** Where the job is a step of a runbook. */
  step?: StepCheck;
}

/** The line that gives a command its words and its stdin. */
export function quotedJob({argv, stdin}: {argv: readonly string[]; stdin?: string}, dialect: Dialect): string {
  const ending = stdin?.endsWith('\0') ? '\0' : '\n';
  const feed = stdin === undefined ? '' : feedPrefix(stdin.split(ending).slice(0, -1), ending, dialect);
  return feed + quoteLine(argv, dialect);
}

/** What a job printed, cut to a size that can be kept in memory. */
export interface Output {
  stdout: string;
  stderr: string;
}

/** One finished job, as reports, checklists and the audit log need it. */
export interface JobResult {
  job: Job;
  /** The ssh destination. Undefined for this machine. */
  host?: string;
  /** In milliseconds since 1970. */
  started: number;
  seconds: number;
  status: number;
  /** Undefined where it was not recorded. */
  output?: Output;
  /** Why the command gave no status of its own, as when its host could not be reached. */
  failure?: string;
  /** Where its step was checked against more of the output than is kept. */
  checked?: {miss: string | undefined};
}

/** How a step missed its `expect`, in words that follow its title. Undefined where it met it, or expects nothing. */
export function missOf({job, status, output, failure, checked}: JobResult): string | undefined {
  if (checked) return checked.miss;
  if (failure !== undefined) return failure;
  const {status: wanted, match} = job.step?.expect ?? {};
  if (wanted !== undefined && status !== wanted) return `status ${status}, expected ${wanted}`;
  if (match === undefined) return undefined;
  const texts = [output?.stdout ?? '', ...(output?.stderr ? [output.stderr] : [])];
  // Without the last line end, `^$` does not match every output.
  const isFound = texts.some((text) => firstMatch(match, text.replace(/\r?\n$/, '')) !== undefined);
  return isFound ? undefined : `no line matches ${match}`;
}

/** A step's row in a checklist. One that expects nothing is only there to be read. */
export function verdictOf(result: JobResult): {mark: 'ok' | 'FAILED' | 'ran'; note?: string} {
  const {job, status} = result;
  const miss = missOf(result);
  if (miss) return {mark: 'FAILED', note: miss};
  return job.step?.expect ? {mark: 'ok'} : {mark: 'ran', note: status === 0 ? undefined : `status ${status}`};
}

/** A runbook's checklist as plain lines. `jobs` are all its steps, of which those without a result did not run. */
export function checklistLines(results: readonly JobResult[], jobs: readonly Job[]): string[] {
  return jobs.flatMap(({step}, index) => {
    const result = results[index];
    const {mark, note} = result ? verdictOf(result) : {mark: '-', note: 'not run'};
    const row = `${`[${mark}]`.padEnd(9)}${step?.title}${note ? ` (${note})` : ''}`;
    return [row, ...(mark === 'FAILED' && step?.hint ? [`${''.padEnd(9)}${step.hint}`] : [])].map(visible);
  });
}

export const stepHeading = (jobs: readonly Job[], index: number) =>
  `Step ${index + 1} of ${jobs.length}: ${visible(jobs[index]?.step?.title ?? '')}`;
