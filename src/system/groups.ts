import {attempt} from './error.ts';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;

const groups = new Set<number>();

/** Starts a child whose process group does not outlive optui. `endGroup` ends it sooner. */
export function startGroup<Child extends {pid?: number}>(start: () => Child): {child: Child; endGroup(): void} {
  // Before the start, or a signal just after it would end optui and leave the child running.
  if (groups.size === 0) watch('on');
  try {
    const child = start();
    const {pid} = child;
    if (pid === undefined) return {child, endGroup() {}};
    groups.add(pid);
    return {child, endGroup: () => end(pid)};
  } finally {
    if (groups.size === 0) watch('off');
  }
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
