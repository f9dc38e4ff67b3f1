import {runInNewContext} from 'node:vm';
import {errorCode, UserError} from '../../system/error.ts';

const MOST_SECONDS = 2;

/** The first group of the first match, or else all of that match. */
export function firstMatch(pattern: string, text: string): string | undefined {
  const match = withPattern(pattern, (expression) => expression.exec(text));
  return match ? (match.slice(1).find((group) => group !== undefined) ?? match[0]).trim() : undefined;
}

/** Runs `work` with a menu's regular expression. Only a script of `vm` can be stopped in the middle of a match. */
export function withPattern<Result>(pattern: string, work: (expression: RegExp) => Result): Result {
  const expression = new RegExp(pattern, 'm');
  try {
    return runInNewContext('work()', {work: () => work(expression)}, {timeout: MOST_SECONDS * 1000});
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError(`matching ${pattern} took longer than ${MOST_SECONDS} s. Simplify the pattern.`);
  }
}
