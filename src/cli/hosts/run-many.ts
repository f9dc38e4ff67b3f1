import {isatty} from 'node:tty';
import {Fleet, type FleetOptions, type Work} from '../../run/fleet/fleet.ts';
import type {Watcher} from '../../run/fleet/host-run.ts';
import {JsonPrinter, LinePrinter} from '../../run/fleet/printed.ts';
import {closingLines} from '../../run/fleet/summary.ts';
import {errorCode, reasonOf, UserError} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {statusOfSignal} from '../../system/signals.ts';
import type {Context} from '../context.ts';
import {withEvidence} from '../evidence.ts';
import type {Outcome} from '../outcome.ts';
import {outcomeOf, untilIdle} from './ending.ts';
import {transportOf} from './transport.ts';

/** Runs `work` on every chosen host, on a screen where there is one. With `dangers`, on one host first. */
export async function runOnHosts(context: Context, work: Work, dangers: readonly string[]): Promise<Outcome> {
  const {flags, connections, interactive} = context;
  const transport = await transportOf(context);
  const showsScreen = interactive && !flags.results && isatty(1);
  return withEvidence(
    context,
    async ({recording, onResult}) => {
      const options: Omit<FleetOptions, 'watcher'> = {
        transport,
        jobs: flags.jobs,
        seconds: flags.timeout,
        records: recording !== undefined,
        onResult,
      };
      const fleetOf = (watcher: Watcher) => new Fleet(connections, work, {...options, watcher});
      const asked = interactive && connections.length > 1 ? dangers : [];
      if (showsScreen) return (await import('./watch.ts')).watchHosts(context, fleetOf, asked);
      return printOutput(context, fleetOf, asked);
    },
    showsScreen,
  );
}

async function printOutput(context: Context, fleetOf: (watcher: Watcher) => Fleet, dangers: readonly string[]) {
  let failure: unknown;
  const onFailure = (error: unknown) => {
    failure ??= error;
    fleet.stop(0);
  };
  const namesHosts = context.connections.length > 1;
  const fleet = fleetOf(context.flags.results ? new JsonPrinter(onFailure) : new LinePrinter(onFailure, namesHosts));
  context.closeScreen();
  let signal = await untilIdle(fleet, () => fleet.start(fleet.runs.slice(0, dangers.length > 0 ? 1 : Infinity)));
  if (dangers.length > 0 && !fleet.isStopped) {
    const goesOn = await (await import('./confirm-rest.ts')).confirmRest(context, fleet, dangers).catch(() => false);
    context.closeScreen();
    if (goesOn) signal = await untilIdle(fleet, () => fleet.start(fleet.having('waiting')));
  }
  if (errorCode(failure) === 'EPIPE') return {status: statusOfSignal('SIGPIPE')};
  if (namesHosts) for (const line of closingLines(fleet)) tell(line);
  if (failure) throw new UserError(`Cannot write the output: ${reasonOf(failure)}.`);
  return outcomeOf(fleet, signal);
}
