import type {Option} from '../spec/model.ts';
import {isKeyFlag, isShortFlag} from '../spec/option.ts';
import {type FlagTable, keyOf} from './flag-table.ts';

/** One option found in a word. */
export interface Flag {
  option: Option;
  flag: string;
  attached?: {joiner: '' | '='; value: string};
}

/** The options that a word holds. Undefined where any part of it is unknown, so that the word stays whole. */
export function readFlags(text: string, table: FlagTable): Flag[] | undefined {
  const key = keyOf(text);
  const keyed = isKeyFlag(key) ? table.options.get(key) : undefined;
  if (keyed?.value) return [{option: keyed, flag: key, attached: {joiner: '', value: text.slice(key.length)}}];
  const exact = table.options.get(text);
  if (exact) return [{option: exact, flag: text}];
  if (!text.startsWith('-')) return undefined;
  const long = readLong(text, table);
  if (long || text.startsWith('--')) return long && [long];
  // With long options on one dash, an ambiguous abbreviation is an error and not a bundle.
  return table.syntax.singleDashLong && completions(`-${text}`, table).length > 1 ? undefined : readBundle(text, table);
}

/** tar's `czf`: letters with no dash, whose values all follow as words. */
export function readOldStyle(text: string, {options}: FlagTable): Flag[] | undefined {
  const flags = [...text].map((letter) => ({option: options.get(`-${letter}`), flag: `-${letter}`}));
  return text && flags.every((each): each is Flag => each.option !== undefined) ? flags : undefined;
}

function readLong(text: string, table: FlagTable): Flag | undefined {
  const equals = text.indexOf('=');
  const found = resolveLong(equals < 0 ? text : text.slice(0, equals), table);
  if (!found || equals < 0) return found;
  const {value} = found.option;
  const mustAttach = value?.optional || value?.attached;
  const mayAttach = table.syntax.attachedValues !== false && (text.startsWith('--') || table.syntax.singleDashLong);
  if (!value || found.flag === found.option.negation || !(mustAttach || mayAttach)) return undefined;
  return {...found, attached: {joiner: '=', value: text.slice(equals + 1)}};
}

function resolveLong(name: string, table: FlagTable): Flag | undefined {
  const {options, syntax} = table;
  const doubleDash = name.startsWith('--');
  const exact = options.get(name);
  if (exact) return isShortFlag(name) && syntax.bundling !== false ? undefined : {option: exact, flag: name};
  if (name === '--' || !(doubleDash || syntax.singleDashLong)) return undefined;
  const twin = syntax.singleDashLong ? options.get(doubleDash ? name.slice(1) : `-${name}`) : undefined;
  if (twin) return {option: twin, flag: name};

  const [first, ...others] = completions(doubleDash ? name : `-${name}`, table);
  const sameMeaning = (other: Flag) =>
    other.option === first?.option && other.flag !== first.option.negation && first.flag !== first.option.negation;
  if (!first || !others.every(sameMeaning)) return undefined;
  return doubleDash ? first : {...first, flag: first.flag.slice(1)};
}

function completions(prefix: string, {options, syntax}: FlagTable): Flag[] {
  if (syntax.abbreviations === false) return [];
  return [...options].filter(([flag]) => flag.startsWith(prefix)).map(([flag, option]) => ({option, flag}));
}

function readBundle(text: string, {options, syntax}: FlagTable): Flag[] | undefined {
  const flags: Flag[] = [];
  for (let at = 1; at < text.length; at++) {
    const flag = `-${text[at]}`;
    const option = options.get(flag);
    if (!option) return undefined;
    const rest = text.slice(at + 1);
    const {value} = option;
    if (value && rest && flag !== option.negation) {
      if (syntax.attachedValues === false && !value.optional && !value.attached) return undefined;
      return [...flags, {option, flag, attached: {joiner: '', value: rest}}];
    }
    // `-15` is a number to most tools that know `-1` and `-5`.
    if (rest && (syntax.bundling === false || /^\d\d/.test(text.slice(at, at + 2)))) return undefined;
    flags.push({option, flag});
  }
  return flags.length > 0 ? flags : undefined;
}
