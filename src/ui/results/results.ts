// The screen of a run on many hosts.
import type {Fleet} from '../../run/fleet/fleet.ts';
import type {FoldedOutput} from '../../run/fleet/folded.ts';
import type {HostRun} from '../../run/fleet/host-run.ts';
import {namesOf} from '../../run/fleet/summary.ts';
import type {Size} from '../../terminal/terminal.ts';
import {widthOf} from '../../text/width.ts';
import {actionOf, type Binding, MOVE_KEYS, moved} from '../kit/keymap.ts';
import {linePreview} from '../kit/preview.ts';
import {done, type Notice, type Page, type Screen} from '../kit/screen.ts';
import {dotted, type Line, span} from '../kit/spans.ts';
import {theme} from '../kit/theme.ts';
import {firstLines, ticking} from './output.ts';
import {type Row, rowLine, rowsOf} from './rows.ts';

export interface ResultsState {
  /** The focused row's id, as rows move while hosts end. Undefined for the first row. */
  focus?: string;
  /** The groups that the user has opened or closed. */
  toggled: ReadonlyMap<string, boolean>;
  notice?: Notice;
}

export type ResultsRequest = {state: ResultsState} & (
  | {action: 'open'; run: HostRun}
  | {action: 'retry' | 'report' | 'leave'}
);

/** Roughly the rows that are not list. */
const CHROME_ROWS = 11;
const BAR_COLUMNS = 20;

/** With `leavesWhenIdle`, it is done as soon as no host is running. */
export function resultsScreen(
  fleet: Fleet,
  output: FoldedOutput,
  leavesWhenIdle = false,
): Screen<ResultsState, ResultsRequest> {
  const listOf = ({toggled, focus}: ResultsState, size: Size) => {
    const rows = rowsOf(output.groups(fleet.runs), toggled, size.rows - CHROME_ROWS);
    return {
      rows,
      at: Math.max(
        0,
        rows.findIndex(({id}) => id === focus),
      ),
    };
  };
  const longestName = fleet.runs.reduce((most, {name}) => Math.max(most, widthOf(name)), 0);

  return {
    connect: ticking<ResultsState, ResultsRequest>(
      () => fleet.isBusy,
      (state) => (leavesWhenIdle ? done({action: 'leave', state}) : state),
    ),
    view(state, size): Page {
      const {rows, at} = listOf(state, size);
      const {columns} = size;
      const look = {columns, isOver: !fleet.isBusy, nameColumns: Math.min(longestName, Math.floor(columns / 3))};
      const focused = rows[at] as Row;
      return {
        title: [span(fleet.isBusy ? 'Running' : 'Results', 'title')],
        intro: [progressLine(fleet), []],
        list: {
          count: rows.length,
          focus: at,
          row: (index) => rowLine(rows[index] as Row, {...look, focused: index === at}),
        },
        detail: (most) => detailOf(focused, output, columns, most),
        preview: linePreview(fleet.work.shownLine, columns),
        notice:
          fleet.isBusy && fleet.isStopped ? {text: 'Stopping: no more hosts start.', tone: 'warning'} : state.notice,
        keys: keysOf(fleet, focused),
      };
    },
    update(shown, key, size) {
      const state = {...shown, notice: undefined};
      const {rows, at} = listOf(state, size);
      const row = rows[at] as Row;
      const action = actionOf(keysOf(fleet, row), key);
      const focus = moved(at, rows.length, action, size.rows);
      if (focus !== undefined) return {...state, focus: rows[focus]?.id};
      if (action === 'open') return done({action, state, run: row.run ?? row.group.runs[0]});
      if (action === 'retry' || action === 'report' || action === 'leave') return done({action, state});
      if (action === 'stop') fleet.stop(fleet.isStopped ? 0 : undefined);
      if (action !== 'fold') return shown;
      const {key: id} = row.group;
      return {...state, focus: id, toggled: new Map(state.toggled).set(id, !(row.run || row.isOpen))};
    },
  };
}

function keysOf(fleet: Fleet, {group, run, isOpen}: Row): Binding[] {
  const when = (applies: boolean, ...bindings: Binding[]) => (applies ? bindings : []);
  const fold = run || isOpen ? 'Fold' : 'Hosts';
  return [
    {keys: ['enter'], action: 'open', help: 'Open the output', footer: 'Output'},
    ...when(group.runs.length > 1, {keys: [' '], action: 'fold', help: "Show or hide a group's hosts", footer: fold}),
    ...when(!fleet.isBusy && fleet.having('failed', 'waiting').length > 0, {
      keys: ['ctrl-r'],
      action: 'retry',
      help: 'Run again on the hosts that failed or did not run',
      footer: 'Retry failed',
    }),
    ...when(!fleet.isBusy, {keys: ['r', 'ctrl-s'], action: 'report', help: 'Save a report', footer: 'Report'}),
    fleet.isBusy
      ? {keys: ['escape'], action: 'stop', help: 'Start no more hosts, and end the others', footer: 'Stop'}
      : {keys: ['escape', 'q'], action: 'leave', help: 'Leave the results', footer: 'Close'},
    ...MOVE_KEYS,
  ];
}

function progressLine(fleet: Fleet): Line {
  const count = (state: HostRun['state']) => fleet.having(state).length;
  const some = (state: HostRun['state'], word: string = state) => count(state) > 0 && `${count(state)} ${word}`;
  const [ended, all] = [count('ok') + count('failed'), fleet.runs.length];
  const filled = Math.floor((ended / all) * BAR_COLUMNS);
  const [full, empty] = theme.unicode ? ['█', '░'] : ['#', '.'];
  const counts = [some('ok'), some('failed'), some('running'), some('waiting', fleet.isBusy ? 'waiting' : 'not run')];
  return [
    span(full.repeat(filled), 'value'),
    span(empty.repeat(BAR_COLUMNS - filled), 'faint'),
    span(` ${ended}/${all} done  `, 'title'),
    span(dotted(counts)),
  ];
}

function detailOf({group, run}: Row, output: FoldedOutput, columns: number, most: number): Line[] {
  const shown = run ?? group.runs[0];
  const names = run ? [] : [[span(namesOf(group.runs, columns), 'faint')]];
  return [...names, ...firstLines(shown, output.outputOf(shown), columns, most - names.length)];
}
