import {C_ESCAPE, literalEscape, octalEscapes, rewriteRuns, unescapeAll} from '../escapes.ts';
import type {DialectRules, Escape, Quote} from '../rules.ts';

// `\s` includes the Unicode spaces: unquoted, they would look like a gap between two words.
const SPECIAL = /[\s!"$&'()*;<>?[\\\]`{|}]|^#|(?:^|[=:])~/;

/** The keywords of every Bourne shell, since any of them may be `sh`. */
const KEYWORD =
  /^(?:case|coproc|do|done|elif|else|end|esac|fi|for|foreach|function|if|in|namespace|nocorrect|repeat|select|then|time|until|while)$/;

/** `$(..)` drops the newlines at its end, so those come from the default IFS: a space, a tab and a newline. */
const NEWLINE = '${IFS#??}';

export const LINE_CONTINUATION: Escape = {pattern: /\\\n/y, decode: () => ''};

export const SINGLE_QUOTES: Quote = {open: /'/y, close: /'/y, escapes: []};
export const DOLLAR_QUOTES: Quote = {open: /\$'/y, close: /'/y, escapes: [{pattern: C_ESCAPE, decode: unescapeAll}]};
export const DOUBLE_QUOTES: Quote = {
  open: /"/y,
  close: /"/y,
  escapes: [LINE_CONTINUATION, literalEscape(/\\["$\\`]/y)],
  expands: true,
};

/** The expansions that `withEscapes` writes. Their value is fixed, so they are read back as text. */
const CONSTANTS: Escape[] = [
  {pattern: /\$\{IFS#\?\?\}/y, decode: () => '\n'},
  {pattern: /\$\(printf '[^'-][^']*'\)/y, decode: printfOutput},
];

/** Plain POSIX sh. The other dialects start from its rules. */
export const sh: DialectRules = {
  programs: /^(?:d?a)?sh$/,
  quoting: {
    isBare: bareUnless(SPECIAL),
    inQuotes,
    withEscapes,
    isSyntaxAsCommand: commandSyntaxTest(KEYWORD),
    bypassAlias: (name) => `\\${name}`,
    feed(names, ending, quote) {
      // With no names, printf would still use its format once.
      if (names.length === 0) return "printf ''";
      return `printf ${ending === '\n' ? "'%s\\n'" : "'%s\\0'"} ${names.map(quote).join(' ')}`;
    },
    continuation: '\\',
  },
  syntax: {
    blank: /[ \t\r]+|\\\n/y,
    delimiter: /[ \t\r\n&();<>|]/y,
    operator: /\n|;;&|;[;&|]|&&|\|\||\|&|&\||[&();|]/y,
    redirect: /(?:\d{0,9}|\{\w{1,64}\})(?:<<[<-]?|<[>&]|>>|>[&|]|[<>](?!\())|&>>?/y,
    escapes: [LINE_CONTINUATION, literalEscape(/\\[\s\S]/y)],
    quotes: [DOLLAR_QUOTES, SINGLE_QUOTES, {...DOUBLE_QUOTES, escapes: [...DOUBLE_QUOTES.escapes, ...CONSTANTS]}],
    reference: /\$(?:\w+|[!#$*?@[-])|!(?=[^\s"&();<=>|])/y,
    substitution: /[<>]\(/y,
    list: /(?<=[!*+=?@])\(/y,
    closingBracket: /\)/y,
    hasBourneForms: true,
    commandPrefix: /^(?:!|\{|coproc|do|elif|else|if|then|until|while)$/,
    isPattern: (unquoted) => isGlob(unquoted) || hasBraceList(unquoted),
  },
  readsLikeSh: (_, redirection) => redirection === undefined || /^\d?(?:<[^<]|>)/.test(redirection),
};

/** `{}`, as find takes it, needs no quotes although braces do. */
export function bareUnless(special: RegExp): (word: string) => boolean {
  return (word) => word === '{}' || (word !== '' && !special.test(word));
}

/** Makes a test for a first word that is syntax: a job, a history substitution, a group, an assignment, a label or a keyword. */
export function commandSyntaxTest(keyword: RegExp): (word: string) => boolean {
  return (word) => /^[%^{]|^[^/]*=|:$/.test(word) || keyword.test(word);
}

/** Text with an apostrophe reads better between double quotes, if they keep the rest of it literal. */
export const suitsDoubleQuotes = (text: string) => text.includes("'") && !/[!"$\\`]/.test(text);

/** `unquotable` captures the characters that must stand outside single quotes, after a backslash. */
export function inQuotes(text: string, unquotable = /(')/): string {
  if (suitsDoubleQuotes(text)) return `"${text}"`;
  const quoted = (run: string) => `'${run}'`;
  return rewriteRuns(text, unquotable, quoted, (mark) => `\\${mark}`) || "''";
}

/** Quotes the part of a word that stands beside an escape, unless it is plain. */
export const quotePart = (part: string, quote: (text: string) => string) =>
  /^[\w./-]+$/.test(part) ? part : quote(part);

/** A word in `$'..'`, for the shells that have it. */
export function inDollarQuotes(word: string, escaped: RegExp, byCode: (text: string) => string): string {
  const plain = (run: string) => run.replace(/[!'\\]/g, (mark) => escapeMark(mark, byCode));
  return `$'${rewriteRuns(word, escaped, plain, byCode)}'`;
}

/** History expansion loses track of quotes after `\'`, so `'` and `!` are written by their codes. */
function escapeMark(mark: string, byCode: (text: string) => string): string {
  return mark === '\\' ? '\\\\' : byCode(mark);
}

function withEscapes(word: string, escaped: RegExp): string {
  let end = word.length;
  while (word[end - 1] === '\n') end--;
  const body = word.slice(0, end);
  const newlines = end < word.length ? `"${NEWLINE.repeat(word.length - end)}"` : '';
  if (!escaped.test(body)) return (body && quotePart(body, inQuotes)) + newlines;
  const plain = (run: string) =>
    run.replace(/^-|[!%'\\]/g, (mark) => (mark === '%' ? '%%' : escapeMark(mark, octalEscapes)));
  return `"$(printf '${rewriteRuns(body, escaped, plain, octalEscapes)}')"${newlines}`;
}

/** What a substitution that holds only `printf 'FORMAT'` gives, where that is certain. */
export function printfOutput(call: string): string | undefined {
  const format = call.slice(call.indexOf("'") + 1, call.lastIndexOf("'"));
  if (/[%\\]/.test(format.replace(/%%|\\[0-7nrt\\]/g, ''))) return undefined;
  const text = unescapeAll(format.replaceAll('%%', '%'));
  return text.endsWith('\n') ? undefined : text;
}

/** Whether the word is a glob or starts with `~`. */
export const isGlob = (unquoted: string) => /[*?]|^~/.test(unquoted) || between(unquoted, '[', ']') !== '';

export const hasBraceList = (unquoted: string) => /,|\.\./.test(between(unquoted, '{', '}'));

export function between(text: string, opening: string, closing: string): string {
  const start = text.indexOf(opening);
  return start < 0 ? '' : text.slice(start + 1, Math.max(start, text.lastIndexOf(closing)));
}
