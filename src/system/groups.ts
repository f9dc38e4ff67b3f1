import {attempt} from './error.ts';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;

const groups = new Set<number>();

/** Sees that the process group of `pid` does not outlive optui. Gives the function that ends it sooner. */
export function endWithUs(pid: number | undefined): () => void {
  if (pid === undefined) return () => {};
  if (groups.size === 0) watch('on');
  groups.add(pid);
  return () => end(pid);
}

function end(pid: number): void {
  if (!groups.delete(pid)) return;
  attempt(() => process.kill(-pid, 'SIGKILL'));
  if (groups.size === 0) watch('off');
}

function endAll(): void {
  for (const pid of groups) end(pid);
}

function onSignal(signal: NodeJS.Signals): void {
  endAll();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function watch(method: 'on' | 'off'): void {
  process[method]('exit', endAll);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}
