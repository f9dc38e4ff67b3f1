import {onceFor} from '../../system/once-for.ts';
import type {Listing} from './screen.ts';
import {type Line, span} from './spans.ts';

interface Grouped {
  group?: string;
}

/** A listing of `rows` with a heading wherever the group changes. */
export function withHeadings<Row extends Grouped>(
  rows: readonly Row[],
  listing: Listing,
  heading: (row: Row) => Line = ({group}) => [span(group ?? '', 'heading')],
): Listing {
  const {lines, lineOfRow} = outline(rows);
  return {
    ...listing,
    count: lines.length,
    focus: lineOfRow[listing.focus] ?? 0,
    itemAt: (index) => ((lines[index] ?? -1) < 0 ? undefined : lines[index]),
    row(index) {
      const line = lines[index] ?? 0;
      return line < 0 ? heading(rows[-line - 1] as Row) : listing.row(line);
    },
  };
}

/** For each line of the list, the row that it shows, or the heading before that row as its negative less one. */
const outline = onceFor((rows: readonly Grouped[]) => {
  const lines: number[] = [];
  const lineOfRow = rows.map(({group}, index) => {
    if (group !== rows[index - 1]?.group) lines.push(-index - 1);
    return lines.push(index) - 1;
  });
  return {lines, lineOfRow};
});
