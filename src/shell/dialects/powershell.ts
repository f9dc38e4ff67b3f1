import {UserError} from '../../system/error.ts';
import {codePoint, LETTER_OF, literalEscape, rewriteRuns, unescapeOne} from '../escapes.ts';
import type {DialectRules, Escape} from '../rules.ts';
import {between, isGlob, sh} from './sh.ts';

/** A word that looks like a parameter is cut at a dot or colon. Typographic dashes and quotes count as ASCII ones. */
const SPECIAL = /[\s!"#$&'()*,;<>?[\]`{|}\u2013-\u2015\u2018-\u201e]|^[@~]|^-(?!-).*[.:]|^--%?$/;

const KEYWORD =
  /^(?:begin|break|catch|class|clean|configuration|continue|data|define|do|dynamicparam|else|elseif|end|enum|exit|filter|finally|for|foreach|from|function|if|in|param|process|return|switch|throw|trap|try|until|using|var|while|workflow)$/i;

const BACKTICK: Escape = {pattern: /`(?:u\{[\da-fA-F]{1,6}\}|[\s\S])/y, decode: unescapeBacktick};

export const powershell: DialectRules = {
  programs: /^(?:pwsh|powershell)/,
  quoting: {
    isBare: (word) => word !== '' && !SPECIAL.test(word),
    inQuotes,
    withEscapes(word, escaped) {
      const plain = (run: string) => run.replace(/["$`\u201c-\u201e]/g, '`$&');
      return `"${rewriteRuns(word, escaped, plain, byCode)}"`;
    },
    isSyntaxAsCommand: (word) => /^[\d+=:%-]|^\.(?:\d|$)/.test(word) || KEYWORD.test(word),
    // A quoted name is only a string without the call operator.
    commandName: (word, quoted) => (quoted === word ? word : `& ${quoted}`),
    feed(names, ending, quote) {
      if (ending === '\0') {
        throw new UserError(
          'PowerShell ends piped text with a newline, so it cannot feed NUL-ended names. Use --feed, or another --shell.',
        );
      }
      // A bare word at the start of a pipeline would be run as a command.
      return names.map((name) => (quote(name) === name ? inQuotes(name) : quote(name))).join(', ') || '@()';
    },
    continuation: '`',
  },
  syntax: {
    ...sh.syntax,
    blank: /[ \t\r]+|`\n/y,
    operator: /\n|&&|\|\||[&);|]/y,
    redirect: /[\d*]?>>?&?/y,
    escapes: [BACKTICK],
    // A doubled quote stands for one.
    quotes: [
      {open: /['\u2018-\u201b]/y, close: /['\u2018-\u201b]/y, escapes: [literalEscape(/['\u2018-\u201b]{2}/y)]},
      {
        open: /["\u201c-\u201e]/y,
        close: /["\u201c-\u201e]/y,
        escapes: [BACKTICK, literalEscape(/["\u201c-\u201e]{2}/y)],
        expands: true,
      },
    ],
    reference: /\$(?:\w+|[!#$*?@[-])/y,
    substitution: /\(/y,
    callOperator: /& *(?=[^\s&);<>|])/y,
    hasBourneForms: false,
    isPattern: (unquoted) => isGlob(unquoted) || /^@./.test(unquoted) || between(unquoted, '{', '}') !== '',
  },
};

function inQuotes(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

function byCode(text: string): string {
  const nameOf = (character: string) => LETTER_OF[character] ?? `u{${character.codePointAt(0)?.toString(16)}}`;
  return Array.from(text, (character) => `\`${nameOf(character)}`).join('');
}

function unescapeBacktick(found: string): string {
  const name = found.slice(1);
  if (name === '\n') return '';
  if (name.length > 1) return codePoint(Number.parseInt(name.slice(2), 16));
  return (/[0a-z]/.test(name) && unescapeOne(`\\${name}`)) || name;
}
