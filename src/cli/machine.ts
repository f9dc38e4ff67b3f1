import type {Machine} from '../command/rules/problem.ts';
import {existing, localDisk} from '../files/disk.ts';
import {argumentFault} from '../system/argument-room.ts';

/** Paths that exist are remembered: a form may hold thousands, and checks them after every change. */
export function thisMachine(disk = localDisk): Machine {
  const kinds = new Map<string, 'file' | 'directory'>();
  return {
    argumentFault,
    kindOfPath(path) {
      const details = kinds.has(path) ? undefined : existing(disk.stat(path));
      if (details) kinds.set(path, details.kind === 'directory' ? 'directory' : 'file');
      return kinds.get(path);
    },
  };
}
