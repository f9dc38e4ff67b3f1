import type {Fleet} from '../../run/fleet/fleet.ts';
import {FoldedOutput} from '../../run/fleet/folded.ts';
import type {HostRun, Watcher} from '../../run/fleet/host-run.ts';
import {closingLines, foldedLines, namesOf} from '../../run/fleet/summary.ts';
import {Cancelled, reasonOf} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {counted} from '../../text/suggest.ts';
import {visible} from '../../text/visible.ts';
import {confirm} from '../../ui/chooser/choose.ts';
import {linePreview} from '../../ui/kit/preview.ts';
import type {Notice} from '../../ui/kit/screen.ts';
import {firstLines, outputScreen} from '../../ui/results/output.ts';
import {type ResultsState, resultsScreen} from '../../ui/results/results.ts';
import type {Context} from '../context.ts';
import {saveNewReport} from '../evidence.ts';
import type {Outcome} from '../outcome.ts';
import {confirmRest} from './confirm-rest.ts';
import {interrupt, outcomeOf, untilIdle} from './ending.ts';

const FIRST_HOST_ROWS = 8;

/** A run on many hosts, on the results screen. What it showed stays on the terminal in a few lines. */
export async function watchHosts(
  context: Context,
  fleetOf: (watcher: Watcher) => Fleet,
  dangers: readonly string[],
): Promise<Outcome> {
  const output = new FoldedOutput();
  const fleet = fleetOf(output);
  const earlier = context.results.length;
  const session = await context.session();
  const saveReport = async (): Promise<Notice> => {
    try {
      const text = `Saved the report as ${await saveNewReport(context.results.slice(earlier))}`;
      context.whenScreenIsFree(() => tell(text));
      return {text};
    } catch (error) {
      return {text: reasonOf(error), tone: 'error'};
    }
  };
  const retry = async () => {
    const again = fleet.having('failed', 'waiting');
    if (dangers.length > 0 && !(await confirmRetry(context, fleet, again, dangers))) return;
    for (const run of again) output.outputOf(run).clear();
    void fleet.start(again);
  };
  const browse = async (leavesWhenIdle: boolean) => {
    const screen = resultsScreen(fleet, output, leavesWhenIdle);
    for (let state: ResultsState = {toggled: new Map()}; ; ) {
      const request = await session.show('results', screen, state);
      state = request.state;
      if (request.action === 'leave') return;
      if (request.action === 'open')
        await session.show('output', outputScreen(request.run, output.outputOf(request.run)), undefined);
      else if (request.action === 'retry') await retry();
      else state = {...state, notice: await saveReport()};
    }
  };

  let cancelled: Cancelled | undefined;
  try {
    if (dangers.length > 0) {
      void fleet.start(fleet.runs.slice(0, 1));
      await browse(true);
      const first = fleet.runs[0] as HostRun;
      const lines = firstLines(first, output.outputOf(first), session.terminal.size.columns - 2, FIRST_HOST_ROWS);
      const shown = lines.map((line) => `| ${line.map(({text}) => text).join('')}`);
      if (!fleet.isStopped && (await confirmRest(context, fleet, dangers, shown)))
        void fleet.start(fleet.having('waiting'));
    } else void fleet.start();
    await browse(false);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    cancelled = error;
  }

  context.closeScreen();
  const wasBusy = fleet.isBusy;
  if (wasBusy) interrupt(fleet);
  const signal = await untilIdle(fleet);
  tell(`[${context.place}] $ ${visible(fleet.work.shownLine)}`);
  for (const line of [...foldedLines(output.groups(fleet.runs)), ...closingLines(fleet)]) tell(visible(line));
  for (const run of fleet.runs) output.outputOf(run).clear();
  if (cancelled && !wasBusy) throw cancelled;
  return {...outcomeOf(fleet, signal), wasShown: !wasBusy};
}

async function confirmRetry(context: Context, fleet: Fleet, again: HostRun[], dangers: readonly string[]) {
  return confirm(await context.session(), {
    title: `This is dangerous. Run it on ${counted(again.length, 'host')}?`,
    text: [...dangers, `Hosts: ${namesOf(again)}`].join('\n'),
    yes: 'run it',
    no: 'go back',
    preview: (columns) => linePreview(fleet.work.shownLine, columns),
  });
}
