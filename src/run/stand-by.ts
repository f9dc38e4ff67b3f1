import {readFileSync} from 'node:fs';
import {attempt} from '../system/error.ts';

/** The terminal sends these to the child as well, which decides what they mean. */
const LEFT_TO_CHILD = ['SIGINT', 'SIGQUIT'] as const;
const FORWARDED = ['SIGTERM', 'SIGHUP'] as const;

/** Keeps optui out of a child's way while it runs. `stop` ends that, and says whether a signal came meanwhile. */
export function standBy(pid: number | undefined): {stop(): boolean} {
  let signalled = false;
  const send = (signal: string) => pid && attempt(() => process.kill(pid, signal));
  const note = (forward: boolean) => (signal: string) => {
    signalled = true;
    if (forward) send(signal);
  };
  const handlers: [string, (signal: string) => void][] = [
    ...LEFT_TO_CHILD.map((signal): [string, (signal: string) => void] => [signal, note(false)]),
    ...FORWARDED.map((signal): [string, (signal: string) => void] => [signal, note(true)]),
    // A program that reads Ctrl-Z as a key may stop only itself. The shell waits for us, so we follow it.
    ['SIGCHLD', () => isStopped(pid) && process.kill(process.pid, 'SIGTSTP')],
  ];
  for (const [signal, handler] of handlers) process.on(signal, handler);
  return {
    stop() {
      for (const [signal, handler] of handlers) process.off(signal, handler);
      return signalled;
    },
  };
}

function isStopped(pid: number | undefined): boolean {
  return /\) T [^)]*$/.test(attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '');
}
