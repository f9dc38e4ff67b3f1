import {type Dialect, rulesOf} from './dialect.ts';
import type {Token} from './lexer.ts';
import {
  commandOf,
  type LineCommand,
  offsetOf,
  type Segment,
  segmentAt,
  textAround,
  type WrapperLength,
} from './line.ts';
import type {Span} from './scanner.ts';
import type {ShellWord} from './split.ts';

/** The text of each alias. A name without a text is a builtin that hides a program, as nushell's ls does. */
export type Aliases = ReadonlyMap<string, string | undefined>;

/** An alias that gave a command its first words, with the rest of the line as it was typed. */
export interface TypedAlias {
  before: string;
  typed: string;
  after: string;
  words: ShellWord[];
}

/** The part of a line that aliases have replaced. */
interface Expansion extends Span {
  typed: string;
}

/** Reads the list that a widget sends: `NAME=TEXT` or `NAME`, each ended by NUL. */
export function parseAliases(list: string): Aliases {
  const entries = list.split('\0').slice(0, -1);
  return new Map(
    entries.map((entry) => entry.split(/=(.*)/s, 2) as [string, string?]).map(([name, text]) => [name, text]),
  );
}

/** As `commandAt`, with the aliases at the start of the command expanded as the shell would expand them. */
export function commandBehindAliases(
  typedLine: string,
  aliases: Aliases,
  dialect: Dialect,
  wrapperLength: WrapperLength,
  cursor?: number,
): LineCommand & {alias?: TypedAlias} {
  const {line, offset, expansion, used} = expand(typedLine, aliases, dialect, offsetOf(cursor, typedLine));
  const segment = segmentAt(line, dialect, wrapperLength, offset);
  const command = commandOf(segment, line);
  const [tool] = command.words;
  const isBuiltin = tool !== undefined && used.has(tool.typed) && aliases.get(tool.typed) === undefined;
  // When the expanded line runs, the shell must not take this name for the alias or the builtin again.
  if (tool && used.has(tool.typed)) tool.typed = rulesOf(dialect).quoting.bypassAlias(tool.typed);
  if (!expansion || isBuiltin) return command;

  const typedBefore = line.slice(0, expansion.start);
  const words = command.words.slice(0, segment.words.filter(({start}) => start < expansion.end).length);
  if (words.length === 0) {
    return {...command, before: typedBefore + expansion.typed + command.before.slice(expansion.end)};
  }
  const {after} = textAround(
    {start: expansion.end, end: Math.max(expansion.end, segment.words.at(-1)?.end ?? 0)},
    segment,
    line,
  );
  return {...command, alias: {before: typedBefore, typed: expansion.typed, after, words}};
}

function expand(typedLine: string, aliases: Aliases, dialect: Dialect, typedOffset: number | undefined) {
  let [line, offset] = [typedLine, typedOffset];
  let expansion: Expansion | undefined;
  // As in the shells, an alias is not expanded inside its own text.
  const used = new Set<string>();
  for (;;) {
    const nameOf = ({start, end}: Span) => line.slice(start, end);
    const word = aliasPositions(segmentAt(line, dialect, onlyTime, offset), line, expansion).find(
      (token) => aliases.has(nameOf(token)) && !used.has(nameOf(token)),
    );
    if (!word) return {line, offset, expansion, used};
    used.add(nameOf(word));
    const text = aliases.get(nameOf(word));
    if (text === undefined) continue;
    const {start, end, typed} = expansion ?? {start: word.start, end: word.start, typed: ''};
    offset = Math.max(end, word.end) + text.length - nameOf(word).length;
    expansion = {start, end: offset, typed: typed + line.slice(end, word.end)};
    line = line.slice(0, word.start) + text + line.slice(word.end);
  }
}

/** `time` is a keyword of the shells, so an alias may follow it. None may follow a program such as sudo. */
const onlyTime: WrapperLength = (program) => (program === 'time' ? 0 : undefined);

/** The command's first word, and the word after an alias that ends in a blank, as `alias sudo='sudo '` does. */
function aliasPositions({words}: Segment, line: string, expansion: Expansion | undefined): Token[] {
  const next =
    expansion && /[ \t]/.test(line.charAt(expansion.end - 1)) && words.find(({start}) => start >= expansion.end);
  return [...words.slice(0, 1), ...(next ? [next] : [])];
}
