import {attempt} from '../system/error.ts';
import {expandHome} from '../system/folders.ts';
import {pathFrom} from '../system/which.ts';
import {type Disk, isFolderOn, leadsToFolder, localDisk} from './disk.ts';
import {BATCH_ENTRIES} from './read-folder.ts';
import type {Scope} from './walk.ts';

/** What `typed` could become in the folder `base`, sorted. Folders end in a slash; dot files show once the dot is typed. */
export function completePath(typed: string, kind: Scope['kind'], base?: string, disk = localDisk): string[] {
  const expanded = (path: string) => (path.startsWith('~') ? expandHome(path, disk.home()) : path);
  const prefix = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(prefix.length);
  const names = attempt(() => sortedNames(disk, pathFrom(base, expanded(prefix)) || './')) ?? [];
  const completions = (typed === '~' || start === '..') && isFolderOn(disk, expanded(typed)) ? [`${typed}/`] : [];
  // A name may be stored with its accents composed or apart.
  for (const form of new Set([start, start.normalize('NFC'), start.normalize('NFD')])) {
    for (let at = firstNotBefore(names, form); names[at]?.startsWith(form); at++) {
      const name = names[at] as string;
      if ((start || name[0] !== '.') && (kind !== 'directory' || name.endsWith('/'))) completions.push(prefix + name);
    }
  }
  return completions;
}

let lastLarge: {identity: string; names: string[]} | undefined;

/** Small folders are always read afresh, as a folder's time is too coarse to show a change made a moment ago. */
function sortedNames(disk: Disk, prefix: string): string[] {
  const identity = `${disk.stat(prefix)?.modified} ${prefix}`;
  if (lastLarge?.identity === identity) return lastLarge.names;
  const names: string[] = [];
  for (const batch of disk.read(prefix)) {
    for (const entry of batch) names.push(leadsToFolder(disk, prefix, entry) ? `${entry.name}/` : entry.name);
  }
  if (names.sort().length > BATCH_ENTRIES) lastLarge = {identity, names};
  return names;
}

function firstNotBefore(sorted: string[], text: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) < text) low = middle + 1;
    else high = middle;
  }
  return low;
}
