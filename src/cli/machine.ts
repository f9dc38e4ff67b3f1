import type {Machine} from '../command/rules/problem.ts';
import {argumentFault} from '../system/argument-room.ts';
import {statOf} from '../system/which.ts';

/** Paths that exist are remembered: a form may hold thousands, and checks them after every change. */
export function thisMachine(): Machine {
  const kinds = new Map<string, 'file' | 'directory'>();
  return {
    argumentFault,
    kindOfPath(path) {
      const stats = kinds.has(path) ? undefined : statOf(path);
      if (stats) kinds.set(path, stats.isDirectory() ? 'directory' : 'file');
      return kinds.get(path);
    },
  };
}
