import {closeSync, fstatSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {processState} from '../system/processes.ts';

/**
 * At exit Node sets the terminal's modes back to those that it started with. That mends what a crashed child left,
 * but it would also undo `optui stty`, and break the pager in `optui ls | less`. It skips closed descriptors.
 */
export function spareTerminal(status: number): void {
  const devices = [0, 1, 2].filter((descriptor) => attempt(() => fstatSync(descriptor).isCharacterDevice()));
  const mends = status !== 0 && devices.includes(1) && !processState()?.inBackground;
  if (!mends) for (const descriptor of devices) attempt(() => closeSync(descriptor));
}
