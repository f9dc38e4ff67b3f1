import {cpus} from 'node:os';
import {benchFleet} from './fleet.ts';
import {benchKeys} from './keys.ts';
import {benchPatches} from './patches.ts';
import {benchPicker} from './picker.ts';
import {benchStart} from './start.ts';

const PARTS: Record<string, () => Promise<void>> = {
  start: benchStart,
  keys: benchKeys,
  picker: benchPicker,
  fleet: benchFleet,
  patches: benchPatches,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}; medians, and ratios to each baseline`);
for (const name of chosen) {
  const part = PARTS[name];
  if (!part) throw new Error(`No benchmark is named ${name}. Choose from: ${Object.keys(PARTS).join(', ')}.`);
  console.log(`\n${name}`);
  await part();
}
