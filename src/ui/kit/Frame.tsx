import {Box} from 'ink';
import type {Size} from '../../terminal/terminal.ts';
import {detailLines, noticeLines, ruleLine, titleLine} from './chrome.ts';
import {footerLine} from './keymap.ts';
import {List, type Scroll} from './List.tsx';
import {layOut, mostPreviewRows} from './layout.ts';
import {Rows} from './Rows.tsx';
import type {Page} from './screen.ts';

export function Frame({page, size, scroll}: {page: Page; size: Size; scroll: Scroll}) {
  const {columns} = size;
  const preview = page.preview?.lines(mostPreviewRows(size)) ?? [];
  const notice = noticeLines(page.notice, columns);
  const heights = layOut(page, size, preview.length, notice.length);
  const fitted = heights.preview < preview.length ? (page.preview?.lines(heights.preview) ?? []) : preview;
  return (
    <Box flexDirection="column" width={columns}>
      <Rows lines={[titleLine(page, columns)]} height={heights.title} columns={columns} />
      <Rows
        lines={detailLines((most) => page.intro?.slice(0, most) ?? [], heights.intro, columns)}
        height={heights.intro}
        columns={columns}
      />
      <Rows lines={[page.input ?? []]} height={heights.input} columns={columns} />
      <List listing={page.list} scroll={scroll} height={heights.list} columns={columns} />
      <Rows lines={[ruleLine('', columns)]} height={heights.detailRule} columns={columns} />
      <Rows lines={detailLines(page.detail, heights.detail, columns)} height={heights.detail} columns={columns} />
      <Rows lines={[ruleLine(page.preview?.label ?? '', columns)]} height={heights.previewRule} columns={columns} />
      <Rows lines={fitted} height={heights.preview} columns={columns} />
      <Rows lines={notice} height={heights.notice} columns={columns} />
      <Rows lines={[footerLine(page.keys, columns)]} height={heights.footer} columns={columns} />
    </Box>
  );
}
