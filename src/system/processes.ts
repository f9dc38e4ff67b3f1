import {readFileSync} from 'node:fs';
import {constants} from 'node:os';
import {attempt} from './error.ts';

// What Linux tells of a process (see proc(5)). Elsewhere nothing is known.

export interface ProcessState {
  stopped: boolean;
  group: number;
  /** Without a terminal, neither holds. */
  inForeground: boolean;
  inBackground: boolean;
}

export function processState(pid: number | 'self' = 'self'): ProcessState | undefined {
  const stat = readProc(pid, 'stat');
  if (!stat) return undefined;
  const [state, , group, , , terminalGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const inForeground = terminalGroup === group;
  return {
    stopped: state === 'T',
    group: Number(group),
    inForeground,
    inBackground: Number(terminalGroup) > 0 && !inForeground,
  };
}

export function ignores(pid: number, signal: NodeJS.Signals): boolean {
  const mask = /^SigIgn:\s*\w*(\w{8})$/m.exec(readProc(pid, 'status') ?? '')?.[1] ?? '0';
  return Boolean(Number.parseInt(mask, 16) & (1 << (constants.signals[signal] - 1)));
}

/** Not inside `$(...)`: there we are in the shell's own process group, and it would wait for us for ever. */
export function mayStop(): boolean {
  const leader = processState()?.group;
  return !leader || !ignores(leader, 'SIGTSTP');
}

export const readProc = (pid: number | 'self', file: string) =>
  attempt(() => readFileSync(`/proc/${pid}/${file}`, 'latin1'));
