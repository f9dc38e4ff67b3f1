import type {Option, Spec} from '../spec/model.ts';
import {UserError} from '../system/error.ts';
import {visible} from '../text/visible.ts';

export interface Notation {
  optstring?: string;
  longoptions?: string;
  alternative?: boolean;
}

/** The spec of a tool that reads its words as getopt(1) would with this notation. */
export function specFromOptstring(name: string, {optstring = '', longoptions = '', alternative}: Notation): Spec {
  // A leading `-` keeps operands in their place and `:` silences errors. Neither changes what is accepted.
  const letters = optstring.replace(/^[+-]?:?/, '');
  const all = [
    ...(letters.match(/.:*/gsu) ?? []).map(shortOption),
    ...(longoptions.match(/[^\s,]+/g) ?? []).map(longOption),
  ];
  // Like getopt, go by the first mention of a name.
  const seen = new Set<string | undefined>();
  const options = all.filter(({flags}) => !seen.has(flags[0]) && seen.add(flags[0]));
  const syntax = {...(optstring.startsWith('+') && {optionsFirst: true}), ...(alternative && {singleDashLong: true})};
  return {name, ...(Object.keys(syntax).length > 0 && {syntax}), options, operands: [{name: 'ARG', repeat: true}]};
}

function shortOption(item: string): Option {
  if (/^(?![:;=-])[!-~]:{0,2}$/.test(item)) return toOption(`-${item}`);
  throw new UserError(
    `--optstring cannot hold "${visible(item)}". Write letters, each with : if it takes a value or :: if it may: +ab:c::`,
  );
}

function longOption(item: string): Option {
  if (/^[^\0- :=-][^\0- :=]*:{0,2}$/.test(item)) return toOption(`--${item}`);
  throw new UserError(
    `--longoptions cannot hold "${visible(item)}". Write names without dashes in front, each with : if it takes a value or :: if it may: all,file:,color::`,
  );
}

function toOption(item: string): Option {
  const [flag = '', ...colons] = item.split(':');
  if (colons.length === 0) return {flags: [flag]};
  return {flags: [flag], value: colons.length === 2 ? {optional: true} : {}};
}
