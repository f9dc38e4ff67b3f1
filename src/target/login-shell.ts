// sshd hands a command to the user's login shell as one text. These functions write texts that sh, bash, zsh, fish and
// tcsh all read in the same way.
import {rewriteRuns} from '../shell/escapes.ts';
import {quoteWord} from '../shell/quote.ts';

const BARE = /^[\w+,./:@-][\w%+,./:=@-]*$/;
const PRINTABLE_ASCII = /^[ -~]*$/;
const PROGRAM = /^[\w./][\w+./-]*$/;

/** Programs that some login shell has a builtin or a keyword for, which would run in their place. */
const SHADOWED =
  /^(?:echo|false|kill|limit|log|login|newgrp|nice|nohup|printenv|printf|pwd|realpath|test|time|true|which)$/;

/** The words that make any login shell run exactly `argv`, for people to read where `argv` is plain ASCII. */
export function commandText(argv: readonly string[]): string[] {
  const [program = ''] = argv;
  if (!PROGRAM.test(program) || !argv.every((word) => PRINTABLE_ASCII.test(word)))
    return [scriptText('exec "$@"', argv)];
  const words = SHADOWED.test(program) ? ['env', ...argv] : [...argv];
  return words.every((word) => BARE.test(word)) ? words : [words.map(forAnyShell).join(' ')];
}

/** The text that makes any login shell give way to `sh`, which runs a `script` of one line with `argv` as "$@". */
export function scriptText(script: string, argv: readonly string[]): string {
  if (argv.every((word) => PRINTABLE_ASCII.test(word)))
    return ['exec', 'sh', '-c', script, 'sh', ...argv].map(forAnyShell).join(' ');
  // tcsh cannot quote a newline, and a shell may change bytes that its locale lacks. So sh rebuilds them from escapes.
  const words = argv.map((word) => quoteWord(word, 'sh', {ascii: true}));
  return `exec sh -c ${forAnyShell(`set -- ${words.join(' ')}; ${script}`)} sh`;
}

/** Between single quotes fish obeys a backslash and tcsh an exclamation mark, so those stand outside. */
function forAnyShell(word: string): string {
  if (BARE.test(word)) return word;
  const quoted = (run: string) => `'${run}'`;
  return rewriteRuns(word, /([!'\\])/, quoted, (mark) => `\\${mark}`) || "''";
}
