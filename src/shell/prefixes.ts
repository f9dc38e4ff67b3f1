import {type Dialect, rulesOf} from './dialect.ts';
import type {ShellWord} from './split.ts';

/** How a program that runs the rest of its line reads its own options. */
interface Wrapper {
  /** The letters that take a value. */
  short?: string;
  /** The long options that take one. */
  long?: string;
}

const WRAPPERS = new Map<string, Wrapper>([
  ['builtin', {}],
  ['command', {}],
  ['doas', {short: 'aCu'}],
  ['env', {short: 'aCPSu', long: 'argv0 chdir split-string unset'}],
  ['exec', {short: 'a'}],
  ['nice', {short: 'n', long: 'adjustment'}],
  ['nocorrect', {}],
  ['noglob', {}],
  ['nohup', {}],
  [
    'sudo',
    {
      short: 'aCcDghpRrTtUu',
      long: 'auth-type chdir chroot close-from command-timeout group host login-class other-user prompt role type user',
    },
  ],
  ['time', {short: 'fo', long: 'format output'}],
]);

const ASSIGNMENT = /^[A-Za-z_]\w*(?:\[[^\]]*\])?\+?=/;

/** How many of `words` come before the command: keywords, assignments, and wrappers such as sudo with their options. */
export function prefixLength(words: readonly ShellWord[], dialect: Dialect): number {
  const keyword = rulesOf(dialect).syntax.commandPrefix;
  let at = 0;
  let lastWrapper: number | undefined;
  for (let word = words[at]; word; word = words[at]) {
    const wrapper = WRAPPERS.get(word.text.slice(word.text.lastIndexOf('/') + 1));
    const afterWrapper = lastWrapper !== undefined;
    if (keyword.test(word.typed) || ASSIGNMENT.test(afterWrapper ? word.text : word.typed)) at++;
    else if (word.typed === 'function' && words[at + 2]?.typed === '{') at += 3;
    else if (wrapper) {
      lastWrapper = at;
      at = skipOptions(words, at + 1, wrapper);
    } else return at;
  }
  // With nothing to run, the wrapper is the command: `sudo -l`, `env`.
  return lastWrapper ?? words.length;
}

function skipOptions(words: readonly ShellWord[], start: number, wrapper: Wrapper): number {
  let at = start;
  for (let text = words[at]?.text; text?.startsWith('-'); text = words[at]?.text) {
    if (text === '--') return at + 1;
    at += takesNextWord(text, wrapper) ? 2 : 1;
  }
  return at;
}

function takesNextWord(option: string, {short = '', long = ''}: Wrapper): boolean {
  if (option.startsWith('--')) return long.split(' ').includes(option.slice(2));
  return option.split('').findIndex((letter) => short.includes(letter)) === option.length - 1;
}
