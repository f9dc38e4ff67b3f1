import {choiceValue} from '../../spec/field.ts';
import type {Field, Operand, Option, Spec} from '../../spec/model.ts';
import {optionLabel, preferredFlag, valueLabel} from '../../spec/option.ts';
import {visible} from '../../text/visible.ts';
import {columns} from './columns.ts';

type Rows = [string, string][];

export function usageText(spec: Spec): string {
  const {name, description, operands = [], syntax} = spec;
  const options = spec.options?.filter(({hidden}) => !hidden) ?? [];
  const commands = spec.commands?.filter(({hidden}) => !hidden) ?? [];
  const optionWords = [
    ...(options.some(({required}) => !required) ? ['[OPTION...]'] : []),
    ...options
      .filter(({required}) => required)
      .map((option) => preferredFlag(option) + valueLabel(option, preferredFlag(option))),
  ];
  const operandWords = operands.map(operandWord);
  const words = syntax?.operandsFirst ? [...operandWords, ...optionWords] : [...optionWords, ...operandWords];

  const sections = new Map<string, Rows>([
    ['Operands', operands.map((operand) => [operand.name, described(operand, operand)])],
    ['Commands', commands.map((command) => [command.name, command.description ?? ''])],
  ]);
  for (const option of options) {
    const heading = option.group ?? 'Options';
    const label = (option.flags[0]?.startsWith('--') ? '    ' : '') + optionLabel(option);
    if (!sections.has(heading)) sections.set(heading, []);
    sections.get(heading)?.push([label, described(option, option.value)]);
  }
  return [
    visible(['Usage:', name, ...words, ...(commands.length > 0 ? ['COMMAND'] : [])].join(' ')) +
      (description ? `\n${visible(description)}` : ''),
    ...[...sections]
      .filter(([, rows]) => rows.length > 0)
      .map(([heading, rows]) => `${visible(heading)}:\n${columns(rows)}`),
  ].join('\n\n');
}

function operandWord({name, repeat, required}: Operand): string {
  const word = repeat ? `${name}...` : name;
  return required ? word : `[${word}]`;
}

function described({description, required}: Option | Operand, field: Field = {}): string {
  const notes = [
    required && 'required',
    field.choices?.map(choiceValue).join(', '),
    field.default !== undefined && field.type !== 'secret' && `default: ${field.default}`,
  ].filter(Boolean);
  return [description, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ');
}
