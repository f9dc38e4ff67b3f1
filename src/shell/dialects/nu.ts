import {codePointEscape, codePointEscapes, rewriteRuns} from '../escapes.ts';
import type {DialectRules, Escape} from '../rules.ts';
import {isGlob, SINGLE_QUOTES} from './sh.ts';

/** Unquoted, `...` means `../..`, and a word such as `=` or `+=` makes the line an assignment. */
const SPECIAL = /[\s"#$&'()*;<>?[\\\]`{|}]|^[~^]|\.{3}|^[+/-]*=$/;

const ESCAPE = codePointEscape(/\\(?:u\{[\da-fA-F]{1,6}\}|[\s\S])/y);
const byCode = (text: string) => codePointEscapes(text, '\\');

const RAW_STRING: Escape = {
  pattern: /r(#+)'[\s\S]*?'\1/y,
  decode: (found) => found.slice(found.indexOf("'") + 1, found.lastIndexOf("'")),
};

export const nu: DialectRules = {
  programs: /^nu(?:shell)?(?:$|[-.])/,
  quoting: {
    isBare: (word) => word !== '' && !SPECIAL.test(word),
    inQuotes,
    withEscapes: (word, escaped) => `"${rewriteRuns(word, escaped, escapeMarks, byCode)}"`,
    isSyntaxAsCommand: () => false,
    // Without the caret, nushell would run its own ls, find, sort and many others.
    commandName: (_, quoted) => `^${quoted}`,
    feed: (names, ending, _, asString) => `[${[...names, ''].map(asString).join(' ')}] | str join "${byCode(ending)}"`,
    continuation: '',
    passesOnlyText: true,
  },
  syntax: {
    blank: /[ \t\r]+/y,
    delimiter: /[ \t\r\n);\]|}]/y,
    operator: /\n|(?:e|err|o\+e|e\+o|out\+err|err\+out)>\||[);\]|}]/y,
    redirect: /(?:o|out|e|err|o\+e|e\+o|out\+err|err\+out)>>?(?=\s|$)/y,
    escapes: [RAW_STRING],
    quotes: [
      SINGLE_QUOTES,
      {open: /"/y, close: /"/y, escapes: [ESCAPE]},
      {open: /`/y, close: /`/y, escapes: [], live: /[*?[~]/y},
      {open: /\$'/y, close: /'/y, escapes: [], live: /\(/y},
      {open: /\$"/y, close: /"/y, escapes: [ESCAPE], live: /\(/y},
    ],
    reference: /\$\w+/y,
    substitution: /[([{]/y,
    closingBracket: /[)\]}]/y,
    callOperator: /\^/y,
    hasBourneForms: false,
    isPattern: (unquoted) => isGlob(unquoted) || /(?:^|\/)\.{3,}(?:\/|$)/.test(unquoted),
  },
};

function inQuotes(text: string): string {
  return text.includes("'") ? `"${escapeMarks(text)}"` : `'${text}'`;
}

function escapeMarks(text: string): string {
  return text.replace(/["\\]/g, '\\$&');
}
