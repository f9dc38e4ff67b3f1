import {type Dialect, rulesOf} from './dialect.ts';
import {readTokens, type Token} from './lexer.ts';
import {Scanner, type Span} from './scanner.ts';
import {type ShellWord, toShellWord} from './split.ts';

/** One command of a line. Joining `before`, the words as typed and `after` gives a line that means the same. */
export interface LineCommand {
  before: string;
  words: ShellWord[];
  after: string;
  /** Running the words alone would not do what the line says. */
  needsShell: boolean;
}

/** The tokens between two operators. */
export interface Segment extends Span {
  tokens: Token[];
  /** The command's own words. */
  words: Token[];
  /** It is syntax in which no command can stand: `for x in a b`, `done`, a `case` pattern. */
  isSyntaxOnly: boolean;
}

/** For a wrapper such as sudo, how many of its arguments are its own. Undefined for any other program. */
export type WrapperLength = (program: string, args: string[]) => number | undefined;

/** Keeps a line of thousands of wrappers from taking quadratic time. */
const MAX_WRAPPER_WORDS = 64;

const ASSIGNMENT = /^[A-Za-z_]\w*(?:\[[^\]]*\])?\+?=/;

const NO_COMMAND = /^(?:\[\[|\(\(.*|\}|case|done|end|esac|fi|for|foreach|function|select|switch)$/s;

/** The simple command under `cursor`, a count of code points, or else the first. Nothing is evaluated. */
export function commandAt(line: string, dialect: Dialect, wrapperLength: WrapperLength, cursor?: number): LineCommand {
  return commandOf(segmentAt(line, dialect, wrapperLength, offsetOf(cursor, line)), line);
}

/** A count of code points as an index into `line`. */
export function offsetOf(cursor: number | undefined, line: string): number | undefined {
  return cursor === undefined ? undefined : [...line].slice(0, Math.max(0, cursor)).join('').length;
}

/** Looks inside the substitution that holds `offset`, if one does. */
export function segmentAt(line: string, dialect: Dialect, wrapperLength: WrapperLength, offset?: number): Segment {
  const holdsOffset = ({start, end}: Span) => offset !== undefined && start <= offset && offset <= end;
  for (let range: Span = {start: 0, end: line.length}; ; ) {
    const scanner = new Scanner(line.slice(0, range.end), dialect);
    scanner.at = range.start;
    const tokens = readTokens(scanner, []);
    const inner = tokens.flatMap((token) => token.commands).find(holdsOffset);
    if (inner) range = inner;
    else {
      const skip = (words: ShellWord[]) => prefixLength(words, dialect, wrapperLength);
      const empty = {start: range.end, end: range.end, tokens: [], words: [], isSyntaxOnly: false};
      return segmentUnder(segmentsOf(tokens, line, range, skip), offset) ?? empty;
    }
  }
}

/** Splits the line around the segment's command. A redirection between its words is moved after them. */
export function commandOf(segment: Segment, line: string): LineCommand {
  const words = segment.words.map((word) => toShellWord(word, line));
  const [first, last] = [segment.words[0], segment.words.at(-1)];
  const {before, after} =
    first && last ? textAround({start: first.start, end: last.end}, segment, line) : gapForCommand(segment, line);
  return {before, words, after, needsShell: words.some((word) => word.live) || /\S/.test(before + after)};
}

/** The line before and after `span`. The redirections inside `span` join the part after it. */
export function textAround(span: Span, segment: Segment, line: string): {before: string; after: string} {
  const moved = segment.tokens
    .filter(({kind, start}) => kind === 'redirect' && start >= span.start && start < span.end)
    .map(({start, end}) => ` ${line.slice(start, end)}`)
    .join('');
  const rest = line.slice(span.end);
  return {before: line.slice(0, span.start), after: moved + (moved && /^[<>]/.test(rest) ? ' ' : '') + rest};
}

/** Cuts the line where a command could be put in, with a space wherever it would touch a word or a comment. */
function gapForCommand({tokens, end}: Segment, line: string): {before: string; after: string} {
  const comment = tokens.find((token) => token.kind === 'comment');
  const cut = comment?.start ?? end;
  const touches = tokens.some((token) => token.end === cut);
  return {before: line.slice(0, cut) + (touches ? ' ' : ''), after: (comment ? ' ' : '') + line.slice(cut)};
}

/** `skip` counts the words that come before a command's name. */
function segmentsOf(tokens: Token[], line: string, range: Span, skip: (words: ShellWord[]) => number): Segment[] {
  const segments: Segment[] = [];
  let from = 0;
  for (let to = 0; to <= tokens.length; to++) {
    const [opener, closer] = [tokens[from - 1], tokens[to]];
    if (closer && closer.kind !== 'operator') continue;
    const own = tokens.slice(from, to);
    const all = own.filter((token) => token.kind === 'word');
    const shellWords = all.map((word) => toShellWord(word, line));
    const skipped = skip(shellWords);
    const isFunctionName = closer?.text === '(' && tokens[to + 1]?.text === ')';
    const isSyntaxOnly =
      isFunctionName ||
      NO_COMMAND.test(shellWords[skipped]?.typed ?? '') ||
      own.some((token) => token.kind === 'pattern') ||
      (all.length === 0 && (opener?.text === ')' || closer?.text === '('));
    const words = isSyntaxOnly ? [] : all.slice(skipped);
    segments.push({
      start: opener?.end ?? range.start,
      end: closer?.start ?? range.end,
      tokens: own,
      words,
      isSyntaxOnly,
    });
    from = to + 1;
  }
  return segments;
}

/** How many of `words` come before the command: keywords, assignments, and wrappers with their options. */
function prefixLength(words: readonly ShellWord[], dialect: Dialect, wrapperLength: WrapperLength): number {
  const keyword = rulesOf(dialect).syntax.commandPrefix;
  const texts = words.map(({text}) => text);
  let at = 0;
  let lastWrapper: number | undefined;
  for (let word = words[at]; word; word = words[at]) {
    const afterWrapper = lastWrapper !== undefined;
    if (keyword?.test(word.typed) || ASSIGNMENT.test(afterWrapper ? word.text : word.typed)) at++;
    else if (word.typed === 'function' && words[at + 2]?.typed === '{') at += 3;
    else {
      const own = wrapperLength(word.text, texts.slice(at + 1, at + 1 + MAX_WRAPPER_WORDS));
      if (own === undefined) return at;
      lastWrapper = at;
      at += 1 + own;
    }
  }
  // With nothing to run, the wrapper is the command: `sudo -l`, `env`.
  return lastWrapper ?? words.length;
}

/** The segment under the cursor. Where that can hold no command, the next command is taken, or else the last. */
function segmentUnder(segments: Segment[], offset: number | undefined): Segment | undefined {
  const commands = segments.filter((segment) => segment.words.length > 0);
  if (offset === undefined) return commands[0] ?? segments.find((segment) => !segment.isSyntaxOnly);
  const under = segments.findLast((segment) => segment.start <= offset);
  if (!under?.isSyntaxOnly) return under;
  return commands.find((segment) => segment.start > offset) ?? commands.at(-1);
}
