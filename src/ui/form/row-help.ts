import {shownLine} from '../../catalogue/describe.ts';
import {choiceValue, pathType} from '../../spec/field.ts';
import type {Field} from '../../spec/model.ts';
import {optionLabel} from '../../spec/option.ts';
import {listed} from '../../text/suggest.ts';
import {commandHelp} from '../catalogue/entry.ts';
import {keyHint} from '../kit/keymap.ts';
import {type Line, paragraphs} from '../kit/spans.ts';
import type {FormHost} from './host.ts';
import {RUN_LABELS} from './keys.ts';
import {optionCells} from './row-cells.ts';
import {labelColumns} from './row-line.ts';
import {dangerOf, mainFlags, ownerOfRow, type Row} from './rows.ts';
import type {FormState} from './state.ts';

export function rowHelp(
  {problems, rows, query}: FormState,
  row: Row,
  {purpose, writing}: FormHost,
  columns: number,
  most: number,
): Line[] {
  const own = problems.filter(({owner, missing}) =>
    row.kind === 'run' ? true : owner && owner === ownerOfRow(row) && !missing,
  );
  const text = row.kind === 'run' ? `${RUN_LABELS[purpose].help} exactly as shown below.` : helpText(row);
  const danger = dangerOf(row);
  const label =
    row.kind === 'option' ? optionCells(row, []).label.trim() : row.kind === 'named' ? '' : (row.names[0] ?? '');
  const isCut = label.length > labelColumns(rows, columns);
  // During a search the command pane shows it. Otherwise that pane is kept for what the run key would run.
  const gives = row.kind === 'named' && !query.text && `Enter gives: ${shownLine(row.named, writing)}`;
  return [
    ...(gives ? paragraphs(gives, columns, 'flag', most) : []),
    ...(danger ? paragraphs(`Danger: ${danger}`, columns, 'warning', most) : []),
    ...paragraphs(isCut && !text.startsWith(label) ? `${label}: ${text}` : text, columns, undefined, most),
    ...paragraphs(sentences(facts(row, rows)), columns, 'faint', most).filter(([first]) => first?.text),
    ...own.flatMap(({message, severity}) => paragraphs(message, columns, severity, most)),
  ];
}

/** All that the spec says of a row. */
export function helpText(row: Row): string {
  const description = row.description ?? '';
  if (row.kind === 'named') return commandHelp(row.named);
  if (row.kind !== 'option') return description || (row.names[0] ?? '');
  const {help} = row.option;
  if (!help) return description || optionLabel(row.option);
  return help.startsWith(description.replace(/\W+$/, '')) ? help : `${description.replace(/\.?$/, '.')} ${help}`;
}

type Fact = string | false | undefined;

const sentences = (facts: Fact[]) => facts.flatMap((fact) => (fact ? `${fact.replace(/\.$/, '')}.` : [])).join(' ');

function facts(row: Row, rows: readonly Row[]): Fact[] {
  if (row.kind === 'operand') {
    const {required, repeat, unless = []} = row.operand;
    const instead = unless.filter((flag) => !ASKS_ABOUT_TOOL.test(flag));
    const need = required
      ? `Required${instead.length > 0 ? `, except with ${listed(instead, 'or')}` : ''}`
      : 'Optional';
    const picks = pathType(row.operand) && `${keyHint('files')} picks ${repeat ? 'them' : 'it'} from a list`;
    return [need, repeat && 'Takes several', picks, ...fieldFacts(row.operand)];
  }
  if (row.kind !== 'option') return [];
  const {value, requires = [], conflicts = [], repeat} = row.option;
  const aliases = row.option.flags.filter((flag) => !mainFlags(row.option).includes(flag));
  const rivals = rows.flatMap((each) =>
    row.rule?.pickOne && each.kind === 'option' && each.rule === row.rule && each !== row ? (each.names[0] ?? []) : [],
  );
  const excluded = [...new Set([...rivals, ...conflicts])];
  return [
    aliases.length > 0 && `Also written ${listed(aliases, 'or')}`,
    ...(value ? fieldFacts(value) : []),
    repeat && 'May be repeated',
    requires.length > 0 && `Needs ${listed(requires, 'and')}`,
    excluded.length > 0 && `Not with ${listed(excluded, 'or')}`,
  ];
}

/** It goes without saying that these need no operand. */
const ASKS_ABOUT_TOOL = /^(?:--help|--usage|--version)$/;
const MOST_CHOICES = 40;

function fieldFacts({choices = [], open, choicesFrom, patternHelp, default: hint, type}: Field): Fact[] {
  const named = choices.slice(0, MOST_CHOICES).map(choiceValue);
  return [
    named.length > 1 && `${open ? 'Such as' : 'One of'} ${named.join(', ')}`,
    choicesFrom && `Choices come from: ${choicesFrom}`,
    patternHelp,
    hint && type !== 'secret' && `The default is ${hint}`,
  ];
}
