import type {Size} from '../../terminal/terminal.ts';
import {widthOf} from '../../text/width.ts';
import {withHeadings} from '../kit/grouped.ts';
import {inputLine} from '../kit/input-line.ts';
import type {Binding} from '../kit/keymap.ts';
import type {Listing, Page} from '../kit/screen.ts';
import {clip, type Line, padded, paragraphs, pointer, span, spread} from '../kit/spans.ts';
import type {ChooserState, Choosing, Entry} from './model.ts';

/** Labels are measured among the first rows only, as there may be thousands. */
const MEASURED_ROWS = 100;
const MEASURED_MATCHES = 12;

/** A command line as a label takes the whole row. */
const hasNoColumns = ({aside, note, description}: Entry<unknown>) => aside && !description && !note;

export function chooserPage<Value>(
  choosing: Choosing<Value, string>,
  {finder, query, matches, focus, notice}: ChooserState<Value>,
  keys: Binding[],
  {columns}: Size,
): Page {
  const focused = matches[focus];
  const {listed: entries} = finder;
  const measured = query?.text ? matches.slice(0, MEASURED_MATCHES) : entries.slice(0, MEASURED_ROWS);
  const longest = Math.max(0, ...measured.map((entry) => (hasNoColumns(entry) ? 0 : widthOf(entry.label))));
  const labelColumns = Math.min(longest, Math.floor(columns * (choosing.hotkeys ? 0.6 : 0.55)));
  const showsKeys = Boolean(choosing.hotkeys) && entries.some(({key}) => key);
  const listing: Listing = {
    count: matches.length,
    focus,
    empty: query?.text ? (finder.isLoaded ? 'Nothing matches.' : '') : choosing.empty,
    row: (index) => entryLine(matches[index] as Entry<Value>, index === focus, showsKeys, labelColumns, columns),
  };
  const help = focused?.help ?? '';
  const look = {
    prompt: '>',
    placeholder: choosing.placeholder ?? 'type to search',
    note: String(matches.length),
  };
  return {
    title: [span(choosing.title, 'title')],
    aside: choosing.aside,
    intro: choosing.intro ? [...paragraphs(choosing.intro, columns), []] : undefined,
    input: query && inputLine(query, look, columns),
    list: query?.text ? listing : withHeadings(matches, listing),
    detail: entries.some((entry) => entry.help) ? (most) => paragraphs(help, columns, undefined, most) : undefined,
    preview: focused?.preview?.(columns),
    notice,
    keys,
  };
}

function entryLine(
  entry: Entry<unknown>,
  focused: boolean,
  hotkeys: boolean,
  labelColumns: number,
  columns: number,
): Line {
  const note = entry.unavailable ? `(${entry.unavailable})` : (entry.note ?? entry.description ?? '');
  const label = [span(entry.label, focused ? 'focus' : entry.unavailable ? 'faint' : undefined)];
  const right = entry.aside ? [span(` ${entry.aside}`, 'faint')] : [];
  if (hasNoColumns(entry)) return spread([pointer(focused), ...label], right, columns);
  const left = [
    pointer(focused),
    ...(hotkeys ? [span((entry.key ?? '').padEnd(3), entry.unavailable ? 'faint' : 'key')] : []),
    ...padded(clip(label, Math.max(labelColumns, columns - Math.min(note.length, 20) - 8)), labelColumns),
    span(note && `  ${note}`, 'faint'),
  ];
  return spread(left, right, columns);
}
