import {isFault} from '../system/error.ts';
import {onceFor} from '../system/once-for.ts';
import {matches} from '../system/pattern.ts';
import {didYouMean, listed} from '../text/suggest.ts';
import {KINDS} from './kinds/all.ts';
import type {Kind, ListName, PathType} from './kinds/kind.ts';
import type {Choice, Field} from './model.ts';

/** Shown and stored in place of a secret. */
export const MASK = '****';

export const choiceValue = (choice: Choice) => (typeof choice === 'string' ? choice : choice.value);

export const kindOf = ({type = 'text'}: Pick<Field, 'type'> = {}): Kind => KINDS[type];

export const pathType = (field?: Pick<Field, 'type'>): PathType | undefined => kindOf(field).path;

export const isNumeric = (field: Field) => kindOf(field).numeric ?? false;

/** The machine's lists that suggest its values. A value that does not exist yet is in none of them. */
export function listsOf(field: Field): ListName[] {
  const {list} = kindOf(field);
  return field.list ?? (list && !field.output && !field.choices && !field.choicesFrom ? [list] : []);
}

/** Whether text other than its `choices` is allowed. */
export const isOpen = ({open, choicesFrom, list}: Field) => Boolean(open || choicesFrom || list?.length);

const MOST_CHOICES_NAMED = 8;
const LONGEST_QUOTED = 80;

const choiceSet = onceFor(({choices = []}: Field) => new Set(choices.map(choiceValue)));

/** Why `value` does not suit `field`, in words that fit after the field's name and a colon. Never shows a secret. */
export function fieldProblem(field: Field, value: string, withHint = true): string | undefined {
  const found = `"${value.length > LONGEST_QUOTED ? `${value.slice(0, LONGEST_QUOTED)}...` : value}"`;
  if (value.includes('\0')) return 'a command line cannot hold a NUL character.';
  const {choices = []} = field;
  if (choices.length > 0 && choiceSet(field).has(value)) return undefined;
  if (choices.length > 0 && !isOpen(field)) {
    if (field.type === 'secret') return 'expected one of its choices, found something else.';
    const named = choices.slice(0, MOST_CHOICES_NAMED).map(choiceValue);
    if (choices.length > named.length) named.push('others');
    return `expected ${listed(named, 'or')}, found ${found}.${withHint ? didYouMean(value, choiceSet(field)) : ''}`;
  }
  const expected = kindOf(field).expected?.(value, field);
  if (!expected) return patternProblem(field, value, field.type === 'secret' ? 'something else' : found);
  return `expected ${expected}, found ${expected.startsWith('at ') ? value : found}.`;
}

function patternProblem({pattern, patternHelp}: Field, value: string, found: string): string | undefined {
  try {
    if (pattern === undefined || matches(pattern, value)) return undefined;
  } catch (error) {
    if (isFault(error)) return error.message;
    throw error;
  }
  if (!patternHelp) return `expected text that matches ${pattern}, found ${found}.`;
  return `${patternHelp.replace(/[^.!?]$/, '$&.')} Found ${found}.`;
}

/** Whether the tool starts the value as a command, by itself or through a shell. */
export const isRun = (field?: Field) => field?.runs === 'command' || field?.runs === 'shell';

/** The variable in which a `choicesFrom` command finds what is set for this flag or operand. */
export const variableOf = (name: string) => `optui_${name.replace(/^-+|=$/g, '').replace(/\W/g, '_')}`;
