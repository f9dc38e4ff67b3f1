import {nameTest} from '../../files/wildcards.ts';
import type {ListedHost} from '../../hosts/inventory/connection.ts';
import {distinct, type Offer, summaryOf, THIS_MACHINE, typedOffer} from '../../hosts/offers.ts';
import type {HostBook} from '../../hosts/select.ts';
import {reasonOf} from '../../system/error.ts';
import type {Size} from '../../terminal/terminal.ts';
import {widthOf} from '../../text/width.ts';
import {withHeadings} from '../kit/grouped.ts';
import {editInput, type Input, inputOf} from '../kit/input.ts';
import {inputLine} from '../kit/input-line.ts';
import {actionOf, type Binding, MOVE_KEYS, moved} from '../kit/keymap.ts';
import {done, type Listing, type Notice, type Page, type Screen} from '../kit/screen.ts';
import {clip, padded, paragraphs, pointer, span} from '../kit/spans.ts';

export interface HostPickerState {
  query: Input;
  rows: readonly Offer[];
  /** The last row, where the query is not on the list. */
  typed?: Offer;
  focus: number;
  marks: ReadonlyMap<string, ListedHost>;
  notice?: Notice;
}

export const hostPickerState = (rows: readonly Offer[]): HostPickerState => ({
  query: inputOf(),
  rows,
  focus: 0,
  marks: new Map(),
});

const keymap = ({query}: HostPickerState): Binding[] => [
  {keys: ['enter'], action: 'accept', help: 'Use the marked hosts, else the focused row', footer: 'Use'},
  {keys: ['tab'], action: 'mark', help: 'Mark or unmark a host, or all hosts of a group', footer: 'Mark'},
  {keys: ['ctrl-a'], action: 'markAll', help: 'Mark all matches', footer: 'All'},
  {keys: ['escape'], action: 'escape', help: 'Clear the filter, else go back', footer: query.text ? 'Clear' : 'Back'},
  ...MOVE_KEYS,
];

/** Gives the hosts, none for this machine, with the state to come back to where they cannot be used. */
export function hostPicker(
  offers: readonly Offer[],
  book: HostBook,
): Screen<HostPickerState, {hosts: ListedHost[]; state: HostPickerState} | undefined> {
  const filtered = (state: HostPickerState, query: Input): HostPickerState =>
    query.text === state.query.text
      ? {...state, query}
      : {query, marks: state.marks, focus: 0, ...rowsFor(query.text.trim(), offers, book)};
  return {
    view: hostsPage,
    update(state, key, size) {
      const {rows, query} = state;
      const action = actionOf(keymap(state), key);
      const focus = moved(state.focus, rows.length, action, size.rows);
      if (focus !== undefined) return {...state, focus};
      switch (action) {
        case 'accept': {
          const hosts = answerOf(state);
          return hosts ? done({hosts: distinct(hosts), state}) : state;
        }
        case 'mark':
          return {
            ...withToggled(state, rows.slice(state.focus, state.focus + 1)),
            focus: Math.max(0, Math.min(state.focus + 1, rows.length - (state.typed ? 2 : 1))),
          };
        case 'markAll':
          return withToggled(state, rows.length > 1 ? rows.filter((row) => row !== state.typed) : rows);
        case 'escape':
          return query.text ? filtered(state, inputOf()) : done(undefined);
        default:
          return filtered(state, editInput(query, key));
      }
    },
  };
}

/** Plain matching, as a near miss would be another machine. */
function rowsFor(text: string, offers: readonly Offer[], book: HostBook) {
  if (!text) return {rows: offers};
  const lower = text.toLowerCase();
  const hasWildcard = /[*?]/.test(text);
  const matches = hasWildcard ? nameTest(lower) : (name: string) => name.includes(lower);
  const exact = offers.filter(({name}) => name === text);
  const rows = [...exact, ...offers.filter(({name}) => name !== text && matches(name.toLowerCase()))];
  if (exact.length > 0 || hasWildcard) return {rows};
  try {
    const typed = typedOffer(text, book);
    return typed.hosts.length > 0 ? {rows: [...rows, typed], typed} : {rows};
  } catch (error) {
    return {rows, notice: rows.length > 0 ? undefined : {text: reasonOf(error), tone: 'warning' as const}};
  }
}

const answerOf = ({rows, focus, marks}: HostPickerState) => (marks.size > 0 ? [...marks.values()] : rows[focus]?.hosts);

/** Marks the hosts of `rows`, or unmarks them where they all are marked. */
function withToggled(state: HostPickerState, rows: readonly Offer[]): HostPickerState {
  const hosts = rows.flatMap((row) => row.hosts);
  const unmarks = hosts.every(({name}) => state.marks.has(name));
  const marks = new Map(state.marks);
  for (const host of hosts) {
    if (unmarks) marks.delete(host.name);
    else marks.set(host.name, host);
  }
  return {...state, marks, notice: undefined};
}

/** Names are measured among the first rows only, as there may be thousands. */
const MEASURED_ROWS = 200;

function hostsPage(state: HostPickerState, {columns}: Size): Page {
  const {query, rows, focus, marks, notice} = state;
  const nameColumns = Math.min(columns >> 1, Math.max(...rows.slice(0, MEASURED_ROWS).map(({name}) => widthOf(name))));
  const listing: Listing = {
    count: rows.length,
    focus,
    empty: 'Nothing matches.',
    row(index) {
      const {name, note, hosts} = rows[index] ?? THIS_MACHINE;
      const marked = hosts.filter((host) => marks.has(host.name)).length;
      const box = hosts.length === 0 ? '    ' : marked === 0 ? '[ ] ' : marked === hosts.length ? '[x] ' : '[-] ';
      const label = clip([span(name, index === focus ? 'focus' : undefined)], columns - 6);
      return [
        pointer(index === focus),
        span(box, marked > 0 ? 'set' : 'faint'),
        ...padded(label, nameColumns),
        span(`  ${note}`, 'faint'),
      ];
    },
  };
  const answer = answerOf(state);
  const outcome = answer ? `Enter chooses ${answer.length > 0 ? summaryOf(answer) : 'this machine'}.` : '';
  return {
    title: [span('Choose hosts', 'title')],
    aside: marks.size > 0 ? `${marks.size} marked` : undefined,
    input: inputLine(query, {prompt: '>', placeholder: 'filter the list, or type any host, as in ada@web1'}, columns),
    list: query.text ? listing : withHeadings(rows, listing),
    detail: (most) => paragraphs(outcome, columns, undefined, most),
    notice,
    keys: keymap(state),
  };
}
