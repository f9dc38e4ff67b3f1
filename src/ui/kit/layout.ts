import type {Size} from '../../terminal/terminal.ts';
import type {Page} from './screen.ts';

const PARTS = [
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

export type Heights = Record<(typeof PARTS)[number], number>;

export const mostPreviewRows = ({rows}: Size) => Math.max(1, Math.floor(rows / 4));

/** Shares out the rows, the most needed first, so that any height down to one row shows something of use. */
export function layOut(page: Page, size: Size, previewRows: number, noticeRows: number): Heights {
  const heights = Object.fromEntries(PARTS.map((part) => [part, 0])) as Heights;
  const detailRows = page.detail ? Math.max(3, Math.floor(size.rows / 7)) : 0;
  const introRows = page.intro?.length ?? 0;
  const claims: [keyof Heights, number][] = [
    ['preview', Math.min(1, previewRows)],
    ['list', 1],
    ['input', page.input ? 1 : 0],
    ['intro', Math.min(1, introRows)],
    ['footer', 1],
    ['notice', 1],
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
export function scrolled(top: number, focus: number, count: number, height: number): number {
  const margin = height > 2 ? 1 : 0;
  const followed = Math.min(Math.max(top, focus + margin + 1 - height), focus - margin);
  return Math.max(0, Math.min(followed, count - height));
}
