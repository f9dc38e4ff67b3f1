import {UserError} from '../../system/error.ts';
import {codePointEscape, codePointEscapes, literalEscape, rewriteRuns} from '../escapes.ts';
import type {DialectRules, Escape} from '../rules.ts';
import {between, isGlob, sh} from './sh.ts';

/** A word that looks like a parameter is cut at a dot or colon. Typographic dashes and quotes count as ASCII ones. */
const SPECIAL = /[\s!"#$&'()*,;<>?[\]`{|}\u2013-\u2015\u2018-\u201e]|^[@~]|^-(?!-).*[.:]|^--%?$/;

const KEYWORD =
  /^(?:begin|break|catch|class|clean|configuration|continue|data|define|do|dynamicparam|else|elseif|end|enum|exit|filter|finally|for|foreach|from|function|if|in|param|process|return|switch|throw|trap|try|until|using|var|while|workflow)$/i;

const BACKTICKS: Escape[] = [{pattern: /`\n/y, decode: () => ''}, codePointEscape(/`(?:u\{[\da-fA-F]{1,6}\}|[\s\S])/y)];

/** PowerShell drops the argument `--%` however it is quoted, but does not look for it inside an array. */
const STOP_PARSING = "@('--%')";

export const powershell: DialectRules = {
  programs: /^(?:pwsh|powershell)/,
  quoting: {
    isBare: (word) => word !== '' && !SPECIAL.test(word),
    inQuotes,
    withEscapes(word, escaped) {
      const plain = (run: string) => run.replace(/["$`\u201c-\u201e]/g, '`$&');
      return `"${rewriteRuns(word, escaped, plain, (run) => codePointEscapes(run, '`'))}"`;
    },
    isSyntaxAsCommand: (word) => /^[\d+=:%-]|^\.(?:\d|$)/.test(word) || KEYWORD.test(word),
    // A quoted name is only a string without the call operator.
    commandName: (word, quoted) => (quoted === word ? word : `& ${quoted}`),
    feed(names, ending, _, asString) {
      if (ending === '\0') {
        throw new UserError(
          'PowerShell ends piped text with a newline, so it cannot feed NUL-ended names. Use --feed, or another --shell.',
        );
      }
      return names.map(asString).join(', ') || '@()';
    },
    continuation: '`',
    passesOnlyText: true,
  },
  syntax: {
    ...sh.syntax,
    blank: /[ \t\r]+|`\n/y,
    operator: /\n|&&|\|\||[&);|]/y,
    redirect: /[\d*]?>>?&?/y,
    escapes: [...BACKTICKS, {pattern: /@\('--%'\)/y, decode: () => '--%'}],
    // A doubled quote stands for one.
    quotes: [
      {open: /['\u2018-\u201b]/y, close: /['\u2018-\u201b]/y, escapes: [literalEscape(/['\u2018-\u201b]{2}/y)]},
      {
        open: /["\u201c-\u201e]/y,
        close: /["\u201c-\u201e]/y,
        escapes: [...BACKTICKS, literalEscape(/["\u201c-\u201e]{2}/y)],
        expands: true,
      },
    ],
    quoteEndsWord: true,
    reference: /\$(?:\w+|[!#$*?@[-])/y,
    substitution: /\(/y,
    callOperator: /& *(?=[^\s&);<>|])/y,
    hasBourneForms: false,
    isPattern: (unquoted) => isGlob(unquoted) || /^@./.test(unquoted) || between(unquoted, '{', '}') !== '',
  },
};

function inQuotes(text: string): string {
  if (text === '--%') return STOP_PARSING;
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
