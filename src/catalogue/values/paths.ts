import {expandHome, workingFolder} from '../../system/folders.ts';
import {statOf} from '../../system/which.ts';
import {counted} from '../../text/suggest.ts';
import type {Question} from '../model.ts';
import {filesWith, suits, Unfound} from './files.ts';

/** Asks, or throws an error that ends with `detail` where nobody can be asked. */
export type Put = (question: Question, detail?: string) => Promise<string[]>;

const MOST_NAMED = 5;

/** The paths that a text given for a file question means: itself, a name in the question's folder, or a part of one. */
export async function pathsFor(text: string, question: Question, put: Put): Promise<string[]> {
  const path = expandHome(text);
  if (question.in === undefined || isWholePath(path)) return [path];
  const inside = `${question.in.replace(/\/$/, '')}/${path}`;
  const stats = statOf(inside);
  if (question.output || (stats && suits(question, inside, stats.isDirectory()))) return [inside];
  return pathsWith(path, question, put);
}

/** A single match is taken at once; among several the user picks. */
export async function pathsWith(part: string, question: Question, put: Put): Promise<string[]> {
  const folder = question.in ?? absolute('.');
  const matches = filesWith(part, folder, question);
  if (matches.length === 1) return matches;
  if (matches.length === 0) throw new Unfound(`nothing in ${folder} has "${part}" in its name.`);
  const named = matches.slice(0, MOST_NAMED).map((path) => path.slice(folder.length).replace(/^\//, ''));
  const more = matches.length > MOST_NAMED ? ' and more' : '';
  const detail = `\n${counted(matches.length, 'name')} in ${folder} hold "${part}": ${named.join(', ')}${more}.`;
  return put({...question, in: folder, contains: part, matches}, detail);
}

/** What a picker or an editor gave: a path from the working folder, or else a name in the question's folder. */
export function pickedPath(text: string, question: Question): string {
  const path = expandHome(text);
  const isOutside = question.in === undefined || isWholePath(path) || statOf(path);
  return isOutside ? path : `${question.in}/${path}`;
}

/** It does not depend on the question's folder. */
export const isWholePath = (text: string) => /^(?:(?:\.{0,2}|~)\/|-?$)/.test(text);

/** less and vi take a word that starts with `+` as a command. */
export const asOperand = (path: string) => (/^(?:-.|\+)/s.test(path) ? `./${path}` : path);

/** `..` stays, as what it means depends on links. */
export function absolute(path: string): string {
  if (path.startsWith('/')) return path;
  const base = workingFolder() ?? '.';
  return path === '.' ? base : `${base.replace(/\/$/, '')}/${path.replace(/^\.\//, '')}`;
}
