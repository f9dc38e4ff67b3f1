import {attempt} from '../system/error.ts';
import {mayStop, processState} from '../system/processes.ts';

type Handler = [signal: string, handle: () => void];

/** The terminal sends these to the child as well, which decides what they mean. */
const LEFT_TO_CHILD = ['SIGINT', 'SIGQUIT'];
const ENDING = ['SIGTERM', 'SIGHUP'];
/** These do not mean that the run should end: dd, for one, prints its progress. */
const REQUESTS = ['SIGUSR1', 'SIGUSR2', 'SIGALRM'];

/** Passes signals on to the child until `stop`. `interrupted` says whether one of them asked for the run to end. */
export function relaySignals(pidOfChild: () => number | undefined): {interrupted: boolean; stop(): void} {
  const onSignal = (signal: string) => () => {
    const pid = pidOfChild();
    relay.interrupted ||= !REQUESTS.includes(signal);
    if (pid && !LEFT_TO_CHILD.includes(signal)) attempt(() => process.kill(pid, signal));
  };
  const handlers = [...LEFT_TO_CHILD, ...ENDING, ...REQUESTS].map((signal): Handler => [signal, onSignal(signal)]);
  if (processState()) handlers.push(...followStops(pidOfChild));
  for (const [signal, handle] of handlers) process.on(signal, handle);
  const relay = {
    interrupted: false,
    stop() {
      for (const [signal, handle] of handlers) process.off(signal, handle);
    },
  };
  return relay;
}

/**
 * Stops optui only once the child has stopped, because the shell then takes the terminal back. The child may first
 * have to restore the screen, may ignore Ctrl-Z, or may read it as a key and stop only itself.
 */
function followStops(pidOfChild: () => number | undefined): Handler[] {
  let stopRequested = false;
  const follow = () => {
    const pid = pidOfChild();
    if (!pid || !processState(pid)?.stopped) return;
    // With nobody at the terminal to say `fg`, whoever stopped the child will continue only the child.
    if (!stopRequested && !processState()?.inForeground) return;
    stopRequested = false;
    if (mayStop()) stop();
    else attempt(() => process.kill(0, 'SIGCONT'));
  };
  const stop = () => {
    process.off('SIGTSTP', onStop);
    process.kill(process.pid, 'SIGTSTP');
    process.on('SIGTSTP', onStop);
  };
  const onStop = () => {
    stopRequested = true;
    follow();
  };
  return [
    ['SIGTSTP', onStop],
    ['SIGCHLD', follow],
  ];
}
