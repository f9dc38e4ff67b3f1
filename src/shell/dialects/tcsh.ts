import {literalEscape, octalEscapes, rewriteRuns} from '../escapes.ts';
import type {DialectRules} from '../rules.ts';
import {
  bareUnless,
  between,
  commandSyntaxTest,
  DOLLAR_QUOTES,
  DOUBLE_QUOTES,
  inQuotes,
  isGlob,
  LINE_CONTINUATION,
  printfOutput,
  quotePart,
  SINGLE_QUOTES,
  sh,
} from './sh.ts';

/** In a script `#` starts a comment even inside a word. `=1` is an entry of the folder stack. */
const SPECIAL = /[\s!"#$&'()*;<>?[\\\]`{|}]|^[=^~]/;

const KEYWORD = /^(?:breaksw|case|default|else|end|endif|endsw|foreach|goto|if|nice|nohup|repeat|switch|time|while)$/;

/** tcsh looks for history references even between single quotes. */
const quote = (text: string) => inQuotes(text, /([!'])/);

export const tcsh: DialectRules = {
  programs: /^t?csh/,
  quoting: {
    ...sh.quoting,
    isBare: bareUnless(SPECIAL),
    inQuotes: quote,
    withEscapes: (word, escaped) => rewriteRuns(word, escaped, (run) => quotePart(run, quote), byCode),
    isSyntaxAsCommand: commandSyntaxTest(KEYWORD),
  },
  syntax: {
    ...sh.syntax,
    redirect: /<<?|>>?&?!?/y,
    quotes: [
      DOLLAR_QUOTES,
      {...SINGLE_QUOTES, escapes: [literalEscape(/\\[\n!]/y)], live: /![^\s'=(]/y},
      {
        ...DOUBLE_QUOTES,
        escapes: [
          LINE_CONTINUATION,
          literalEscape(/\\!/y),
          {pattern: /`printf '(?:\\[23][0-7]{2})+'`/y, decode: printfOutput},
        ],
      },
    ],
    isPattern: (unquoted) => isGlob(unquoted) || /^=[\d-]/.test(unquoted) || between(unquoted, '{', '}') !== '',
  },
};

/** tcsh's `$'..'` names characters of the locale, so bytes above 127 come from printf. */
function byCode(text: string): string {
  return rewriteRuns(
    text,
    /([^\0-\x7f]+)/,
    (run) => `$'${octalEscapes(run)}'`,
    (run) => `"\`printf '${octalEscapes(run)}'\`"`,
  );
}
