import {onceFor} from '../system/once-for.ts';
import {didYouMean, listed} from '../text/suggest.ts';
import type {Choice, Field} from './model.ts';

/** Shown and stored in place of a secret. */
export const MASK = '****';

export const choiceValue = (choice: Choice) => (typeof choice === 'string' ? choice : choice.value);

export type PathType = 'file' | 'directory' | 'path';

export function pathType({type}: Field = {}): PathType | undefined {
  return type === 'file' || type === 'directory' || type === 'path' ? type : undefined;
}

export const isNumeric = ({type}: Field) => type === 'integer' || type === 'number';

const MOST_CHOICES_NAMED = 8;
const LONGEST_QUOTED = 80;

const choiceSet = onceFor(({choices = []}: Field) => new Set(choices.map(choiceValue)));

/** Why `value` does not suit `field`, in words that fit after the field's name and a colon. Never shows a secret. */
export function fieldProblem(field: Field, value: string, withHint = true): string | undefined {
  const found = `"${value.length > LONGEST_QUOTED ? `${value.slice(0, LONGEST_QUOTED)}...` : value}"`;
  if (value.includes('\0')) return 'a command line cannot hold a NUL character.';
  const {choices = []} = field;
  if (choices.length > 0 && choiceSet(field).has(value)) return undefined;
  if (choices.length > 0 && !field.open && !field.choicesFrom) {
    if (field.type === 'secret') return 'expected one of its choices, found something else.';
    const named = choices.slice(0, MOST_CHOICES_NAMED).map(choiceValue);
    if (choices.length > named.length) named.push('others');
    return `expected ${listed(named, 'or')}, found ${found}.${withHint ? didYouMean(value, choiceSet(field)) : ''}`;
  }
  if (!isNumeric(field)) return undefined;
  if (field.type === 'integer' && !/^[+-]?\d+$/.test(value)) return `expected a whole number, found ${found}.`;
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value)) return `expected a number, found ${found}.`;
  if (Number(value) < (field.min ?? -Infinity)) return `expected at least ${field.min}, found ${value}.`;
  if (Number(value) > (field.max ?? Infinity)) return `expected at most ${field.max}, found ${value}.`;
  return undefined;
}
