import type {Problem} from '../../command/rules/problem.ts';
import {onceFor} from '../../system/once-for.ts';
import {clip, dotted, type Line, padded, pointer, span} from '../kit/spans.ts';
import {glyph} from '../kit/theme.ts';
import type {FormHost} from './host.ts';
import {cellsOf, optionCells} from './row-cells.ts';
import {ownerOfRow, type Row} from './rows.ts';
import type {FormState} from './state.ts';

export function rowLine(state: FormState, row: Row, focused: boolean, host: FormHost, columns: number): Line {
  const {box, isSet, label, value, note = row.description ?? ''} = cellsOf(state, row, host);
  const labelColumns = Math.min(usualLabelWidth(state.rows), Math.floor(columns * 0.35));
  const left = [span(label, focused ? 'focus' : undefined), span(value ? ` ${value}` : '', 'value')];
  const problem = state.problems.find(({owner}) => owner && owner === ownerOfRow(row));
  const danger = row.kind === 'option' && row.option.danger;
  return [
    pointer(focused),
    span(`${box} `, isSet ? 'set' : 'faint'),
    // A value may reach past the column, and one space would not set it off from the note.
    ...padded([...clip(left, Math.floor(columns * 0.6)), span(value ? ' ' : '')], labelColumns),
    span(' '),
    ...(problem
      ? problemSpans(problem, note)
      : [span(danger ? 'danger: ' : '', 'warning'), span(note || danger || '', 'faint')]),
  ];
}

const MEASURED_ROWS = 80;

/** Wide enough for nine labels in ten, so that short flags leave more room for their descriptions. */
const usualLabelWidth = onceFor((rows: readonly Row[]) => {
  const labelOf = (row: Row) => (row.kind === 'option' ? optionCells(row, []).label : (row.names[0] ?? ''));
  const widths = rows.slice(0, MEASURED_ROWS).map((row) => labelOf(row).length + 1);
  return Math.max(18, widths.sort((a, b) => a - b)[Math.floor(widths.length * 0.9)] ?? 0);
});

export function headingLine({problems}: FormState, row: Row): Line {
  const rule = row.kind === 'option' ? row.rule : undefined;
  const unmet = rule && problems.some(({owner}) => owner === rule);
  return [
    span(row.group, 'heading'),
    span(`  ${dotted([rule?.pickOne && 'pick one', unmet && 'required'])}`, unmet ? 'warning' : 'faint'),
  ];
}

function problemSpans({missing, severity, message}: Problem, note: string): Line {
  if (missing) return [span('required', 'warning'), span(note && ` ${glyph('dot')} ${note}`, 'faint')];
  return [span(`${severity === 'error' ? '!' : '?'} ${message.replace(/^\S+: /, '')}`, severity)];
}
