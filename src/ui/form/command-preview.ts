import type {Feed, Invocation, Token} from '../../command/draft.ts';
import {startsWithDash} from '../../command/flag-table.ts';
import {linePrefix, type Writing, withAlias, writtenToken} from '../../command/line.ts';
import {planOf} from '../../command/plan.ts';
import {belongsTo} from '../../command/tokens.ts';
import {rulesOf} from '../../shell/dialect.ts';
import {reasonOf} from '../../system/error.ts';
import {onceFor} from '../../system/once-for.ts';
import {commandLines} from '../kit/preview.ts';
import type {Preview} from '../kit/screen.ts';
import {dotted, type Span, span} from '../kit/spans.ts';
import {glyph, theme} from '../kit/theme.ts';

/** How many words of a long list to keep, tried in turn until the command fits. */
const KEPT_WORDS = [40, 20, 12, 8, 5, 3, 2];
/** The pane has no room for more of one word, and quoting a huge one would slow every key. */
const LONGEST_WORD = 2000;

/** The command, coloured by role, with the words of `picked` standing out. */
export function previewOf(invocation: Invocation, chosen: Writing, columns: number, picked?: unknown): Preview {
  const {count, tokens: run, feed} = firstRunOf(invocation);
  const {tokens, writing} = withAlias(run, {...chosen, masked: true, ascii: !theme.unicode});
  const tail = tokens.slice(tokens.length - invocation.tail.length);
  const tailText = tail
    .slice(0, columns)
    .map((token) => writtenToken({...token, text: token.text.slice(0, columns)}, writing))
    .join(' ');
  const {continuation} = rulesOf(writing.dialect).quoting;
  const words = (kept: number, longest: number): Span[] => {
    const wordOf = (token: Token) => {
      const isPicked = picked !== undefined && (token.role === 'tail' ? picked === 'tail' : belongsTo(token, picked));
      const cut =
        token.text.length > longest ? {...token, typed: undefined, text: token.text.slice(0, longest)} : token;
      return span(writtenToken(cut, writing) + (cut === token ? '' : glyph('more')), isPicked ? 'picked' : token.role);
    };
    const around = (text = '') => (text.trim() ? [span(text.trim(), 'faint')] : []);
    return [...around(prefixOf(feed, kept, writing)), ...shortened(tokens, kept, wordOf), ...around(writing.after)];
  };
  return {
    label: dotted([
      count > 1 ? `First of ${count} runs` : 'Command',
      tail.length > 0 && `tail, untouched: ${tailText}`,
    ]),
    lines(most) {
      if (most === Infinity) return commandLines(words(Infinity, Infinity), columns, most, continuation);
      // A word and its space take two columns at least, so with more options than that no shortening helps.
      const mayFit = tokens.filter(isOption).length * 2 <= most * columns;
      for (const kept of mayFit ? KEPT_WORDS : []) {
        const lines = commandLines(words(kept, LONGEST_WORD), columns, Infinity, continuation);
        if (lines.length <= most) return lines;
      }
      return commandLines(words(2, LONGEST_WORD), columns, most, continuation);
    },
  };
}

export const firstRunOf = onceFor((invocation: Invocation) => {
  const plan = planOf(invocation);
  return {count: plan.count, tokens: plan.run(0), feed: plan.feed};
});

const moreWords = (count: number) => `[${glyph('more')} ${count} more]`;

const isOption = ({role, text}: Token) => role === 'flag' || (role === 'free' && startsWithDash(text));

/** Leaves out the middle of each long run of operands or free words, and of the tail. Options are never left out. */
function shortened(tokens: readonly Token[], kept: number, wordOf: (token: Token) => Span): Span[] {
  const words: Span[] = [];
  for (let start = 0; start < tokens.length; ) {
    const first = tokens[start] as Token;
    const continues = (token?: Token) => token?.role === first.role && !isOption(token);
    let end = start + 1;
    while (!isOption(first) && continues(tokens[end])) end++;
    const left = end - start - kept;
    const head = tokens.slice(start, left > 1 ? start + kept - 1 : end);
    for (const token of head) words.push(wordOf(token));
    if (left > 1) words.push(span(moreWords(left), 'faint'), wordOf(tokens[end - 1] as Token));
    start = end;
  }
  return words;
}

function prefixOf(feed: Feed | undefined, kept: number, writing: Writing): string {
  try {
    const left = (feed?.names.length ?? 0) - kept;
    const prefix = linePrefix(feed && {...feed, names: feed.names.slice(0, kept)}, writing);
    return left > 0 ? prefix.replace(/ \| (?!.* \| )/s, ` ${moreWords(left)} | `) : prefix;
  } catch (error) {
    return `[${reasonOf(error)}]`;
  }
}
