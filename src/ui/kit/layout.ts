import type {Size} from '../../terminal/terminal.ts';
import {footerLine, keyHint} from './keymap.ts';
import type {Listing, Notice, Page} from './screen.ts';
import {type Line, lineWidth, paragraphs, span, spread} from './spans.ts';
import {glyph} from './theme.ts';

const PANES = [
  'title',
  'intro',
  'input',
  'list',
  'detailRule',
  'detail',
  'previewRule',
  'preview',
  'notice',
  'footer',
] as const;

type PaneName = (typeof PANES)[number];
type Heights = Record<PaneName, number>;

export interface Pane {
  name: PaneName;
  height: number;
  /** Missing lines are drawn blank, and lines beyond the height are left out. */
  lines: readonly Line[];
}

export interface Layout {
  panes: Pane[];
  /** The first line of the list that is in view. */
  top: number;
}

/** Fits a page to the terminal. The list scrolls on from `lastTop`, the `top` of the frame before. */
export function layOut(page: Page, size: Size, lastTop = 0): Layout {
  const {columns} = size;
  const preview = page.preview?.lines(Math.max(1, Math.floor(size.rows / 4))) ?? [];
  const notice = noticeLines(page.notice, columns);
  const heights = heightsOf(page, size, preview.length, notice.length);
  const top = scrolled(lastTop, page.list, heights.list);
  const lines: Record<PaneName, Line[]> = {
    title: [spread(page.title, page.aside ? [span(` ${page.aside}`, 'faint')] : [], columns)],
    intro: linesWithin((most) => page.intro?.slice(0, most) ?? [], heights.intro, columns),
    input: [page.input ?? []],
    list: listLines(page.list, top, heights.list),
    detailRule: [ruleLine('', columns)],
    detail: linesWithin(page.detail, heights.detail, columns),
    previewRule: [ruleLine(page.preview?.label ?? '', columns, page.preview?.hints)],
    preview: heights.preview < preview.length ? (page.preview?.lines(heights.preview) ?? []) : preview,
    notice,
    footer: [footerLine(page.keys, columns)],
  };
  return {panes: PANES.map((name) => ({name, height: heights[name], lines: lines[name]})), top};
}

/** Shares out the rows, the most needed first, so that any height down to one row shows something of use. */
function heightsOf(page: Page, size: Size, previewRows: number, noticeRows: number): Heights {
  const heights = Object.fromEntries(PANES.map((name) => [name, 0])) as Heights;
  // A notice takes its first row from the help pane, so the list keeps its height when one appears.
  const detailRows = page.detail ? Math.max(3, Math.floor(size.rows / 7)) - Math.min(1, noticeRows) : 0;
  const introRows = page.intro?.length ?? 0;
  const claims: [keyof Heights, number][] = [
    ['preview', Math.min(1, previewRows)],
    ['list', 1],
    ['input', page.input ? 1 : 0],
    ['intro', Math.min(1, introRows)],
    ['footer', 1],
    ['notice', page.detail ? Math.min(1, noticeRows) : 1],
    ['title', 1],
    ['list', 3],
    ['preview', previewRows],
    ['notice', noticeRows],
    ['previewRule', Math.min(1, previewRows)],
    ['intro', introRows],
    ['list', 6],
    ['detail', detailRows],
    ['detailRule', Math.min(1, detailRows)],
    ['list', Infinity],
  ];
  let free = size.rows;
  for (const [part, wanted] of claims) {
    const granted = Math.max(0, Math.min(free, wanted - heights[part]));
    heights[part] += granted;
    free -= granted;
  }
  return heights;
}

/** The first row in view, moved no further than keeps the focus and a neighbour on each side visible. */
function scrolled(top: number, {focus, count}: Listing, height: number): number {
  const margin = height > 2 ? 1 : 0;
  const followed = Math.min(Math.max(top, focus + margin + 1 - height), focus - margin);
  return Math.max(0, Math.min(followed, count - height));
}

/** How far the focus has to move to reach the item on screen row `row`. Undefined where there is none. */
export function stepsToRow({list}: Page, {panes, top}: Layout, row: number): number | undefined {
  const index = panes.findIndex(({name}) => name === 'list');
  const offset = row - panes.slice(0, index).reduce((sum, {height}) => sum + height, 0);
  if (offset < 0 || offset >= Math.min(list.count, panes[index]?.height ?? 0)) return undefined;
  const {itemAt = (line) => line} = list;
  const item = itemAt(top + offset);
  return item === undefined ? undefined : item - (itemAt(list.focus) ?? -1);
}

function listLines(listing: Listing, top: number, height: number): Line[] {
  if (listing.count === 0) return [[span(`  ${listing.empty ?? ''}`, 'faint')]];
  return Array.from({length: Math.min(height, listing.count)}, (_, index) => listing.row(top + index));
}

function ruleLine(label: string, columns: number, hints: Line = []): Line {
  const rule = (length: number) => span(glyph('rule').repeat(Math.max(0, length)), 'faint');
  const start = label ? [rule(2), span(` ${label} `, 'faint')] : [];
  const wanted = hints.length > 0 ? [span(' '), ...hints, span(' '), rule(2)] : [];
  const end = lineWidth([...start, ...wanted]) < columns ? wanted : [];
  return [...start, rule(columns - lineWidth([...start, ...end])), ...end];
}

/** Text that is longer than its pane ends with a pointer to F1, which shows all of it. */
function linesWithin(text: Page['detail'], height: number, columns: number): Line[] {
  const lines = text?.(height + 1) ?? [];
  if (lines.length <= height || height === 0) return lines;
  return [
    ...lines.slice(0, height - 1),
    spread(lines[height - 1] ?? [], [span(`${keyHint('help')} more`, 'key')], columns),
  ];
}

const NOTICE_MARKS = {error: '! ', warning: '? '};
const MOST_NOTICE_ROWS = 2;

function noticeLines(notice: Notice | undefined, columns: number): Line[] {
  if (!notice) return [];
  const mark = notice.tone ? NOTICE_MARKS[notice.tone] : '';
  return paragraphs(mark + notice.text.replaceAll('\n', '\\n'), columns, notice.tone, MOST_NOTICE_ROWS);
}
