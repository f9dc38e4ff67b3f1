import {type Context, createContext, runInContext} from 'node:vm';
import {attempt, errorCode, UserError} from './error.ts';

// Regular expressions that come from a spec or a menu, and so may be slow beyond use.

const MOST_SECONDS = 2;

let context: Context | undefined;

/** Throws a SyntaxError. Unicode mode is tried first for `\p{L}`; it refuses common habits such as `\-`. */
export function compilePattern(pattern: string, flags = ''): RegExp {
  return attempt(() => new RegExp(pattern, `${flags}u`)) ?? new RegExp(pattern, flags);
}

/** `^` and `$` stand for the ends of the whole text. */
export function matches(pattern: string, text: string): boolean {
  return withinTime(pattern, () => compilePattern(pattern).test(text));
}

/** The first group of the first match, or else all of that match. `^` and `$` match at each line. */
export function firstMatch(pattern: string, text: string): string | undefined {
  const match = withinTime(pattern, () => new RegExp(pattern, 'm').exec(text));
  return match ? (match.slice(1).find((group) => group !== undefined) ?? match[0]).trim() : undefined;
}

/** Runs `work`, which uses `pattern`. Only a script of `vm` can be stopped in the middle of a match. */
export function withinTime<Result>(pattern: string, work: () => Result): Result {
  context ??= createContext();
  context.work = work;
  try {
    return runInContext('work()', context, {timeout: MOST_SECONDS * 1000});
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError(`matching ${pattern} took longer than ${MOST_SECONDS} s. Simplify the pattern.`);
  }
}
