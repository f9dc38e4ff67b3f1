import type {Group} from '../../run/fleet/folded.ts';
import type {HostRun} from '../../run/fleet/host-run.ts';
import {stateOf} from '../../run/fleet/summary.ts';
import {counted} from '../../text/suggest.ts';
import {clip, type Line, padded, pointer, span, spread} from '../kit/spans.ts';
import type {Style} from '../kit/theme.ts';

/** A group's own row has no `run`. A group of one has only its host's row. */
export interface Row {
  id: string;
  group: Group;
  run?: HostRun;
  isOpen?: boolean;
}

const MOST_OPEN = 5;

/** Large groups are closed where the rows would not fit in `room`, unless the user has `toggled` them. */
export function rowsOf(groups: readonly Group[], toggled: ReadonlyMap<string, boolean>, room: number): Row[] {
  const fits = groups.reduce((sum, {runs}) => sum + runs.length + Number(runs.length > 1), 0) <= room;
  return groups.flatMap((group): Row[] => {
    const {key, runs} = group;
    const hostRows = () => runs.map((run) => ({id: `host ${run.name}`, group, run}));
    if (runs.length === 1) return hostRows();
    const isOpen = toggled.get(key) ?? (fits || runs.length <= MOST_OPEN);
    return [{id: key, group, isOpen}, ...(isOpen ? hostRows() : [])];
  });
}

const STYLES: Record<HostRun['state'], Style | undefined> = {
  ok: 'set',
  failed: 'error',
  running: undefined,
  waiting: 'faint',
};

const STATE_COLUMNS = 'failed (255) '.length;

export interface RowLook {
  focused: boolean;
  isOver: boolean;
  nameColumns: number;
  columns: number;
}

export function rowLine({group, run, isOpen}: Row, {focused, isOver, nameColumns, columns}: RowLook): Line {
  const {runs, gist} = group;
  const style = focused ? 'focus' : undefined;
  const state = span(stateOf(runs[0], isOver).padEnd(STATE_COLUMNS), STYLES[runs[0].state]);
  if (!run) {
    const label = `${isOpen ? '-' : '+'} ${counted(runs.length, 'host')}${gist && ': '}`;
    return [pointer(focused), state, span(label, style ?? 'title'), span(gist)];
  }
  const time = run.state === 'waiting' ? [] : [span(` ${run.seconds.toFixed(1)} s`, 'faint')];
  const name =
    runs.length > 1
      ? [span(`    ${run.name}`, style)]
      : [span('  '), ...padded(clip([span(run.name, style)], nameColumns), nameColumns), span(`  ${gist}`)];
  return spread([pointer(focused), runs.length > 1 ? span(state.text, 'faint') : state, ...name], time, columns);
}
