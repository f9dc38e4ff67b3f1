import {type Dirent, statSync} from 'node:fs';
import {attempt} from '../system/error.ts';
import {expandHome} from '../system/folders.ts';
import {toPath} from '../text/bytes.ts';
import {BATCH_ENTRIES, compareNames, isFolder, leadsToFolder, readFolder} from './read-folder.ts';
import type {Scope} from './walk.ts';

/** What `typed` could become, sorted. Folders end in a slash; dot files show once the dot is typed. */
export function completePath(typed: string, kind: Scope['kind']): string[] {
  const prefix = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(prefix.length);
  const folder = expandHome(prefix);
  const completions = (typed === '~' || start === '..') && isFolder(expandHome(typed)) ? [`${typed}/`] : [];
  for (const entry of attempt(() => sortedEntries(folder || '.')) ?? []) {
    const {name} = entry;
    if (start ? !name.startsWith(start) : name[0] === '.') continue;
    if (leadsToFolder(folder, entry)) completions.push(`${prefix}${name}/`);
    else if (kind !== 'directory') completions.push(prefix + name);
  }
  return completions;
}

let lastLarge: {identity: string; entries: Dirent[]} | undefined;

/** Small folders are always read afresh, as a folder's time is too coarse to show a change made a moment ago. */
function sortedEntries(folder: string): Dirent[] {
  const {dev, ino, ctimeMs} = statSync(toPath(folder));
  const identity = `${dev} ${ino} ${ctimeMs}`;
  if (lastLarge?.identity === identity) return lastLarge.entries;
  const entries = [...readFolder(folder)].flat().sort((a, b) => compareNames(a.name, b.name));
  if (entries.length > BATCH_ENTRIES) lastLarge = {identity, entries};
  return entries;
}
