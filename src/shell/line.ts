import type {Dialect} from './dialect.ts';
import {readTokens, type Token} from './lexer.ts';
import {prefixLength, type WrapperLength} from './prefixes.ts';
import {Scanner, type Span} from './scanner.ts';
import {type ShellWord, toShellWord} from './split.ts';

/** `before`, the words as typed with spaces between them, and `after` mean the same as the line. */
export interface LineCommand {
  before: string;
  words: ShellWord[];
  after: string;
  /** Running the words alone would not do what the line says. */
  needsShell: boolean;
}

/** The tokens between two operators. */
interface Segment extends Span {
  tokens: Token[];
  /** The command's own words. */
  words: Token[];
  /** It is syntax in which no command can stand: `for x in a b`, `done`, a `case` pattern. */
  closed: boolean;
}

const NO_COMMAND = /^(?:\[\[|\(\(.*|\}|case|done|end|esac|fi|for|foreach|function|select|switch)$/s;

/** The simple command under `cursor`, a count of code points, or else the first. Nothing is evaluated. */
export function commandAt(line: string, dialect: Dialect, wrapperLength: WrapperLength, cursor?: number): LineCommand {
  const offset = cursor === undefined ? undefined : [...line].slice(0, Math.max(0, cursor)).join('').length;
  const {before, words, after} = locate(line, dialect, wrapperLength, offset);
  return {before, words, after, needsShell: words.some((word) => word.live) || /\S/.test(before + after)};
}

function locate(
  line: string,
  dialect: Dialect,
  wrapperLength: WrapperLength,
  offset: number | undefined,
): Omit<LineCommand, 'needsShell'> {
  const tokens = readTokens(new Scanner(line, dialect), []);
  if (offset !== undefined) {
    const inner = tokens.flatMap((token) => token.commands).find(({start, end}) => start <= offset && offset <= end);
    if (inner) {
      const {before, words, after} = locate(
        line.slice(inner.start, inner.end),
        dialect,
        wrapperLength,
        offset - inner.start,
      );
      return {before: line.slice(0, inner.start) + before, words, after: after + line.slice(inner.end)};
    }
  }
  const segment = choose(segmentsOf(tokens, line, dialect, wrapperLength), offset);
  const [first, last] = [segment?.words[0], segment?.words.at(-1)];
  if (!segment || !first || !last) return roomFor(segment, line);

  const moved = segment.tokens
    .filter(({kind, start}) => kind === 'redirect' && start > first.start && start < last.start)
    .map(({start, end}) => ` ${line.slice(start, end)}`)
    .join('');
  const rest = line.slice(last.end);
  return {
    before: line.slice(0, first.start),
    words: segment.words.map((word) => toShellWord(word, line)),
    after: moved + (moved && /^[<>]/.test(rest) ? ' ' : '') + rest,
  };
}

function segmentsOf(tokens: Token[], line: string, dialect: Dialect, wrapperLength: WrapperLength): Segment[] {
  const segments: Segment[] = [];
  let from = 0;
  for (let to = 0; to <= tokens.length; to++) {
    const [opener, closer] = [tokens[from - 1], tokens[to]];
    if (closer && closer.kind !== 'operator') continue;
    const own = tokens.slice(from, to);
    const all = own.filter((token) => token.kind === 'word');
    const shellWords = all.map((word) => toShellWord(word, line));
    const skipped = prefixLength(shellWords, dialect, wrapperLength);
    const isFunctionName = closer?.text === '(' && tokens[to + 1]?.text === ')';
    const closed =
      isFunctionName ||
      NO_COMMAND.test(shellWords[skipped]?.typed ?? '') ||
      own.some((token) => token.kind === 'pattern') ||
      (all.length === 0 && (opener?.text === ')' || closer?.text === '('));
    const words = closed ? [] : all.slice(skipped);
    segments.push({start: opener?.end ?? 0, end: closer?.start ?? line.length, tokens: own, words, closed});
    from = to + 1;
  }
  return segments;
}

/** From syntax that holds no command, the cursor goes on to the next command, or else back to the last. */
function choose(segments: Segment[], offset: number | undefined): Segment | undefined {
  const commands = segments.filter((segment) => segment.words.length > 0);
  if (offset === undefined) return commands[0] ?? segments.find((segment) => !segment.closed);
  const under = segments.findLast((segment) => segment.start <= offset);
  if (!under?.closed) return under;
  return commands.find((segment) => segment.start > offset) ?? commands.at(-1);
}

/** Cuts the line where a command could be put in, with a space wherever it would touch a word or a comment. */
function roomFor(segment: Segment | undefined, line: string): Omit<LineCommand, 'needsShell'> {
  const comment = segment?.tokens.find((token) => token.kind === 'comment');
  const cut = comment?.start ?? segment?.end ?? line.length;
  const touches = segment?.tokens.some((token) => token.end === cut);
  return {before: line.slice(0, cut) + (touches ? ' ' : ''), words: [], after: (comment ? ' ' : '') + line.slice(cut)};
}
