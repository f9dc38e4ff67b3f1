import {headOf, widthOf} from '../../text/width.ts';
import type {Preview} from './screen.ts';
import {type Line, lineWidth, type Span, shown, span} from './spans.ts';
import {glyph} from './theme.ts';

const INDENT = 2;

/** For a command that is at hand only as a line. It wraps with no continuation marks, as a break may fall inside quotes. */
export function linePreview(line: string, columns: number, label = 'Command'): Preview {
  const words = line.split(' ').map((word) => span(word));
  return {label, lines: (most) => commandLines(words, columns, most, '')};
}

/**
 * Words as a command that wraps, with the shell's continuation mark so that it can be copied off the screen.
 * Where it needs more than `most` lines, the middle is left out and the page says so.
 */
export function commandLines(words: readonly Span[], columns: number, most: number, continuation = '\\'): Line[] {
  const lines = wrapWords(words, Math.max(columns, INDENT + 6), continuation);
  if (lines.length <= most) return lines;
  if (most < 3)
    return [
      ...lines.slice(0, most - 1),
      [span(most > 1 ? '  ' : '$ ', 'faint'), ...unwrapped(lines.slice(most - 1, most + 1))],
    ];
  const hidden = span(`  ${glyph('more')} ${lines.length - most + 1} more lines; F1 shows the whole command`, 'faint');
  return [...lines.slice(0, most - 2), [hidden], ...lines.slice(-1)];
}

/** Too wide on purpose: the row is then cut with an ellipsis. */
const unwrapped = (lines: Line[]) =>
  lines.flatMap((line) => line.slice(1).map((part) => (part.style === 'faint' ? span(' ') : part)));

function wrapWords(words: readonly Span[], columns: number, continuation: string): Line[] {
  let line: Line = [span('$ ', 'faint')];
  let used = INDENT;
  const lines = [line];
  const startLine = (indent: number) => {
    line = [span(' '.repeat(indent))];
    lines.push(line);
    used = indent;
  };
  for (const [index, word] of words.entries()) {
    let text = shown(word.text);
    const mark = index < words.length - 1 ? continuation.length + 1 : 0;
    if (index > 0 && used + 1 + widthOf(headOf(text, columns)) + mark > columns) {
      line.push(span(` ${continuation}`, 'faint'));
      startLine(INDENT);
    } else if (index > 0) {
      line.push(span(' '));
      used++;
    }
    for (let head = headOf(text, columns - used - mark); ; head = headOf(text, columns - used - mark)) {
      line.push(span(head, word.style));
      text = text.slice(head.length || 1);
      if (!text) break;
      startLine(0);
    }
    used += lineWidth(line.slice(-1));
  }
  return lines;
}
