import {closeSync, fstatSync, openSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {processState} from '../system/processes.ts';

const HUNG_UP = 129;

/**
 * At exit Node sets the terminal's modes back to those that it started with. That mends what a crashed child left,
 * but it would also undo `optui stty`, and break the pager in `optui ls | less`. It skips closed descriptors.
 */
export function keepTerminalModes(status: number): void {
  const devices = [0, 1, 2].filter((descriptor) => attempt(() => fstatSync(descriptor).isCharacterDevice()));
  // On a terminal that has hung up, Node would abort.
  const isOurs = () => processState()?.inForeground ?? status !== HUNG_UP;
  if (status !== 0 && devices.includes(1) && isOurs()) return;
  // With its last descriptor closed the terminal may hang up, and SIGHUP would take the place of our status.
  attempt(() => openSync('/dev/tty', 'r'));
  for (const descriptor of devices) attempt(() => closeSync(descriptor));
}
