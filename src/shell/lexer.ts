// Reads shell source into tokens, without evaluating it. Tokens hold words, words hold quotes and expansions, and
// a substitution holds tokens again, so these functions call each other.
import {decodeBytes, encodeBytes, hasRawBytes} from '../text/bytes.ts';
import type {Escape} from './rules.ts';
import type {Scanner, Span} from './scanner.ts';

export interface ScannedWord extends Span {
  /** With quotes removed and expansions left as written. */
  text: string;
  /** A shell would expand it. */
  live: boolean;
  /** The insides of its `$(..)` and the like. */
  commands: Span[];
  /** A bracket that was still open when the source ended. */
  unclosed?: string;
}

export interface Token extends ScannedWord {
  /**
   * A `pattern` is a word of a `case` arm's head. A `redirect` includes its target. A newline is an `operator`, and
   * includes the here-documents after it.
   */
  kind: 'word' | 'pattern' | 'operator' | 'redirect' | 'comment';
  /** The body of a here-document, on its redirect. */
  document?: string;
}

/** After these a command may start, and so `case` is a keyword. */
const OPENERS = /^(?:!|\{|do|elif|else|if|then|time|until|while)$/;

/** A backslash that ends the line is a continuation still being typed, not a part of a word. */
const LAST_BACKSLASH = /\\$/y;

export const emptyWord = (start: number): ScannedWord => ({start, end: start, text: '', live: false, commands: []});

/** Adds tokens to `tokens` up to the end of the source or, when `nested`, up to the `)` that closes the enclosing bracket. */
export function readTokens(scanner: Scanner, tokens: Token[], nested = false): Token[] {
  const documents: Token[] = [];
  let brackets = 0;
  let cases = 0;
  let expecting: 'command' | 'argument' | 'subject' | 'in' | 'pattern' = 'command';

  while (skipBlanks(scanner)) {
    if (expecting === 'pattern' && scanner.take(/[(|]/y)) continue;
    if (nested && scanner.sees(scanner.syntax.closingBracket) && brackets === 0 && expecting !== 'pattern') break;
    const token = readToken(scanner, expecting === 'command');
    const typed = scanner.since(token.start);
    tokens.push(token);

    if (token.kind === 'redirect' && /^\d*<<(?!<)/.test(typed)) documents.push(token);
    else if (token.kind === 'operator' && typed === '\n') {
      for (const redirect of documents.splice(0)) redirect.document = readDocument(scanner, redirect);
      token.end = scanner.at;
      if (expecting === 'argument') expecting = 'command';
    } else if (token.kind === 'operator') {
      if (typed === '(') brackets++;
      if (typed === ')' && brackets > 0 && expecting !== 'pattern') brackets--;
      expecting = cases > 0 && /^;./.test(typed) ? 'pattern' : 'command';
    } else if (token.kind !== 'word') continue;
    else if (typed === 'esac' && cases > 0 && (expecting === 'command' || expecting === 'pattern')) {
      cases--;
      expecting = 'argument';
    } else if (expecting === 'pattern') token.kind = 'pattern';
    else if (expecting === 'subject') expecting = 'in';
    else if (expecting === 'in' && typed === 'in') {
      cases++;
      expecting = 'pattern';
    } else if (expecting === 'command' && typed === 'case' && scanner.syntax.hasBourneForms) {
      expecting = 'subject';
    } else expecting = followsName(tokens) || (expecting === 'command' && OPENERS.test(typed)) ? 'command' : 'argument';
  }
  return tokens;
}

/** Whether the last token opens the body in `function name {` or `for name do`. */
function followsName(tokens: Token[]): boolean {
  const [keyword, opener] = [tokens.at(-3)?.text, tokens.at(-1)?.text];
  return (keyword === 'function' && opener === '{') || (keyword === 'for' && opener === 'do');
}

/** False at the end of the source. */
function skipBlanks(scanner: Scanner): boolean {
  while (scanner.take(scanner.syntax.blank) ?? scanner.take(LAST_BACKSLASH));
  return !scanner.done;
}

function readToken(scanner: Scanner, first: boolean): Token {
  const {syntax, at: start} = scanner;
  const token = (kind: Token['kind'], fields?: Partial<ScannedWord>): Token => ({
    ...emptyWord(start),
    text: scanner.since(start),
    ...fields,
    kind,
    start,
    end: scanner.at,
  });
  if (scanner.take(/#[^\n]*/y)) return token('comment');
  if (scanner.take(syntax.redirect)) {
    scanner.take(/[ \t]+(?=[^\s#&();|])/y);
    return token('redirect', readWord(scanner, true));
  }
  if (first && scanner.sees(syntax.callOperator)) return token('word', readFirstWord(scanner, true));
  if (syntax.hasBourneForms && scanner.sees(/\(\(/y)) {
    skipArithmetic(scanner);
    return token('word', {live: true});
  }
  if (scanner.take(syntax.operator)) return token('operator');
  const word = readWord(scanner, true);
  // No rule took this character. Keeping it as a word guarantees progress.
  if (scanner.at === start) word.text = scanner.next();
  return token('word', word);
}

function readDocument(scanner: Scanner, redirect: Token): string {
  const stripsTabs = /^\d*<<-/.test(scanner.source.slice(redirect.start, redirect.end));
  let body = '';
  while (!scanner.done) {
    if (stripsTabs) scanner.take(/\t+/y);
    const line = scanner.take(/[^\n]*/y);
    scanner.next();
    if (line === redirect.text) break;
    body += `${line}\n`;
  }
  return body;
}

/** As `readWord`, for a command's first word, which includes a call operator such as PowerShell's `&`. */
export function readFirstWord(scanner: Scanner, operators: boolean): ScannedWord {
  const start = scanner.at;
  scanner.take(scanner.syntax.callOperator);
  return {...readWord(scanner, operators), start};
}

/** The word at the position. Only blanks end it, unless `operators` do too. */
export function readWord(scanner: Scanner, operators: boolean): ScannedWord {
  const {syntax} = scanner;
  const word = emptyWord(scanner.at);
  if (syntax.quoteEndsWord && readString(scanner, word)) return {...word, end: scanner.at};
  const atEnd = () =>
    operators ? (scanner.sees(syntax.delimiter) ?? scanner.sees(LAST_BACKSLASH)) : scanner.sees(/[ \t\r\n]/y);
  // Tried first, because one may start with a letter, as nushell's raw strings do.
  const isEscaped = !atEnd() && readEscape(scanner, word, syntax.escapes);
  let unquoted = isEscaped && word.text ? '"' : '';
  while (!scanner.done) {
    const {length} = word.text;
    const run = scanner.take(/[\w./,:-]+/y);
    const isGroup = !run && readGroup(scanner, word, operators);
    if (!run && !isGroup && atEnd()) break;
    if (!run && (isGroup || readQuoted(scanner, word) || readExpansion(scanner, word, false))) {
      // Empty quotes leave no trace, since tcsh expands `""~` as it does `~`.
      if (word.text.length > length) unquoted += '"';
    } else {
      const plain = run ?? scanner.next();
      word.text += plain;
      unquoted += plain;
    }
  }
  word.end = scanner.at;
  word.live ||= syntax.isPattern(unquoted);
  // Bytes that were escaped one by one may add up to characters.
  if (hasRawBytes(word.text)) word.text = decodeBytes(encodeBytes(word.text));
  return word;
}

/** Brackets that belong to the word: `<(cmd)`, fish's `(cmd)`, `@(a|b)`, `list=(a b)`, zsh's `*(.)`. */
function readGroup(scanner: Scanner, word: ScannedWord, operators: boolean): boolean {
  const {syntax, at} = scanner;
  const inside = at > word.start;
  const isCommand = scanner.take(syntax.substitution) ?? (!inside && scanner.take(syntax.leadingSubstitution));
  const isList = !isCommand && operators && inside && scanner.take(syntax.list);
  if (!isCommand && !isList) return false;
  skipCommands(scanner, word);
  if (isList) word.commands.pop();
  word.text += scanner.since(at);
  word.live = true;
  return true;
}

/** Adds the quoted string or the escape at the position to `word`. False where there is none. */
export function readQuoted(scanner: Scanner, word: ScannedWord): boolean {
  return readEscape(scanner, word, scanner.syntax.escapes) || readString(scanner, word);
}

function readString(scanner: Scanner, word: ScannedWord): boolean {
  const start = scanner.at;
  const quote = scanner.syntax.quotes.find(({open}) => scanner.take(open));
  if (!quote) return false;
  const opening = scanner.since(start);
  for (;;) {
    if (readEscape(scanner, word, quote.escapes)) continue;
    if (scanner.take(quote.close)) return true;
    if (scanner.done) scanner.unclosed(opening);
    if (quote.expands && readExpansion(scanner, word, true)) continue;
    if (scanner.sees(quote.live)) word.live = true;
    word.text += scanner.take(/[\w ./-]+/y) ?? scanner.next();
  }
}

function readEscape(scanner: Scanner, word: ScannedWord, escapes: readonly Escape[]): boolean {
  for (const {pattern, decode} of escapes) {
    const found = scanner.sees(pattern);
    const text = found && decode(found);
    if (found === undefined || text === undefined) continue;
    scanner.at += found.length;
    word.text += text;
    return true;
  }
  return false;
}

/** Adds the variable, substitution or history reference at the position to `word`, as written. False where there is none. */
export function readExpansion(scanner: Scanner, word: ScannedWord, quoted: boolean): boolean {
  const start = scanner.at;
  if (!skipExpansion(scanner, word, quoted)) return false;
  word.text += scanner.since(start);
  word.live = true;
  return true;
}

function skipExpansion(scanner: Scanner, word: ScannedWord, quoted: boolean): boolean {
  const {hasBourneForms, reference} = scanner.syntax;
  if (hasBourneForms && scanner.take(/\$(?=\(\()/y)) skipArithmetic(scanner);
  else if (scanner.take(/\$\(/y)) skipCommands(scanner, word);
  else if (scanner.take(/\$\{/y)) scanner.nested(() => skipParameter(scanner, word, quoted));
  else if (hasBourneForms && scanner.take(/`/y)) skipBackticks(scanner);
  else return scanner.take(reference) !== undefined;
  return true;
}

/** Reads on from just after an opening bracket to just after the closing one. A line that is still being typed may end first. */
function skipCommands(scanner: Scanner, word: ScannedWord): void {
  const start = scanner.at;
  scanner.nested(() => readTokens(scanner, [], true));
  word.commands.push({start, end: scanner.at});
  if (!scanner.next()) word.unclosed = scanner.source.charAt(start - 1);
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

function skipParameter(scanner: Scanner, word: ScannedWord, quoted: boolean): void {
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
