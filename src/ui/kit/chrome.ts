import type {Notice, Page} from './screen.ts';
import {type Line, lineWidth, paragraphs, span, spread} from './spans.ts';
import {glyph} from './theme.ts';

export function titleLine({title, aside}: Page, columns: number): Line {
  return spread(title, aside ? [span(` ${aside}`, 'faint')] : [], columns);
}

export function ruleLine(label: string, columns: number): Line {
  const start = span(label ? `${glyph('rule').repeat(2)} ${label} ` : '', 'faint');
  return [span(start.text + glyph('rule').repeat(Math.max(0, columns - lineWidth([start]))), 'faint')];
}

/** Says where to read on when the text is longer than its pane. */
export function detailLines(detail: Page['detail'], height: number, columns: number): Line[] {
  const lines = detail?.(height + 1) ?? [];
  if (lines.length <= height || height === 0) return lines;
  return [...lines.slice(0, height - 1), spread(lines[height - 1] ?? [], [span('F1 more', 'key')], columns)];
}

const NOTICE_MARKS = {error: '! ', warning: '? '};
const MOST_NOTICE_ROWS = 2;

export function noticeLines(notice: Notice | undefined, columns: number): Line[] {
  if (!notice) return [];
  const mark = notice.tone ? NOTICE_MARKS[notice.tone] : '';
  return paragraphs(mark + notice.text.replaceAll('\n', '\\n'), columns, notice.tone, MOST_NOTICE_ROWS);
}
