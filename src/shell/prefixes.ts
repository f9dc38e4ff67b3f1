import {type Dialect, rulesOf} from './dialect.ts';
import type {ShellWord} from './split.ts';

/** For a wrapper such as sudo, how many of its arguments are its own. Undefined for any other program. */
export type WrapperLength = (program: string, args: string[]) => number | undefined;

/** Keeps a line of thousands of wrappers from taking quadratic time. */
const MOST_OWN_WORDS = 64;

const ASSIGNMENT = /^[A-Za-z_]\w*(?:\[[^\]]*\])?\+?=/;

/** How many of `words` come before the command: keywords, assignments, and wrappers with their options. */
export function prefixLength(words: readonly ShellWord[], dialect: Dialect, wrapperLength: WrapperLength): number {
  const keyword = rulesOf(dialect).syntax.commandPrefix;
  const texts = words.map(({text}) => text);
  let at = 0;
  let lastWrapper: number | undefined;
  for (let word = words[at]; word; word = words[at]) {
    const afterWrapper = lastWrapper !== undefined;
    if (keyword?.test(word.typed) || ASSIGNMENT.test(afterWrapper ? word.text : word.typed)) at++;
    else if (word.typed === 'function' && words[at + 2]?.typed === '{') at += 3;
    else {
      const own = wrapperLength(word.text, texts.slice(at + 1, at + 1 + MOST_OWN_WORDS));
      if (own === undefined) return at;
      lastWrapper = at;
      at += 1 + own;
    }
  }
  // With nothing to run, the wrapper is the command: `sudo -l`, `env`.
  return lastWrapper ?? words.length;
}
