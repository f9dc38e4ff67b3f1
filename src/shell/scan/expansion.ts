import {readQuoted} from './quoted.ts';
import type {Scanner} from './scanner.ts';
import {readTokens} from './tokens.ts';
import {emptyWord, type Word} from './word.ts';

/** Adds the variable, substitution or history reference at the position to `word`, as written. False where there is none. */
export function readExpansion(scanner: Scanner, word: Word, quoted: boolean): boolean {
  const start = scanner.at;
  if (!skipExpansion(scanner, word, quoted)) return false;
  word.text += scanner.since(start);
  word.live = true;
  return true;
}

/** Reads on from just after `(` to just after its `)`. A line that is still being typed may end first. */
export function skipCommands(scanner: Scanner, word: Word): void {
  const start = scanner.at;
  scanner.nested(() => readTokens(scanner, [], true));
  word.commands.push({start, end: scanner.at});
  if (!scanner.next()) word.unclosed = '(';
}

/** Reads on from a `(` to just after its `)`, where `<<` and `#` have no shell meaning. */
export function skipArithmetic(scanner: Scanner): void {
  let depth = 0;
  do {
    const character = scanner.next();
    if (character === '') scanner.unclosed('((');
    if (character === '(') depth++;
    if (character === ')') depth--;
  } while (depth > 0);
}

function skipExpansion(scanner: Scanner, word: Word, quoted: boolean): boolean {
  const {dialect} = scanner;
  const bourne = dialect !== 'fish' && dialect !== 'powershell';
  if (bourne && scanner.take(/\$(?=\(\()/y)) skipArithmetic(scanner);
  else if (scanner.take(/\$\(/y)) skipCommands(scanner, word);
  else if (scanner.take(/\$\{/y)) scanner.nested(() => skipParameter(scanner, word, quoted));
  else if (bourne && scanner.take(/`/y)) skipBackticks(scanner);
  else if (scanner.take(dialect === 'zsh' ? /\$[=^~+]?(?:\w+|[!#$*?@[-])/y : /\$(?:\w+|[!#$*?@[-])/y)) return true;
  else return hasHistory(scanner) && scanner.take(/!(?=[^\s"&();<=>|])/y) !== undefined;
  return true;
}

function hasHistory({dialect}: Scanner): boolean {
  return dialect !== 'fish' && dialect !== 'powershell' && dialect !== 'ksh';
}

function skipParameter(scanner: Scanner, word: Word, quoted: boolean): void {
  const inner = {...emptyWord(scanner.at), commands: word.commands};
  while (!scanner.take(/\}/y)) {
    if (scanner.done) scanner.unclosed('${');
    // In "${x:-it's}" the apostrophe is text.
    const isText = quoted && scanner.peek() === "'" && !scanner.sees(/'[^\n']{0,8}'/y);
    if (isText || !(readQuoted(scanner, inner) || skipExpansion(scanner, inner, quoted))) scanner.next();
  }
}

function skipBackticks(scanner: Scanner): void {
  while (!scanner.take(/`/y)) {
    if (scanner.done) scanner.unclosed('`');
    if (scanner.next() === '\\') scanner.next();
  }
}
