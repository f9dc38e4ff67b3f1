import {visible} from '../../text/visible.ts';
import {widthOf} from '../../text/width.ts';
import {padTo, wrap} from '../../text/wrap.ts';

const PAGE_COLUMNS = 80;
const WIDEST_LABEL = 30;

/** Labels with their texts beside them, as in a tool's help. */
export function columns(rows: readonly (readonly [label: string, text: string])[], indent = '  '): string {
  const labels = rows.map(([label]) => indent + visible(label));
  const width = labels.map(widthOf).reduce((most, each) => (each > WIDEST_LABEL ? most : Math.max(most, each)), 0) + 2;
  const lines = rows.flatMap(([, text], index) => {
    const label = labels[index] ?? '';
    const texts = wrap(visible(text), PAGE_COLUMNS - width);
    if (widthOf(label) > width - 2 && text) texts.unshift('');
    return texts.map((line, at) => (padTo(at === 0 ? label : '', width) + line).trimEnd());
  });
  return lines.join('\n');
}
