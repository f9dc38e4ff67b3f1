import {basename} from 'node:path';
import {pathType} from '../../spec/field.ts';
import {isFault, UserError} from '../../system/error.ts';
import {expandHome} from '../../system/folders.ts';
import type {Environment, Target} from '../../target/target.ts';
import {counted} from '../../text/suggest.ts';
import type {Question} from '../model.ts';

/** Asks, or throws an error that ends with `detail` where nobody can be asked. */
export type Prompt = (question: Question, detail?: string) => Promise<string[]>;

/** Why a search gave no file, in words that fit after the question's name. */
export class NoSuchFile extends UserError {}

const MOST_ENTRIES = 100_000;
const MOST_NAMED = 5;

/** Turns what is given or answered for a file question into paths on the target. */
export class PathFinder {
  constructor(
    private readonly target: Target,
    private readonly environment: Environment,
    private readonly prompt: Prompt,
  ) {}

  absolute(path: string): string {
    return absolute(path, this.environment);
  }

  /** A given text is a path itself, a name in the question's folder, or a part of one. */
  async given(text: string, question: Question): Promise<string[]> {
    const path = this.#withHome(text);
    if (question.in === undefined || isWholePath(path)) return [path];
    const inside = joined(question.in, path);
    const [details] = await this.target.stat([inside]);
    if (question.output || (details && suits(question, inside, details.kind === 'directory'))) return [inside];
    return this.withPart(path, question);
  }

  /** A single match is taken at once; among several the user picks. */
  async withPart(part: string, question: Question): Promise<string[]> {
    const folder = question.in ?? this.absolute('.');
    const matches = await this.#search(part, folder, question);
    if (matches.length === 1) return matches;
    if (matches.length === 0) throw new NoSuchFile(`nothing in ${folder} has "${part}" in its name.`);
    const named = matches.slice(0, MOST_NAMED).map((path) => path.slice(folder.length).replace(/^\//, ''));
    const more = matches.length > MOST_NAMED ? ' and more' : '';
    const detail = `\n${counted(matches.length, 'name')} in ${folder} hold "${part}": ${named.join(', ')}${more}.`;
    return this.prompt({...question, in: folder, contains: part, matches}, detail);
  }

  /** What a picker or an editor gave: a path from the working folder, or else a name in the question's folder. */
  async answered(texts: string[], question: Question): Promise<string[]> {
    const found = pathType(question) && question.in !== undefined ? await this.target.stat(texts) : [];
    return texts.map((text, index) => this.#located(text, question, () => found[index] !== undefined));
  }

  /** As `answered`, for a preview, which cannot wait for another machine. */
  whileTyped(texts: string[], question: Question): string[] {
    return texts.map((text) => this.#located(text, question, () => this.target.instant?.exists(text) ?? false));
  }

  #located(text: string, question: Question, exists: () => boolean): string {
    if (!pathType(question)) return text;
    const path = this.#withHome(text);
    return question.in === undefined || isWholePath(path) || exists() ? path : joined(question.in, path);
  }

  #withHome(path: string): string {
    return expandHome(path, this.environment.variables.HOME ?? '');
  }

  /**
   * The paths below `folder` whose names hold `part`, in any case, newest first. A `*` in it stands for any text, and
   * with a `/` it is looked for in the whole path below the folder.
   */
  async #search(part: string, folder: string, question: Question): Promise<string[]> {
    const entries = await this.target.listFolder(folder, {depth: Infinity, most: MOST_ENTRIES + 1}).catch((error) => {
      throw isFault(error) ? new NoSuchFile(error.message.replace(/^Cannot/, 'cannot')) : error;
    });
    if (entries.length > MOST_ENTRIES) {
      throw new NoSuchFile(`${folder} holds more than ${MOST_ENTRIES} entries to search. Give a whole path.`);
    }
    const fragments = part.toLowerCase().split('*');
    const paths = entries
      .filter(({path}) => holds((part.includes('/') ? `/${path}` : basename(path)).toLowerCase(), fragments))
      .filter(({path, isFolder}) => suits(question, path, isFolder))
      .map(({path}) => joined(folder, path));
    const details = await this.target.stat(paths);
    return paths
      .flatMap((path, index) => (details[index] ? {path, time: details[index].modified} : []))
      .sort((a, b) => b.time - a.time || (a.path < b.path ? -1 : 1))
      .map(({path}) => path);
  }
}

/** It does not depend on the question's folder. */
export const isWholePath = (text: string) => /^(?:(?:\.{0,2}|~)\/|-?$)/.test(text);

/** A path from the question's folder, where it lies in that folder. */
export function withinFolder(path: string, question: Question): string {
  const start = question.in !== undefined && pathType(question) && joined(question.in, '');
  return start && path.startsWith(start) && !isWholePath(path.slice(start.length)) ? path.slice(start.length) : path;
}

/** less and vi take a word that starts with `+` as a command. */
export const asOperand = (path: string) => (/^(?:-.|\+)/s.test(path) ? `./${path}` : path);

/** `..` stays, as what it means depends on links. */
export function absolute(path: string, {folder = '.'}: Environment): string {
  if (path.startsWith('/')) return path;
  return path === '.' ? folder : joined(folder, path.replace(/^\.\//, ''));
}

const joined = (folder: string, path: string) => `${folder.replace(/\/$/, '')}/${path}`;

function suits(question: Question, path: string, isFolder: boolean): boolean {
  if (isFolder) return pathType(question) !== 'file';
  return pathType(question) !== 'directory' && (question.extensions?.some((ending) => path.endsWith(ending)) ?? true);
}

function holds(text: string, fragments: string[]): boolean {
  let at = 0;
  return fragments.every((fragment) => {
    const start = text.indexOf(fragment, at);
    at = start + fragment.length;
    return start >= 0;
  });
}
