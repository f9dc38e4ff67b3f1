import {decodeBytes, encodeBytes, hasRawBytes} from '../../text/bytes.ts';
import type {Dialect} from '../dialect.ts';
import {readExpansion, skipCommands} from './expansion.ts';
import {readQuoted} from './quoted.ts';
import type {Scanner, Span} from './scanner.ts';

export interface Word extends Span {
  /** With quotes removed and expansions left as written. */
  text: string;
  /** A shell would expand it. */
  live: boolean;
  /** The insides of its `$(..)` and the like. */
  commands: Span[];
  /** A bracket that was still open when the source ended. */
  unclosed?: string;
}

/** Stands for a quoted part in a word's outline, the text in which patterns are looked for. */
const QUOTED = '"';

const BLANK = /[ \t\r\n]/y;
/** A backslash that ends the line is a continuation still being typed, not a part of the word. */
const DELIMITER = /[ \t\r\n&();<>|]|\\$/y;
const FISH_DELIMITER = /[ \t\r\n);<>|]|&(?![^\s&;<>|])|\\$/y;

export const emptyWord = (start: number): Word => ({start, end: start, text: '', live: false, commands: []});

/** The word at the position. Only blanks end it, unless `operators` do too. */
export function readWord(scanner: Scanner, operators: boolean): Word {
  const word = emptyWord(scanner.at);
  const ending = !operators ? BLANK : scanner.dialect === 'fish' ? FISH_DELIMITER : DELIMITER;
  let outline = '';
  while (!scanner.done) {
    const {length} = word.text;
    const run = scanner.take(/[\w./,:-]+/y);
    const isGroup = !run && readGroup(scanner, word, operators);
    if (!run && !isGroup && scanner.sees(ending)) break;
    if (!run && (isGroup || readQuoted(scanner, word) || readExpansion(scanner, word, false))) {
      // tcsh expands `""~` as it does `~`.
      if (word.text.length > length) outline += QUOTED;
    } else {
      const plain = run ?? scanner.next();
      word.text += plain;
      outline += plain;
    }
  }
  word.end = scanner.at;
  word.live ||= isPattern(outline, scanner.dialect);
  // Bytes that were escaped one by one may add up to characters.
  if (hasRawBytes(word.text)) word.text = decodeBytes(encodeBytes(word.text));
  return word;
}

/** Brackets that belong to the word: `<(cmd)`, fish's `(cmd)`, `@(a|b)`, `list=(a b)`, zsh's `*(.)`. */
function readGroup(scanner: Scanner, word: Word, operators: boolean): boolean {
  const {dialect, at} = scanner;
  const inside = at > word.start;
  const substitutes = dialect === 'fish' || dialect === 'powershell';
  const isCommand = scanner.take(substitutes ? /\(/y : dialect === 'zsh' && !inside ? /[<=>]\(/y : /[<>]\(/y);
  const isList =
    !isCommand && operators && inside && scanner.take(dialect === 'zsh' ? /\((?!\))|(?<==)\(/y : /(?<=[!*+=?@])\(/y);
  if (!isCommand && !isList) return false;
  skipCommands(scanner, word);
  if (isList) word.commands.pop();
  word.text += scanner.since(at);
  word.live = true;
  return true;
}

function isPattern(outline: string, dialect: Dialect): boolean {
  if (/[*?]|^~/.test(outline) || OTHER_PATTERNS[dialect]?.test(outline)) return true;
  if (dialect !== 'fish' && between(outline, '[', ']')) return true;
  const braced = between(outline, '{', '}');
  return dialect === 'tcsh' || dialect === 'powershell' ? braced !== '' : /,|\.\./.test(braced);
}

const OTHER_PATTERNS: Partial<Record<Dialect, RegExp>> = {
  bash: /^\w+=(?:.*:)?~/,
  zsh: /^=./,
  fish: /^%self$/,
  tcsh: /^=[\d-]/,
  powershell: /^@./,
};

function between(text: string, opening: string, closing: string): string {
  const start = text.indexOf(opening);
  return start < 0 ? '' : text.slice(start + 1, Math.max(start, text.lastIndexOf(closing)));
}

/** As `readWord`, for a command's first word: PowerShell's call operator counts as a part of it. */
export function readFirstWord(scanner: Scanner, operators: boolean): Word {
  const start = scanner.at;
  if (scanner.dialect === 'powershell') scanner.take(CALL_OPERATOR);
  return {...readWord(scanner, operators), start};
}

export const CALL_OPERATOR = /& *(?=[^\s&);<>|])/y;
