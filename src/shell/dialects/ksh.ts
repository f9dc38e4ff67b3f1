import {octalEscapes} from '../escapes.ts';
import type {DialectRules} from '../rules.ts';
import {DOLLAR_QUOTES, DOUBLE_QUOTES, inDollarQuotes, SINGLE_QUOTES, sh} from './sh.ts';

export const ksh: DialectRules = {
  ...sh,
  // pdksh and oksh lack `$'..'`, so they get plain sh.
  programs: /^r?[lm]?ksh/,
  quoting: {
    ...sh.quoting,
    // Octal, because ksh's `\x` reads on past two digits.
    withEscapes: (word, escaped) => inDollarQuotes(word, escaped, octalEscapes),
  },
  syntax: {
    ...sh.syntax,
    quotes: [DOLLAR_QUOTES, SINGLE_QUOTES, DOUBLE_QUOTES],
    reference: /\$(?:\w+|[!#$*?@[-])/y,
  },
};
