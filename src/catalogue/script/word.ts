import {emptyWord, readExpansion, readQuoted, skipArithmetic} from '../../shell/lexer.ts';
import type {Scanner} from '../../shell/scanner.ts';
import {UserError} from '../../system/error.ts';
import {MARK, marksIn} from './marks.ts';

/**
 * Where a placeholder stands. `alone` is a whole word and `bare` a part of a plain one. In a `tight` spot even a plain
 * value needs quotes: `2` before `>`, `if` as a command, `a,b` between braces.
 */
export type Quoting = 'alone' | 'bare' | 'tight' | 'single' | 'double' | 'arithmetic';

export interface Visitor {
  slot(number: number, quoting: Quoting): void;
  arithmetic(expression: string): void;
  /** Reads the commands of a `$(`, up to its `)`. */
  commands(scanner: Scanner): void;
  backticks(start: number, end: number): void;
}

/** Stands in a word's text for what the shell puts there, which may be nothing. */
export const EXPANSION = '\x01';

const SLOT = /\0\d+\0/y;
const SIMPLE_PARAMETER = /\$\{\w+(?::?[-+]|##?|%%?)[^{}'"`\\$]*\}/y;

/**
 * Walks a word, or the body of a here-document, up to `end`. Gives its text without quotes, with its marks.
 * A placeholder that the visitor is not told of is one whose quoting is not certain.
 */
export function walkWord(scanner: Scanner, end: number, outside: Quoting, visitor: Visitor): string {
  let quoting = outside;
  let text = '';
  while (scanner.at < end) {
    const slot = scanner.take(SLOT);
    const character = scanner.peek();
    if (slot) {
      visitor.slot(Number(slot.slice(1, -1)), quoting);
      text += slot;
    } else if (character === "'" && quoting !== 'double') {
      quoting = quoting === 'single' ? outside : 'single';
      scanner.next();
    } else if (quoting === 'single') text += scanner.next();
    else if (character === '"' && outside !== 'double') {
      quoting = quoting === 'double' ? outside : 'double';
      scanner.next();
    } else if (scanner.take(/[\\$]\0\d+\0/y)) text += EXPANSION;
    else if (character === '\\') text += readEscape(scanner, quoting === 'double');
    else text += walkExpansion(scanner, quoting === 'double', visitor) ?? scanner.next();
  }
  return text;
}

function readEscape(scanner: Scanner, quoted: boolean): string {
  scanner.next();
  const escaped = scanner.next();
  if (escaped === '\n') return '';
  return quoted && !'"$\\`'.includes(escaped) ? `\\${escaped}` : escaped;
}

function walkExpansion(scanner: Scanner, quoted: boolean, visitor: Visitor): string | undefined {
  const start = scanner.at;
  const parameter = scanner.take(SIMPLE_PARAMETER);
  if (parameter) {
    for (const number of marksIn(parameter)) visitor.slot(number, 'tight');
    // After `:-` the value may become the start of the word.
    return EXPANSION + (/^\$\{\w+:?[-+](.*)\}/s.exec(parameter)?.[1] ?? '');
  }
  if (scanner.take(/\$(?=\(\()/y) || (!quoted && scanner.sees(/\(\(/y))) {
    skipArithmetic(scanner);
    visitor.arithmetic(scanner.since(start));
  } else if (scanner.take(quoted ? /\$\(/y : /[$<>]\(/y)) {
    visitor.commands(scanner);
    scanner.next();
  } else if (!quoted && scanner.sees(/\$'/y)) {
    readQuoted(scanner, emptyWord(start));
    if (scanner.since(start).includes("\\'") && scanner.source.includes(MARK)) {
      throw new UserError("shells disagree on where $'..\\'..' ends. Write that text in plain quotes.");
    }
  } else if (scanner.take(/\$\[[^\]]*/y)) visitor.arithmetic(scanner.since(start));
  else if (!scanner.sees(/[$`]/y) || !readExpansion(scanner, emptyWord(start), quoted)) return undefined;
  // Backticks take one layer of backslashes off their text, and so change its quoting.
  else if (scanner.source[start] === '`' && !/\\[\\`$"]/.test(scanner.since(start))) {
    visitor.backticks(start + 1, scanner.at - 1);
  }
  return EXPANSION;
}
