import type {Dialect} from '../dialect.ts';
import {skipArithmetic} from './expansion.ts';
import type {Scanner} from './scanner.ts';
import {CALL_OPERATOR, emptyWord, readFirstWord, readWord, type Word} from './word.ts';

export interface Token extends Word {
  /** A `pattern` is a word of a `case` arm's head. A `redirect` takes in its target, and a newline the here-documents after it. */
  kind: 'word' | 'pattern' | 'operator' | 'redirect' | 'comment';
  /** The body of a here-document, on its redirect. */
  document?: string;
}

const OPERATOR = /\n|;;&|;[;&|]|&&|\|\||\|&|&\||[&();|]/y;
const FISH_OPERATOR = /\n|&&|\|\||&\||\d*>\||[&);|]/y;
const REDIRECT = /(?:\d{0,9}|\{\w{1,64}\})(?:<<[<-]?|<[>&]|>>|>[&|]|[<>](?!\())|&>>?/y;
const REDIRECTS: Partial<Record<Dialect, RegExp>> = {
  fish: /(?:\d{0,9}|&)(?:>>?[&?]?(?!\|)|<[&?]?)/y,
  tcsh: /<<?|>>?&?!?/y,
  zsh: /(?:\d?|&|\{\w{1,64}\})(?:<<[<-]?|<[>&]|(?:>>?&?[!|]?|<)(?!\())/y,
  powershell: /[\d*]?>>?&?/y,
};
/** After these a command may start, and so `case` is a keyword. */
const OPENERS = /^(?:!|\{|do|elif|else|if|then|time|until|while)$/;

/** Adds tokens to `tokens` up to the end of the source or, when `nested`, up to the `)` that closes the enclosing bracket. */
export function readTokens(scanner: Scanner, tokens: Token[], nested = false): Token[] {
  const {dialect} = scanner;
  const documents: Token[] = [];
  let brackets = 0;
  let cases = 0;
  let expecting: 'command' | 'argument' | 'subject' | 'in' | 'pattern' = 'command';

  while (skipBlanks(scanner)) {
    if (expecting === 'pattern' && scanner.take(/[(|]/y)) continue;
    if (nested && scanner.peek() === ')' && brackets === 0 && expecting !== 'pattern') break;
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
    } else if (expecting === 'command' && typed === 'case' && dialect !== 'fish') expecting = 'subject';
    else expecting = followsName(tokens) || (expecting === 'command' && OPENERS.test(typed)) ? 'command' : 'argument';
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
  const blank = scanner.dialect === 'powershell' ? /[ \t\r]+|`\n/y : /[ \t\r]+|\\\n|\\$/y;
  while (scanner.take(blank));
  return !scanner.done;
}

function readToken(scanner: Scanner, first: boolean): Token {
  const {dialect, at: start} = scanner;
  const token = (kind: Token['kind'], fields?: Partial<Word>): Token => ({
    ...emptyWord(start),
    text: scanner.since(start),
    ...fields,
    kind,
    start,
    end: scanner.at,
  });
  if (scanner.take(/#[^\n]*/y)) return token('comment');
  if (scanner.take(REDIRECTS[dialect] ?? REDIRECT)) {
    scanner.take(/[ \t]+(?=[^\s#&();|])/y);
    return token('redirect', readWord(scanner, true));
  }
  if (dialect === 'powershell' && (scanner.peek() === '(' || (first && scanner.sees(CALL_OPERATOR)))) {
    return token('word', readFirstWord(scanner, true));
  }
  if (dialect !== 'fish' && scanner.sees(/\(\(/y)) {
    skipArithmetic(scanner);
    return token('word', {live: true});
  }
  if (scanner.take(dialect === 'fish' ? FISH_OPERATOR : OPERATOR)) return token('operator');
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
