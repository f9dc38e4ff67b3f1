import {isatty} from 'node:tty';
import {type Fleet, GRACE_SECONDS} from '../../run/fleet/fleet.ts';
import {EXIT} from '../../system/error.ts';
import {tell} from '../../system/output.ts';
import {statusOfSignal} from '../../system/signals.ts';
import type {Outcome} from '../outcome.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** Waits for the hosts, with no screen showing. Gives the signal that stopped them, if one did. */
export async function untilIdle(fleet: Fleet, start = () => fleet.idle): Promise<string | undefined> {
  let received: string | undefined;
  const onSignal = (signal: string) => {
    received ??= signal;
    if (signal === 'SIGINT') interrupt(fleet);
    else fleet.stop(0);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    await start();
    return received;
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

/** Ctrl-C. The second does not wait. */
export function interrupt(fleet: Fleet): void {
  if (!fleet.isStopped && isatty(2))
    tell(`optui: starting no more hosts. Those that are running have ${GRACE_SECONDS} s; Ctrl-C ends them now.`);
  fleet.stop(fleet.isStopped ? 0 : GRACE_SECONDS);
}

export function outcomeOf(fleet: Fleet, signal?: string): Outcome {
  const {runs} = fleet;
  if (signal) return {status: statusOfSignal(signal), signal};
  if (fleet.isStopped || fleet.having('waiting').length > 0) return {status: EXIT.cancelled};
  return {status: runs.length === 1 ? (runs[0]?.status ?? 0) : Number(fleet.having('failed').length > 0)};
}
