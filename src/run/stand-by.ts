import {attempt} from '../system/error.ts';
import {mayStop, processState} from '../system/processes.ts';

type Handler = [signal: string, handle: () => void];

/** The terminal sends these to the child as well, which decides what they mean. */
const LEFT_TO_CHILD = ['SIGINT', 'SIGQUIT'];
const ENDING = ['SIGTERM', 'SIGHUP'];
/** Many programs take these as a request, as dd does. */
const OTHERS = ['SIGUSR1', 'SIGUSR2', 'SIGALRM'];

/** Keeps optui out of a child's way until `stop`. `interrupted` says whether an end was asked for meanwhile. */
export function standBy(pidOfChild: () => number | undefined): {interrupted: boolean; stop(): void} {
  const onSignal = (signal: string) => () => {
    const pid = pidOfChild();
    watch.interrupted ||= !OTHERS.includes(signal);
    if (pid && !LEFT_TO_CHILD.includes(signal)) attempt(() => process.kill(pid, signal));
  };
  const handlers = [...LEFT_TO_CHILD, ...ENDING, ...OTHERS].map((signal): Handler => [signal, onSignal(signal)]);
  if (processState()) handlers.push(...followStops(pidOfChild));
  for (const [signal, handle] of handlers) process.on(signal, handle);
  const watch = {
    interrupted: false,
    stop() {
      for (const [signal, handle] of handlers) process.off(signal, handle);
    },
  };
  return watch;
}

/**
 * The shell takes the terminal back when we stop. So we stop only once the child has, which may first have a screen
 * to put back, may ignore Ctrl-Z, or may read it as a key and stop only itself.
 */
function followStops(pidOfChild: () => number | undefined): Handler[] {
  let asked = false;
  const follow = () => {
    const pid = pidOfChild();
    if (!pid || !processState(pid)?.stopped) return;
    // With nobody at the terminal to say `fg`, whoever stopped the child will continue only the child.
    if (!asked && !processState()?.inForeground) return;
    asked = false;
    if (mayStop()) stop();
    else attempt(() => process.kill(0, 'SIGCONT'));
  };
  const stop = () => {
    process.off('SIGTSTP', onStop);
    process.kill(process.pid, 'SIGTSTP');
    process.on('SIGTSTP', onStop);
  };
  const onStop = () => {
    asked = true;
    follow();
  };
  return [
    ['SIGTSTP', onStop],
    ['SIGCHLD', follow],
  ];
}
