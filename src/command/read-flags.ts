import type {Option, Syntax, Value} from '../spec/model.ts';
import {isBareLetter, isNumberFlag, isShortFlag, withSuffix} from '../spec/option.ts';
import {onceFor} from '../system/once-for.ts';
import {matches} from '../system/pattern.ts';
import {completions, type FlagTable, keyIn, startsWithDash} from './flag-table.ts';

/** One option found in a word. */
export interface Flag {
  option: Option;
  flag: string;
  /** What stands for the flag in the word, where that is not the flag. */
  spelling?: string;
  attached?: {joiner: '' | '='; value: string};
}

/** The options that a word holds. Undefined where any part of it is unknown, so that the word stays whole. */
export function readFlags(text: string, table: FlagTable): Flag[] | undefined {
  const exact = isNumberFlag(text) ? undefined : table.options.get(text);
  const key = keyIn(text, table);
  if (exact && key !== text) return [{option: exact, flag: text}];
  if (key) return [{...flagNamed(key, table), attached: {joiner: '', value: text.slice(key.length)}}];
  if (!text.startsWith('-')) return undefined;
  const long = readSuffixed(text, table) ?? readLong(text, table);
  if (long || text.startsWith('--')) return long && [long];
  // With long options on one dash, a word that starts like one is never a bundle.
  if (table.syntax.singleDashLong && completions(`-${text.split('=', 1)[0]}`, table).length > 0) return undefined;
  const bundle = readBundle(text, table, wordFlags(table)) ?? readBundle(text, table, []);
  const last = bundle?.at(-1);
  if (!last?.attached || bundle?.length === 1) return bundle;
  // Cut from `-vname`, the `-n` with its value `ame` would spell another option.
  const [again] = readFlags(last.flag + last.attached.value, table) ?? [];
  return again?.flag === last.flag ? bundle : undefined;
}

/** Whether the tool would take `text` for an option, known or not. */
export function readsAsOption(text: string, table: FlagTable): boolean {
  const {unknownAsOperand, plusOptions, bareLetters} = table.syntax;
  if ((startsWithDash(text) && !unknownAsOperand) || (plusOptions && /^\+./.test(text))) return true;
  if (bareLetters === 'first' && isBareLetter(text)) return false;
  const letters = bareLetters === 'anywhere' ? readBareLetters(text, table) : undefined;
  return (letters ?? readNumber(text, table) ?? readFlags(text, table)) !== undefined;
}

/** Whether a word that reads as a bundle might be something else, and so must not be split. */
export function mayBeOneOption(text: string, table: FlagTable): boolean {
  if (!text.startsWith('-')) return false;
  if (table.syntax.bundling === 'unknown') return true;
  return wordFlags(table).some((flag) => flag.startsWith(text) || text.includes(flag.slice(1), 1));
}

/** The flags with one dash and several letters, longest first. `-vv` is left out: it means the same when split. */
const wordFlags = onceFor(({options}: FlagTable) =>
  [...options.keys()]
    .filter((flag) => /^-[^-]./.test(flag) && !/^-(.)\1+$/.test(flag) && !isNumberFlag(flag))
    .sort((a, b) => b.length - a.length),
);

const flagNamed = (flag: string, {options}: FlagTable): Flag => ({option: options.get(flag) as Option, flag});

/** tar's `czf`: letters with no dash, whose values all follow as words. */
export function readOldStyle(text: string, {options}: FlagTable): Flag[] | undefined {
  const flags = [...text].map((letter) => ({option: options.get(`-${letter}`), flag: `-${letter}`}));
  return text && flags.every((each): each is Flag => each.option !== undefined) ? flags : undefined;
}

/** ps's `aux` and ar's `rcs`: flags that have no dash of their own. */
export function readBareLetters(text: string, table: FlagTable): Flag[] | undefined {
  const flags: Flag[] = [];
  for (const [at, flag] of text.split('').entries()) {
    const option = isBareLetter(flag) ? table.options.get(flag) : undefined;
    if (!option) return undefined;
    const rest = option.value && table.syntax.bareLetters === 'anywhere' ? text.slice(at + 1) : '';
    if (rest) return [...flags, {option, flag, attached: {joiner: '', value: rest}}];
    flags.push({option, flag});
  }
  return flags.length > 0 ? flags : undefined;
}

/** `-20`, where the spec has `-NUM`. A flag such as ls's `-1` comes first. */
export function readNumber(text: string, {options}: FlagTable): Flag | undefined {
  const [sign, value] = [text.slice(0, 1), text.slice(1)];
  const flag = `${sign}NUM`;
  const option = isNumberFlag(flag) && !options.has(text) ? options.get(flag) : undefined;
  if (!option || !followsSign(value, option.value)) return undefined;
  return {option, flag, spelling: sign, attached: {joiner: '', value}};
}

/** Whether `text` can be the value of a `-NUM` flag. */
export function followsSign(text: string, value: Value | undefined): boolean {
  return /^\d+$/.test(text) || (value?.matches !== undefined && /^[^-]/.test(text) && matches(value.matches, text));
}

function readSuffixed(text: string, {options}: FlagTable): Flag | undefined {
  const [, flag = '', suffix = ''] = /^(-+\w[\w-]*)([^\w-].+)$/s.exec(text) ?? [];
  const option = options.get(flag);
  return option?.suffix && suffix.startsWith(option.suffix)
    ? {option: withSuffix(option, suffix), flag: text}
    : undefined;
}

/** How many words after a bundle with an unknown letter are the values of its known ones. */
export function valuesAfter(bundle: string, {options, syntax}: FlagTable): number {
  const values = [...bundle.replace(/^-/, '')].map((letter) => options.get(`-${letter}`)?.value);
  const counts = values.map((value) => (!value || value.optional || value.attached ? 0 : (value.count ?? 1)));
  if (!bundle.startsWith('-')) return counts.reduce((sum, count) => sum + count, 0);
  const isBundle = bundle[1] !== '-' && syntax.bundling !== false && !syntax.singleDashLong;
  return isBundle && values.findIndex(Boolean) === values.length - 1 ? (counts.at(-1) ?? 0) : 0;
}

/** `-n=5`, as Go's flag package reads it. To getopt the `=` is part of the value. */
export const equalsAfterLetter = ({singleDashLong, bundling}: Syntax) => Boolean(singleDashLong) && bundling === false;

function readLong(text: string, table: FlagTable): Flag | undefined {
  const equals = text.indexOf('=');
  const found = resolveLong(equals < 0 ? text : text.slice(0, equals), table);
  if (!found || equals < 0) return found;
  const {value} = found.option;
  const mustAttach = value?.optional || value?.attached;
  const mayAttach = table.syntax.attachedValues !== false && (text.startsWith('--') || table.syntax.singleDashLong);
  if (!value || value.glued || found.flag === found.option.negation || !(mustAttach || mayAttach)) return undefined;
  return {...found, attached: {joiner: '=', value: text.slice(equals + 1)}};
}

function resolveLong(name: string, table: FlagTable): Flag | undefined {
  const {options, syntax} = table;
  const doubleDash = name.startsWith('--');
  const exact = options.get(name);
  if (exact) return isShortFlag(name) && !equalsAfterLetter(syntax) ? undefined : {option: exact, flag: name};
  if (name === '--' || !(doubleDash || syntax.singleDashLong)) return undefined;
  const other = doubleDash ? name.slice(1) : `-${name}`;
  // To getopt, `--a` abbreviates a long option. Only where there are no bundles is it the same as `-a`.
  const mayBeTwin = syntax.singleDashLong && (syntax.bundling === false || !isShortFlag(other));
  const twin = mayBeTwin ? options.get(other) : undefined;
  if (twin) return {option: twin, flag: name};

  const [first, ...others] = completions(doubleDash ? name : other, table).map((flag) => flagNamed(flag, table));
  const sameMeaning = (each: Flag) =>
    each.option === first?.option && each.flag !== first.option.negation && first.flag !== first.option.negation;
  if (!first || !others.every(sameMeaning)) return undefined;
  return doubleDash ? first : {...first, flag: first.flag.slice(1)};
}

/** `longer` are flags of several letters that may stand in a bundle, as `-db` does in zip's `-rdb`. */
function readBundle(text: string, {options, syntax}: FlagTable, longer: string[]): Flag[] | undefined {
  const flags: Flag[] = [];
  for (let at = 1; at < text.length; ) {
    const flag = longer.find((each) => text.startsWith(each.slice(1), at)) ?? `-${text[at]}`;
    const option = options.get(flag);
    if (!option) return undefined;
    const rest = text.slice(at + flag.length - 1);
    const {value} = option;
    if (value && rest && flag !== option.negation) {
      const mayAttach = syntax.attachedValues !== false && isShortFlag(flag);
      if (!mayAttach && !value.optional && !value.attached) return undefined;
      return [...flags, {option, flag, attached: {joiner: '', value: rest}}];
    }
    if (rest && (syntax.bundling === false || isNumber(text.slice(at, at + 2), options))) return undefined;
    flags.push({option, flag});
    at += flag.length - 1;
  }
  return flags.length > 0 ? flags : undefined;
}

/** `-19` is a level or a count to a tool whose digits go up to 9, while comm's `-12` is two switches. */
function isNumber(pair: string, options: FlagTable['options']): boolean {
  return /^\d\d$/.test(pair) && (options.has('-9') || pair[0] === pair[1]);
}
