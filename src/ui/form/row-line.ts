import type {Problem} from '../../command/rules/problem.ts';
import {onceFor} from '../../system/once-for.ts';
import {keyHint} from '../kit/keymap.ts';
import {clip, dotted, type Line, lineWidth, padded, pointer, type Span, span} from '../kit/spans.ts';
import type {FormHost} from './host.ts';
import {cellsOf, optionCells} from './row-cells.ts';
import {dangerOf, ownerOfRow, type Row} from './rows.ts';
import {cutAtWord, shortRecipe, shortSummary} from './shorten.ts';
import type {FormState} from './state.ts';

const GAP = 2;
const LEAST_LABEL_COLUMNS = 20;
const MEASURED_ROWS = 80;

/** All descriptions start in one column. A longer label is cut, and a longer value takes the description's place. */
export function rowLine(state: FormState, row: Row, focused: boolean, host: FormHost, columns: number): Line {
  const {box, isSet, isDimmed, label, value, note = row.description ?? ''} = cellsOf(state, row, host);
  const width = labelColumns(state.rows, columns);
  const problem = state.problems.find(({owner}) => owner && owner === ownerOfRow(row));
  const name = span(fitted(label, row, width), focused ? 'focus' : isDimmed ? 'faint' : undefined);
  const withValue = [name, span(value ? ` ${value}` : '', 'value')];
  const isApart = value && !problem && lineWidth(withValue) > width;
  const left = [
    pointer(focused),
    span(`${box} `, isSet ? 'set' : 'faint'),
    ...padded(clip(isApart ? [name] : withValue, width), width + GAP),
  ];
  const danger = dangerOf(row);
  const [mark, about] = problem
    ? problemSpans(problem, note)
    : [span(danger ? 'danger: ' : '', 'warning'), span(note || danger || '', 'faint')];
  const room = columns - lineWidth([...left, mark]);
  return [...left, mark, isApart ? span(value, 'value') : {...about, text: shortSummary(about.text, room)}];
}

/** A label that is too wide first gives up its indent. */
function fitted(label: string, row: Row, width: number): string {
  if (row.kind === 'named' && row.named.kind === 'recipe') return shortRecipe(label, width);
  return label.length <= width ? label : cutAtWord(label.trimStart(), width);
}

/** As wide as the labels need, within a third of the screen. */
export const labelColumns = (rows: readonly Row[], columns: number) =>
  Math.min(widestLabel(rows), Math.floor(columns / 3));

const widestLabel = onceFor((rows: readonly Row[]) => {
  const widthOf = (row: Row) =>
    row.kind === 'named'
      ? Infinity
      : (row.kind === 'option' ? optionCells(row, []).label : (row.names[0] ?? '')).length;
  return Math.max(LEAST_LABEL_COLUMNS, ...rows.slice(0, MEASURED_ROWS).map(widthOf));
});

export function headingLine({problems}: FormState, row: Row): Line {
  if (row.kind === 'named')
    return [span(row.group ?? '', 'heading'), span(`  ${keyHint('recall')} lists them all`, 'faint')];
  const rule = row.kind === 'option' ? row.rule : undefined;
  const unmet = rule && problems.some(({owner}) => owner === rule);
  return [
    span(row.group ?? '', 'heading'),
    span(`  ${dotted([rule?.pickOne && 'pick one', unmet && 'required'])}`, unmet ? 'warning' : 'faint'),
  ];
}

function problemSpans({missing, severity, message}: Problem, note: string): [mark: Span, about: Span] {
  if (missing) return [span(note ? 'required: ' : 'required', 'warning'), span(note, 'faint')];
  return [span(severity === 'error' ? '! ' : '? ', severity), span(message.replace(/^\S+: /, ''), severity)];
}
