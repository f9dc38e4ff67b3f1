// One host's output. It is read from its spool a screen at a time, so its size does not matter.
import type {HostRun} from '../../run/fleet/host-run.ts';
import type {Spool} from '../../run/fleet/spool.ts';
import {stateOf} from '../../run/fleet/summary.ts';
import {checklistLines} from '../../run/job.ts';
import {decodeBytes} from '../../text/bytes.ts';
import {headOf, widthOf} from '../../text/width.ts';
import {actionOf, type Binding, MOVE_KEYS} from '../kit/keymap.ts';
import {type Done, done, type Screen} from '../kit/screen.ts';
import {dotted, type Line, paragraphs, shown, span} from '../kit/spans.ts';

const TICK_MS = 200;

/** Draws a screen anew several times a second while hosts are running, and then gives its state to `atEnd`. */
export function ticking<State, Result>(
  isLive: () => boolean,
  atEnd = (state: State): State | Done<Result> => state,
): Screen<State, Result>['connect'] {
  return (change) => {
    const timer = setInterval(() => {
      const isOver = !isLive();
      if (isOver) clearInterval(timer);
      change(isOver ? atEnd : (state) => state);
    }, TICK_MS);
    return {close: () => clearInterval(timer)};
  };
}

/** A place in the output: the `row` of the wrapped line that starts at byte `start`. */
interface Place {
  start: number;
  row: number;
}

/** A longer line is broken at each multiple of this, so that a line's start is found without reading far back. */
const BLOCK_BYTES = 4096;
const TAB_COLUMNS = 8;

/** The output as rows of a screen. */
class Rows {
  constructor(
    private readonly spool: Spool,
    private readonly columns: number,
  ) {}

  from({start, row}: Place, most: number): string[] {
    const rows: string[] = [];
    for (let at = start; at < this.spool.size && rows.length < row + most; at = this.#endOf(at))
      rows.push(...this.#wrapped(at));
    return rows.slice(row, row + most);
  }

  /** `steps` rows on, or back, as far as there are any. */
  moved(place: Place, steps: number): Place {
    let {start, row} = {...place, row: place.row + steps};
    while (row < 0 && start > 0) {
      start = this.#startBefore(start);
      row += this.#wrapped(start).length;
    }
    while (start < this.spool.size && row >= this.#wrapped(start).length) {
      row -= this.#wrapped(start).length;
      start = this.#endOf(start);
    }
    return {start, row: start < this.spool.size ? Math.max(0, row) : 0};
  }

  /** A block that holds no line end is a line of its own. */
  #endOf(start: number): number {
    const limit = (Math.ceil(start / BLOCK_BYTES) + 1) * BLOCK_BYTES;
    const end = this.spool.read(start, limit - start).indexOf('\n');
    return end < 0 ? Math.min(limit, this.spool.size) : start + end + 1;
  }

  #startBefore(end: number): number {
    const from = Math.max(0, Math.floor((end - 1) / BLOCK_BYTES) - 2) * BLOCK_BYTES;
    let start = from + this.spool.read(from, end - 1 - from).lastIndexOf('\n') + 1;
    while (this.#endOf(start) < end) start = this.#endOf(start);
    return start;
  }

  #wrapped(start: number): string[] {
    const text = decodeBytes(this.spool.read(start, this.#endOf(start) - start)).replace(/\r?\n$/, '');
    const tabbed = (line: string, cell: string) =>
      line + ' '.repeat(TAB_COLUMNS - (widthOf(line) % TAB_COLUMNS)) + cell;
    let rest = text.split('\t').map(shown).reduce(tabbed);
    const rows: string[] = [];
    do {
      rows.push(headOf(rest, this.columns) || rest.slice(0, 2));
      rest = rest.slice(rows.at(-1)?.length);
    } while (rest);
    return rows;
  }
}

const TOP: Place = {start: 0, row: 0};
const MOST_DETAIL_ROWS = 200;

/** What optui has to say of a host, to stand above its output. */
function notesOf(run: HostRun, spool: Spool, columns: number): Line[] {
  const checklist = run.hasSteps && run.ended !== undefined ? checklistLines(run.results, run.jobs) : [];
  return [
    ...[run.failure, spool.loss].flatMap((text) => (text ? paragraphs(text, columns, 'error') : [])),
    ...checklist.map((line) => [span(line, line.startsWith('[FAILED]') ? 'error' : undefined)]),
  ];
}

export function firstLines(run: HostRun, spool: Spool, columns: number, most: number): Line[] {
  const rows = new Rows(spool, columns).from(TOP, Math.min(most, MOST_DETAIL_ROWS));
  return [...notesOf(run, spool, columns), ...rows.map((row) => [span(row)])].slice(0, most);
}

const KEYS: Binding[] = [
  {keys: ['escape', 'enter', 'q'], action: 'close', help: 'Back to the results', footer: 'Back'},
  {keys: ['pagedown', ' '], action: 'pagedown', help: 'Move a page down', footer: 'Next page'},
  {keys: ['end'], action: 'end', help: 'Go to the end, and follow it', footer: 'Last page'},
  ...MOVE_KEYS.filter(({action}) => action !== 'pagedown' && action !== 'end'),
];

/** The title, the notice and the footer. */
const CHROME_ROWS = 3;

/** The state is the first row in view. `end` follows a host that is still printing. */
export function outputScreen(run: HostRun, spool: Spool): Screen<Place | 'end' | undefined, void> {
  const layoutOf = (state: Place | 'end' | undefined, {rows: height, columns}: {rows: number; columns: number}) => {
    const notes = notesOf(run, spool, columns).slice(0, Math.floor(height / 2));
    const intro = notes.length > 0 ? [...notes, []] : [];
    const room = Math.max(1, height - CHROME_ROWS - intro.length);
    const rows = new Rows(spool, columns);
    const last = rows.moved({start: spool.size, row: 0}, -room);
    const limited = (place: Place) => ((place.start - last.start || place.row - last.row) > 0 ? last : place);
    return {intro, room, rows, last, limited, top: state === 'end' ? last : limited(state ?? TOP)};
  };
  return {
    connect: ticking(() => run.ended === undefined),
    view(state, size) {
      const {intro, room, rows, top, last} = layoutOf(state, size);
      const lines = rows.from(top, room);
      const share = last.start === 0 ? undefined : `scrolled ${Math.floor((top.start / last.start) * 100)}%`;
      return {
        title: [span(`Output of ${run.name}`, 'title')],
        aside: dotted([stateOf(run, false), run.state !== 'waiting' && `${run.seconds.toFixed(1)} s`, share]),
        intro,
        list: {count: lines.length, focus: 0, row: (index) => [span(lines[index] ?? '')], empty: 'No output.'},
        keys: KEYS,
      };
    },
    update(state, key, size) {
      const action = actionOf(KEYS, key) ?? '';
      if (action === 'close') return done(undefined);
      if (action === 'home' || action === 'end') return action === 'end' ? action : TOP;
      const {room, rows, top, limited} = layoutOf(state, size);
      const steps = {up: -1, down: 1, pageup: -room, pagedown: room}[action];
      return steps === undefined ? state : limited(rows.moved(top, steps));
    },
  };
}
