import {basename} from 'node:path';
import type {MachineList} from './list.ts';

const PS = ['ps', '-A', '-ww', '-o', 'pid=', '-o', 'user=', '-o', 'args='];

/** The highest ids first, as those are mostly the newest. */
export const processes: MachineList = {
  title: 'Processes',
  async read(reader) {
    const rows = (await reader.lines(PS)).map((line) => /^\s*(\d+)\s+(\S+)\s+(.*)/.exec(line)?.slice(1) ?? []);
    return rows
      .filter(([, , command]) => command !== undefined && !command.includes(PS.join(' ')))
      .sort(([a], [b]) => Number(b) - Number(a))
      .map(([pid, user, command]) => [pid, user?.padEnd(9), command]);
  },
};

export const processNames: MachineList = {
  title: 'Processes',
  async read(reader) {
    const lines = await reader.lines(['ps', '-A', '-o', 'comm=']);
    // macOS gives whole paths.
    const names = lines.map((line) => (line.startsWith('/') ? basename(line) : line).trim());
    return names.sort().map((name) => [name]);
  },
};

const USUAL_SIGNALS = new Map([
  ['TERM', 'Ask it to end'],
  ['KILL', 'End it at once; it cannot clean up'],
  ['HUP', 'Hang up; many services reload their settings'],
  ['INT', 'Interrupt it, as Ctrl-C does'],
  ['QUIT', 'End it with a core dump'],
  ['STOP', 'Pause it'],
  ['CONT', 'Let a paused process go on'],
  ['USR1', 'Means what the program decides'],
  ['USR2', 'Means what the program decides'],
]);

export const signals: MachineList = {
  title: 'Signals',
  async read(reader) {
    // Shells write `HUP` or `1) SIGHUP`.
    const listing = (await reader.lines(['sh', '-c', 'kill -l'])).join(' ');
    const names = Array.from(listing.matchAll(/(?:SIG)?([A-Z][A-Z\d+-]+)/g), ([, name]) => name);
    return [...USUAL_SIGNALS, ...names.filter((name) => name !== 'EXIT').map((name) => [name])];
  },
};
