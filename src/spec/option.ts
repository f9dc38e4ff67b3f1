import {onceFor} from '../system/once-for.ts';
import type {Option} from './model.ts';

/** Every spelling, the negation included. */
export function flagsOf(option: Option): string[] {
  return option.negation ? [...option.flags, option.negation] : option.flags;
}

/** The spelling that the form adds and that messages use. */
export function preferredFlag({flags}: Option): string {
  const named = flags.filter((flag) => !isNumberFlag(flag));
  return (
    named.find((flag) => flag.startsWith('--')) ?? named.find((flag) => flag.length > 2) ?? named[0] ?? flags[0] ?? ''
  );
}

export const isShortFlag = (flag: string) => flag.length === 2 && flag[0] === '-';

/** A letter that is written with no dash, as in `ps aux`. */
export const isBareLetter = (flag: string) => /^[A-Za-z]$/.test(flag);

/** It stands for a sign with the value right behind it: `head -20`, `less +5`. */
export const isNumberFlag = (flag: string) => flag === '-NUM' || flag === '+NUM';

const suffixedForms = onceFor((_: Option) => new Map<string, Option>());

/** `-c:v` for `-c` and `:v`. It is an option of its own, since `-c:a` may stand beside it with another value. */
export function withSuffix(option: Option, suffix: string): Option {
  const forms = suffixedForms(option);
  const flags = option.flags.map((flag) => flag + suffix);
  const form = forms.get(suffix) ?? {...option, flags, suffix: undefined, negation: undefined, suffixOf: option};
  forms.set(suffix, form);
  return form;
}

/** It ends in what joins its value to it: dd's `if=`, gcc's `-Wl,`. */
export const isKeyFlag = (flag: string) => /[^-][=,:]$/.test(flag);

/** `-f, --file ARCHIVE`, `--color[=WHEN]`, `--[no-]verify` */
export function optionLabel(option: Option): string {
  const numbers = option.flags.filter(isNumberFlag);
  if (numbers.length > 0) {
    const flags = option.flags.filter((flag) => !isNumberFlag(flag));
    return [...numbers, ...(flags.length > 0 ? [optionLabel({...option, flags})] : [])].join(', ');
  }
  const last = option.flags.at(-1) ?? '';
  const paired = option.negation === last.replace(/^--/, '--no-');
  const flags = paired ? [...option.flags.slice(0, -1), last.replace(/^--/, '--[no-]')] : flagsOf(option);
  return flags.join(', ') + valueLabel(option, last);
}

export function valueLabel({value}: Option, flag: string): string {
  if (!value) return '';
  const name = value.name ?? (value.type && value.type !== 'text' ? value.type.toUpperCase() : 'VALUE');
  const joiner = isShortFlag(flag) || isKeyFlag(flag) || value.glued ? '' : '=';
  const many = value.separator ? `${value.separator}...` : value.greedy || value.until ? '...' : '';
  if (value.optional) return `[${joiner}${name}${many}]`;
  if (value.attached || isKeyFlag(flag)) return `${joiner}${name}${many}`;
  return ` ${name}`.repeat(name.includes(' ') ? 1 : (value.count ?? 1)) + many;
}
