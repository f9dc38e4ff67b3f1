import {choiceValue, pathType} from '../../spec/field.ts';
import type {Field} from '../../spec/model.ts';
import {optionLabel} from '../../spec/option.ts';
import {commandHelp} from '../catalogue/entry.ts';
import {dotted, type Line, paragraphs} from '../kit/spans.ts';
import type {FormHost} from './host.ts';
import {RUN_LABELS} from './keys.ts';
import {mainFlags, ownerOfRow, type Row} from './rows.ts';
import type {FormState} from './state.ts';

export function rowHelp({problems}: FormState, row: Row, {purpose}: FormHost, columns: number, most: number): Line[] {
  const own = problems.filter(({owner, missing}) =>
    row.kind === 'run' ? true : owner && owner === ownerOfRow(row) && !missing,
  );
  const text = row.kind === 'run' ? `${RUN_LABELS[purpose].help} exactly as shown below.` : helpText(row);
  const danger = dangerOf(row);
  return [
    ...(danger ? paragraphs(`Danger: ${danger}`, columns, 'warning', most) : []),
    ...paragraphs(text, columns, undefined, most),
    ...paragraphs(dotted(facts(row)), columns, 'faint', most).filter(([first]) => first?.text),
    ...own.flatMap(({message, severity}) => paragraphs(message, columns, severity, most)),
  ];
}

function dangerOf(row: Row): string | undefined {
  if (row.kind === 'named') return row.named.danger;
  return row.kind === 'option' ? row.option.danger : row.kind === 'command' ? row.command.danger : undefined;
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

function facts(row: Row): (string | false | undefined)[] {
  if (row.kind === 'operand') {
    const {required, repeat, unless} = row.operand;
    const need = [required ? 'required' : 'optional', unless && `not with ${unless.join(', ')}`];
    return [
      ...need,
      repeat && 'may be repeated',
      pathType(row.operand) && '^F opens the picker',
      ...fieldFacts(row.operand),
    ];
  }
  if (row.kind !== 'option') return [];
  const {value, requires, conflicts, repeat} = row.option;
  const aliases = row.option.flags.filter((flag) => !mainFlags(row.option).includes(flag));
  return [
    aliases.length > 0 && `also ${aliases.join(', ')}`,
    ...(value ? fieldFacts(value) : []),
    repeat && 'may be repeated',
    requires?.length ? `needs ${requires.join(', ')}` : undefined,
    conflicts?.length ? `not with ${conflicts.join(', ')}` : undefined,
  ];
}

const MOST_CHOICES = 40;

function fieldFacts({choices, choicesFrom, patternHelp, default: hint, type}: Field): (string | false | undefined)[] {
  return [
    choices?.slice(0, MOST_CHOICES).map(choiceValue).join(' | '),
    choicesFrom && `choices from: ${choicesFrom}`,
    patternHelp,
    hint !== undefined && type !== 'secret' && `default: ${hint}`,
  ];
}
