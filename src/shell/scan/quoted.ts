import type {Dialect} from '../dialect.ts';
import {SH_NEWLINE} from '../quoting/escapes.ts';
import {readExpansion} from './expansion.ts';
import type {Scanner} from './scanner.ts';
import {codePoint, ESCAPE, unescapeAll, unescapeOne} from './unescape.ts';
import type {Word} from './word.ts';

/** What a backslash escapes between double quotes. */
const WEAK_ESCAPE: Partial<Record<Dialect, RegExp>> = {fish: /\\[\n"$\\]/y, tcsh: /\\[\n!]/y, powershell: /`[\s\S]/y};
const STRONG_ESCAPE: Partial<Record<Dialect, RegExp>> = {fish: /\\['\\]/y, tcsh: /\\[\n!]/y};
const FISH_ESCAPE = new RegExp(ESCAPE, 'y');

/** Adds the quoted string or the escape at the position to `word`. False where there is none. */
export function readQuoted(scanner: Scanner, word: Word): boolean {
  const {dialect} = scanner;
  const powershell = dialect === 'powershell';
  const hasDollarQuotes = !powershell && dialect !== 'fish';
  if (scanner.peek() === (powershell ? '`' : '\\') && scanner.peek(1)) word.text += readEscape(scanner);
  else if (hasDollarQuotes && scanner.take(/\$'/y)) word.text += readDollarQuoted(scanner);
  else if (scanner.take(powershell ? /['\u2018-\u201b]/y : /'/y)) readSingleQuoted(scanner, word);
  else if (scanner.take(powershell ? /["\u201c-\u201e]/y : dialect === 'bash' ? /\$?"/y : /"/y)) {
    readDoubleQuoted(scanner, word);
  } else return false;
  return true;
}

function readEscape(scanner: Scanner): string {
  if (scanner.take(/[\\`]\n/y)) return '';
  if (scanner.dialect === 'fish') {
    const found = scanner.take(FISH_ESCAPE) ?? '';
    return unescapeOne(found) ?? found.slice(1);
  }
  scanner.next();
  if (scanner.dialect !== 'powershell') return scanner.next();
  const code = scanner.take(/u\{[\da-fA-F]{1,6}\}/y);
  if (code) return codePoint(Number.parseInt(code.slice(2), 16));
  const character = scanner.next();
  return (/[0a-z]/.test(character) && unescapeOne(`\\${character}`)) || character;
}

function readDollarQuoted(scanner: Scanner): string {
  const start = scanner.at;
  while (scanner.peek() !== "'") {
    if (scanner.done) scanner.unclosed("$'");
    if (scanner.next() === '\\') scanner.next();
  }
  const inside = scanner.since(start);
  scanner.next();
  return unescapeAll(inside);
}

function readSingleQuoted(scanner: Scanner, word: Word): void {
  const {dialect} = scanner;
  const escaped = STRONG_ESCAPE[dialect];
  while (!closes(scanner, /'/y, /['\u2018-\u201b]/y)) {
    if (scanner.done) scanner.unclosed("'");
    if (dialect === 'tcsh' && scanner.sees(/![^\s'=(]/y)) word.live = true;
    if (escaped && scanner.sees(escaped)) scanner.next();
    word.text += scanner.take(/[^!'\\\u2018-\u201b]+/y) ?? scanner.next();
  }
}

function readDoubleQuoted(scanner: Scanner, word: Word): void {
  const {dialect} = scanner;
  const escaped = WEAK_ESCAPE[dialect] ?? /\\[\n"$\\`]/y;
  while (!closes(scanner, /"/y, /["\u201c-\u201e]/y)) {
    if (scanner.done) scanner.unclosed('"');
    const text = scanner.sees(escaped) ? readEscape(scanner) : readConstant(scanner);
    if (text !== undefined) word.text += text;
    else if (!readExpansion(scanner, word, true)) word.text += scanner.take(/[\w ./-]+/y) ?? scanner.next();
  }
}

/** Takes the closing quote. PowerShell doubles one to mean it as text: then the second is left to be read. */
function closes(scanner: Scanner, quote: RegExp, powershellQuote: RegExp): boolean {
  if (scanner.dialect !== 'powershell') return scanner.take(quote) !== undefined;
  return scanner.take(powershellQuote) !== undefined && !scanner.sees(powershellQuote);
}

/** The expansions that stand in for escapes in sh and tcsh. Their value is fixed, so they count as text. */
function readConstant(scanner: Scanner): string | undefined {
  const {dialect, source, at} = scanner;
  if (dialect === 'sh' && source.startsWith(SH_NEWLINE, at)) {
    scanner.at += SH_NEWLINE.length;
    return '\n';
  }
  if (dialect !== 'sh' && dialect !== 'tcsh') return undefined;
  const call = scanner.sees(dialect === 'sh' ? /\$\(printf '[^'-][^']*'\)/y : /`printf '(?:\\[23][0-7]{2})+'`/y);
  if (!call) return undefined;
  const format = call.slice(call.indexOf("'") + 1, call.lastIndexOf("'"));
  if (/[%\\]/.test(format.replace(/%%|\\[0-7nrt\\]/g, ''))) return undefined;
  const text = unescapeAll(format.replaceAll('%%', '%'));
  if (text.endsWith('\n')) return undefined;
  scanner.at += call.length;
  return text;
}
