import {readdirSync} from 'node:fs';
import {pathType} from '../../spec/field.ts';
import {attempt, reasonOf, UserError} from '../../system/error.ts';
import {statOf} from '../../system/which.ts';
import {decodeBytes, toPath} from '../../text/bytes.ts';
import type {Question} from '../model.ts';

const MOST_ENTRIES = 100_000;

/** Why a search gave no file, in words that fit after the question's name. */
export class Unfound extends UserError {}

/**
 * The paths below `folder` whose names hold `part`, in any case, newest first. A `*` in it stands for any text, and
 * with a `/` it is looked for in the whole path below the folder. Links to folders are not entered.
 */
export function filesWith(part: string, folder: string, question: Question): string[] {
  const fragments = part.toLowerCase().split('*');
  const found: {path: string; time: number}[] = [];
  const folders = [folder.replace(/\/$/, '')];
  let entries = 0;
  for (const parent of folders) {
    for (const entry of parent === folders[0] ? entriesOfTop(folder) : (attempt(() => entriesOf(parent)) ?? [])) {
      if (++entries > MOST_ENTRIES) {
        throw new Unfound(`${folder} holds more than ${MOST_ENTRIES} entries to search. Give a whole path.`);
      }
      const name = decodeBytes(entry.name);
      const path = `${parent}/${name}`;
      if (entry.isDirectory()) folders.push(path);
      if (!holds((part.includes('/') ? path.slice(folder.length) : name).toLowerCase(), fragments)) continue;
      const stats = statOf(path);
      if (stats && suits(question, path, stats.isDirectory())) found.push({path, time: stats.mtimeMs});
    }
  }
  return found.sort((a, b) => b.time - a.time || (a.path < b.path ? -1 : 1)).map(({path}) => path);
}

export function suits(question: Question, path: string, isFolder: boolean): boolean {
  if (isFolder) return pathType(question) !== 'file';
  return pathType(question) !== 'directory' && (question.extensions?.some((ending) => path.endsWith(ending)) ?? true);
}

const entriesOf = (folder: string) => readdirSync(toPath(folder), {withFileTypes: true, encoding: 'buffer'});

function entriesOfTop(folder: string) {
  try {
    return entriesOf(folder);
  } catch (error) {
    throw new Unfound(`cannot read ${folder}: ${reasonOf(error)}.`);
  }
}

function holds(text: string, fragments: string[]): boolean {
  let at = 0;
  return fragments.every((fragment) => {
    const start = text.indexOf(fragment, at);
    at = start + fragment.length;
    return start >= 0;
  });
}
