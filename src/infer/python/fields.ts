// What argparse's and click's parameters have in common.
import type {Field, Operand, Option} from '../../spec/model.ts';
import {guessKind} from '../entry/kind.ts';
import {guessOperandKind} from '../entry/operands.ts';
import {describe, summarize} from '../entry/prose.ts';
import {argument, asNumber, asObject, asText, asWord, type Call, itemsOf, type PyValue, shortName} from './values.ts';

const MAX_COUNT = 12;

/** A help text or docstring with its lines joined, one paragraph a line. */
export function proseOf(value: PyValue): string {
  const paragraphs = (asText(value) ?? '').split('\f')[0]?.split(/\n\s*\n/) ?? [];
  return paragraphs.flatMap((paragraph) => paragraph.replace(/[\s\b]+/g, ' ').trim() || []).join('\n');
}

export const summaryOf = (value: PyValue) => summarize(proseOf(value)) || undefined;

/** The type, choices and default of a parameter. Where its `type` says nothing, its name and help are consulted. */
export function fieldOf(
  {keywords}: Call,
  name: string,
  flag: string,
  help: string,
  guessed: Field = guessKind(name, flag, help),
): Field {
  const declared = choicesOf(keywords.get('choices')) ?? typeOf(keywords.get('type'));
  const isAnyPath = declared?.type === 'path' && /^(?:file|directory)$/.test(guessed.type ?? '');
  const kind = isAnyPath ? {...guessed, ...declared, type: guessed.type} : (declared ?? guessed);
  return {name, ...kind, default: kind.type === 'secret' ? undefined : asWord(keywords.get('default')) || undefined};
}

/** A positional parameter that takes `count` words is that many operands. */
export function toOperands(call: Call, name: string, help: string, rest: Partial<Operand>, count = 1): Operand[] {
  const guessed = {...guessKind(name, name, help), ...guessOperandKind(name)};
  const operand = {...fieldOf(call, name, name, help, guessed), name, description: describe(help).description, ...rest};
  if (count <= 1) return [operand];
  return Array.from({length: Math.min(count, MAX_COUNT)}, (_, at) => ({...operand, name: `${name}${at + 1}`}));
}

export const helpOption = (flags: string[]): Option => ({flags, description: 'Show the help and exit'});

/** Only what a spec file could hold as well. A flag with a part that is not known would be wrong. */
export const isFlag = (word: PyValue): word is string =>
  typeof word === 'string' && /^(?:--?|\+)[\w?][\w.+-]*$/.test(word);

function choicesOf(value: PyValue): Field | undefined {
  const range = shortName(value) === 'range' ? asObject(value)?.madeWith?.args.map(asNumber) : undefined;
  if (range) {
    const [min, end] = range.length > 1 ? range : [0, range[0]];
    return {type: 'integer', min, max: end === undefined ? undefined : end - 1};
  }
  const items = itemsOf(value) ?? [];
  const choices = items.flatMap((item) => asWord(item) ?? []);
  return choices.length > 0 ? {choices, open: choices.length < items.length || undefined} : undefined;
}

function typeOf(type: PyValue): Field | undefined {
  const call = asObject(type)?.madeWith ?? {args: [], keywords: new Map()};
  const bounds = {min: asNumber(argument(call, 'min', 0)), max: asNumber(argument(call, 'max', 1))};
  switch (shortName(type)) {
    case 'int':
    case 'INT':
    case 'IntRange':
      return {type: 'integer', ...bounds};
    case 'float':
    case 'FLOAT':
    case 'FloatRange':
      return {type: 'number', ...bounds};
    case 'Choice':
      return choicesOf(argument(call, 'choices', 0));
    case 'open':
    case 'File':
    case 'FileType':
      return {type: 'file', output: /[wax]/.test(asText(argument(call, 'mode', 0)) ?? '') || undefined};
    case 'Path':
    case 'abspath': {
      const {keywords} = call;
      const type = keywords.get('file_okay') === false ? 'directory' : keywords.get('dir_okay') === false && 'file';
      return {type: type || 'path', ...(keywords.get('writable') === true && {output: true})};
    }
    default:
      return undefined;
  }
}
