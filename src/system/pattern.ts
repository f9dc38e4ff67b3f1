import {type Context, createContext, runInContext} from 'node:vm';
import {attempt, errorCode, UserError} from './error.ts';

// Regular expressions that come from a spec or a menu, and so may be slow beyond use.

const MOST_SECONDS = 2;

let context: Context | undefined;

const POSIX_CLASSES = new Map([
  ['alnum', '0-9A-Za-z'],
  ['alpha', 'A-Za-z'],
  ['ascii', '\\x00-\\x7f'],
  ['blank', ' \\t'],
  ['cntrl', '\\x00-\\x1f\\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-\\/:-@\\[-`\\{-~'],
  ['space', ' \\t-\\r'],
  ['upper', 'A-Z'],
  ['word', '\\w'],
  ['xdigit', '0-9A-Fa-f'],
]);

/** Also takes the notations of grep, Rust and Python that JavaScript would misread. Throws a SyntaxError. */
export function compilePattern(pattern: string, flags = ''): RegExp {
  const [prefix = '', inlineFlags = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const source = pattern.slice(prefix.length).replace(/\\[pP][A-Z]|\\x\{\w+\}|\\.|\[:\w+:\]|\(\?P</gs, inJavaScript);
  const all = [...new Set(flags + inlineFlags)].join('');
  // Unicode mode is needed for `\p{L}`, but refuses a lone brace or bracket.
  return attempt(() => new RegExp(source, `${all}u`)) ?? new RegExp(source, all);
}

function inJavaScript(notation: string): string {
  if (notation === '(?P<') return '(?<';
  if (notation.startsWith('[:')) return POSIX_CLASSES.get(notation.slice(2, -2)) ?? notation;
  if (notation === '\\A') return '(?<![^])';
  if (notation === '\\z') return '(?![^])';
  if (notation.startsWith('\\x{')) return `\\u${notation.slice(2)}`;
  if (/^\\[pP]./.test(notation)) return `${notation.slice(0, 2)}{${notation.slice(2)}}`;
  // Unicode mode refuses a backslash before a mark that needs none, such as `\-` or `\:`.
  return /^\\[ !-#%&',:->@_`~-]/.test(notation) ? `\\x${notation.charCodeAt(1).toString(16)}` : notation;
}

/** `^` and `$` stand for the ends of the whole text. */
export function matches(pattern: string, text: string): boolean {
  return withinTime(pattern, () => compilePattern(pattern).test(text));
}

/** The first group of the first match, or else all of that match. `^` and `$` match at each line. */
export function firstMatch(pattern: string, text: string): string | undefined {
  const match = withinTime(pattern, () => compilePattern(pattern, 'm').exec(text));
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
