import type {Option} from './model.ts';

/** Every spelling, the negation included. */
export function flagsOf(option: Option): string[] {
  return option.negation ? [...option.flags, option.negation] : option.flags;
}

/** The spelling that the form adds and that messages use. */
export function preferredFlag({flags}: Option): string {
  return flags.find((flag) => flag.startsWith('--')) ?? flags.find((flag) => flag.length > 2) ?? flags[0] ?? '';
}

export const isShortFlag = (flag: string) => flag.length === 2 && flag[0] === '-';

/** It ends in what joins its value to it: dd's `if=`, gcc's `-Wl,`. */
export const isKeyFlag = (flag: string) => /[^-][=,:]$/.test(flag);

/** `-f, --file ARCHIVE`, `--color[=WHEN]`, `--[no-]verify` */
export function optionLabel(option: Option): string {
  const last = option.flags.at(-1) ?? '';
  const paired = option.negation === last.replace(/^--/, '--no-');
  const flags = paired ? [...option.flags.slice(0, -1), last.replace(/^--/, '--[no-]')] : flagsOf(option);
  return flags.join(', ') + valueLabel(option, last);
}

export function valueLabel({value}: Option, flag: string): string {
  if (!value) return '';
  const name = value.name ?? (value.type && value.type !== 'text' ? value.type.toUpperCase() : 'VALUE');
  const joiner = isShortFlag(flag) || isKeyFlag(flag) ? '' : '=';
  const many = value.separator ? `${value.separator}...` : value.greedy || value.until ? '...' : '';
  if (value.optional) return `[${joiner}${name}${many}]`;
  if (value.attached || isKeyFlag(flag)) return `${joiner}${name}${many}`;
  return ` ${name}`.repeat(name.includes(' ') ? 1 : (value.count ?? 1)) + many;
}
