import {chooseAction} from '../../catalogue/availability.ts';
import {labelOf, shownLine} from '../../catalogue/describe.ts';
import {formSubject} from '../../catalogue/tool-recipes.ts';
import {showBlanks} from '../../command/blanks.ts';
import {
  type Draft,
  type Invocation,
  isNegated,
  type OptionItem,
  operandItems,
  optionItems,
  type Token,
} from '../../command/draft.ts';
import type {Writing} from '../../command/line.ts';
import {valueTokens} from '../../command/tokens.ts';
import {quoteWord} from '../../shell/quote.ts';
import type {Field} from '../../spec/model.ts';
import {optionLabel} from '../../spec/option.ts';
import {dotted} from '../kit/spans.ts';
import {firstRunOf} from './command-preview.ts';
import type {FormHost} from './host.ts';
import {RUN_LABELS} from './keys.ts';
import {DELIVERIES, mainFlags, type Row} from './rows.ts';
import type {FormState} from './state.ts';

interface Cells {
  /** `[x]`, `( )` and the like. */
  box: string;
  isSet?: boolean;
  label: string;
  value?: string;
  note?: string;
  /** It cannot be used on this machine. */
  isDimmed?: boolean;
}

type Shown = Pick<Token, 'text' | 'masked' | 'live'>;

const NAMED_VALUES = 6;

export function cellsOf({invocation}: FormState, row: Row, {purpose, writing}: FormHost): Cells {
  const {draft, delivery} = invocation;
  const filled = (label: string, values: Shown[]): Cells => ({
    box: values.length > 0 ? '[x]' : '[ ]',
    isSet: values.length > 0,
    label,
    value: valuesText(values),
  });
  switch (row.kind) {
    case 'option':
      return optionCells(row, draft);
    case 'operand': {
      const {operand} = row;
      const values = operandItems(draft, operand).flatMap(valueTokens);
      return {
        ...filled(operand.name + (operand.repeat ? '...' : ''), values),
        note: withDefault(row.description, operand),
      };
    }
    case 'command':
      return row.entered
        ? {box: ' < ', label: `Leave ${row.command.name}`, note: 'Choose another subcommand'}
        : {box: ' > ', label: row.command.name};
    case 'named':
      return namedCells(row, invocation, writing);
    case 'free':
      return filled('Free words', unreadWords(invocation, 'free'));
    case 'line':
      return {box: ' > ', label: 'Edit as text'};
    case 'delivery':
      return {
        box: delivery ? '[x]' : '[ ]',
        isSet: Boolean(delivery),
        label: 'Pass files',
        value: delivery && DELIVERIES[delivery].label.toLowerCase(),
      };
    case 'tail':
      return {
        ...filled('Tail', unreadWords(invocation, 'tail')),
        box: ' --',
      };
    case 'run':
      return {box: '>>>', isSet: true, label: RUN_LABELS[purpose].footer, note: RUN_LABELS[purpose].help};
  }
}

/** A recipe reads like an option: its words on the left, less the tool's name, and what they do on the right. */
function namedCells({named, description}: Row & {kind: 'named'}, invocation: Invocation, writing: Writing): Cells {
  if (named.kind === 'preset') return {box: ' * ', label: labelOf(named), note: description};
  if (named.kind !== 'recipe') return {box: ' * ', label: 'From history', note: named.title};
  const line = shownLine(named, writing);
  const name = `${formSubject(invocation).join(' ')} `;
  const {unavailable} = named.pipeline ? chooseAction(named) : {};
  return {
    box: named.danger || unavailable ? ' * ' : 'try',
    label: line.startsWith(name) ? line.slice(name.length) : line,
    note: dotted([unavailable, named.source, named.title]),
    isDimmed: unavailable !== undefined,
  };
}

export function optionCells({option, rule, description}: Row & {kind: 'option'}, draft: Draft): Cells {
  const items = optionItems(draft, option);
  const values = (option.repeat ? items : items.slice(-1)).flatMap(valueTokens);
  const mark = markOf(items);
  const listed = {...option, flags: mainFlags(option)};
  // Long flags line up whether or not a short one comes first.
  const indent = listed.flags[0]?.startsWith('--') ? '    ' : '';
  return {
    box: rule?.pickOne ? `(${mark.replace('x', '*')})` : `[${mark}]`,
    isSet: items.length > 0,
    label: indent + optionLabel(values.length > 0 ? {...listed, value: undefined} : listed),
    value: valuesText(values),
    note: withDefault(description, option.value),
  };
}

/** The spec says nothing of these words, yet some may be known to hold a secret. */
function unreadWords(invocation: Invocation, role: 'free' | 'tail'): Shown[] {
  return firstRunOf(invocation).tokens.filter((token) => token.role === role);
}

function markOf(items: OptionItem[]): string {
  const last = items.at(-1);
  if (!last) return ' ';
  if (isNegated(last)) return '-';
  if (last.option.value || !last.option.repeat) return 'x';
  return items.length > 9 ? '+' : String(items.length);
}

function withDefault(description = '', field: Field | undefined): string {
  return field?.default === undefined || field.type === 'secret' || /\bdefault/i.test(description)
    ? description
    : `${description} (default ${field.default})`.trim();
}

function valuesText(values: Shown[]): string {
  const named = values.slice(0, NAMED_VALUES).map(({text, masked, live}) => {
    if (masked) return showBlanks(masked);
    // Quotes would make a word that the shell is to expand look literal.
    return live ? text : showBlanks(quoteWord(text.slice(0, 200), 'bash'));
  });
  return (values.length > 2 ? `(${values.length}) ` : '') + named.join(' ');
}
