import type {Option, Value} from '../../spec/model.ts';
import {readChoices} from './choices.ts';
import {mergeDuplicates} from './duplicates.ts';
import {readHead, type Spelling} from './head.ts';
import {guessKind} from './kind.ts';
import {describe, MAX_HELP, readDefault, saysRepeatable} from './prose.ts';
import {readVariants} from './variants.ts';

/** An item of a list of options, in a man page or a help text. */
export interface Entry {
  /** Plain text, such as `-f, --file=FILE`. An entry that no flag heads is passed over. */
  head: string;
  /** Its prose, one paragraph a line. */
  text: string;
  group?: string;
  /** Its long flags surely name one option, as in the help that a parser prints. */
  areAliases?: boolean;
}

export function readOptions(entries: Entry[]): Option[] {
  const heads = entries.map(({head}) => readHead(head));
  const hasFixedValue = findFixedValues(heads);
  return mergeDuplicates(
    entries.flatMap((entry, index) => {
      const spellings = heads[index] as Spelling[];
      return spellings.length > 0
        ? readVariants(spellings, hasFixedValue, entry.areAliases).map((each) => addProse(each, entry))
        : [];
    }),
  );
}

/** In `--style=slash`, `slash` is the value itself if the flag is also shown with another. */
function findFixedValues(heads: Spelling[][]): (spelling: Spelling) => boolean {
  const tails = new Map<string, Set<string>>();
  for (const {flag, tail} of heads.flat()) {
    if (tail) tails.set(flag, (tails.get(flag) ?? new Set<string>()).add(tail.replace(/^[ =]/, '')));
  }
  return ({flag, tail}) => {
    if ((tails.get(flag)?.size ?? 0) < 2 || !/^=[a-z][a-z\d-]*$/.test(tail)) return false;
    return (
      !flag.endsWith(tail.slice(1)) &&
      !/^=(?:file(?:name)?|dir(?:ectory)?|path|name|value|string|n|num(?:ber)?)$/.test(tail)
    );
  };
}

function addProse({flags, value, ...rest}: Option, entry: Entry): Option {
  const text = entry.text.slice(0, 2 * MAX_HELP);
  const option: Option = {flags, ...describe(text), ...rest};
  if (value) option.value = completeValue(value, flags.findLast((flag) => flag.length > 2) ?? '', text);
  if (saysRepeatable(text)) option.repeat = true;
  if (entry.group) option.group = entry.group;
  return option;
}

function completeValue(shown: Value, flag: string, text: string): Value {
  const value = {...shown};
  if (!value.choices && !value.count && !value.until) {
    const kind = guessKind(value.name ?? '', flag, text);
    const isBoolean = /^bool(?:ean)?$/i.test(value.name ?? '');
    const choices = isBoolean ? {choices: ['true', 'false'], open: true} : readChoices(text, value.name);
    Object.assign(value, choices && (!choices.open || !(kind.type ?? kind.literal)) ? choices : kind);
  }
  const fallback = readDefault(text);
  if (fallback !== undefined && value.type !== 'secret') value.default = fallback;
  if (!value.optional && !value.greedy && /comma[- ](?:separated|delimited) list/i.test(text.slice(0, 160)))
    value.separator = ',';
  return value;
}
