// What is said of a run on many hosts.
import {counted, firstFew} from '../../text/suggest.ts';
import type {Fleet} from './fleet.ts';
import type {Group} from './folded.ts';
import type {HostRun} from './host-run.ts';

const MOST_NAMED = 10;

export function namesOf(runs: readonly HostRun[], most = MOST_NAMED): string {
  const names = runs.map(({name}) => name);
  return firstFew(names, most);
}

/** Only a command's own status is worth a number. */
export function stateOf({state, failure, status, hasSteps}: HostRun, isOver = true): string {
  if (state === 'waiting' && isOver) return 'not run';
  return state === 'failed' && failure === undefined && !hasSteps ? `failed (${status})` : state;
}

/** Nothing where all went well. After a stop every host is named, as the user has to know which were changed. */
export function closingLines(fleet: Fleet): string[] {
  const [failed, waiting] = [fleet.having('failed'), fleet.having('waiting')];
  const all = counted(fleet.runs.length, 'host');
  if (!fleet.isStopped && waiting.length === 0)
    return failed.length > 0 ? [`optui: ${failed.length} of ${all} failed: ${namesOf(failed)}.`] : [];
  const isCut = ({failure}: HostRun) => failure === 'stopped';
  const lists: [string, HostRun[]][] = [
    ['Ran', fleet.having('ok')],
    ['Failed', failed.filter((run) => !isCut(run))],
    ['Ended while running', failed.filter(isCut)],
    ['Not started', waiting],
  ];
  return [
    `optui: stopped after ${fleet.runs.length - waiting.length} of ${all}.`,
    ...lists.flatMap(([label, runs]) => (runs.length > 0 ? `${label}: ${namesOf(runs, Infinity)}` : [])),
  ];
}

const MOST_GROUPS = 20;

/** What stays on the terminal of the results screen. */
export function foldedLines(groups: readonly Group[]): string[] {
  const ended = groups.filter(({gist}) => gist);
  const lines = ended.slice(0, MOST_GROUPS).map(({runs, gist}) => {
    const who = runs.length > 3 ? counted(runs.length, 'host') : namesOf(runs);
    return `[${stateOf(runs[0])}] ${who}: ${gist}`;
  });
  const others = ended.slice(MOST_GROUPS).flatMap(({runs}) => runs);
  return others.length > 0 ? [...lines, `And ${others.length} more.`] : lines;
}
