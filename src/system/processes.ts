import {readFileSync} from 'node:fs';
import {attempt} from './error.ts';

// What Linux tells of a process (see proc(5)). Elsewhere nothing is known.

export interface ProcessState {
  stopped: boolean;
  /** Without a terminal, neither holds. */
  inForeground: boolean;
  inBackground: boolean;
}

export function processState(pid: number | 'self' = 'self'): ProcessState | undefined {
  const stat = readProc(pid, 'stat');
  if (!stat) return undefined;
  const [state, , group, , , terminalGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const inForeground = terminalGroup === group;
  return {stopped: state === 'T', inForeground, inBackground: Number(terminalGroup) > 0 && !inForeground};
}

export function ignoresHangUp(pid: number): boolean {
  return /^SigIgn:\s*\w*[13579bdf]$/m.test(readProc(pid, 'status') ?? '');
}

export const readProc = (pid: number | 'self', file: string) =>
  attempt(() => readFileSync(`/proc/${pid}/${file}`, 'latin1'));
