import type {Option, Value} from '../../spec/model.ts';
import {readChoices} from './choices.ts';
import {mergeDuplicates} from './duplicates.ts';
import {readHead, type Spelling} from './head.ts';
import {guessKind} from './kind.ts';
import {markModes, type Titled} from './modes.ts';
import {describe, MAX_HELP, readDefault, saysEndsOptions, saysRepeatable} from './prose.ts';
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
  /** It is known to be an option, although it starts with no dash. */
  isDashless?: boolean;
  /** The title of its list as written, which may name a mode of the tool. */
  title?: string;
}

export function readOptions(entries: Entry[]): Option[] {
  const heads = entries.map(({head, isDashless}) => readHead(head, isDashless));
  const hasFixedValue = findFixedValues(heads);
  const lists: Titled[] = [];
  for (const [index, entry] of entries.entries()) {
    const {title = '', areAliases} = entry;
    const spellings = heads[index] as Spelling[];
    if (spellings.length === 0) continue;
    if (lists.at(-1)?.title !== title) lists.push({title, options: []});
    lists
      .at(-1)
      ?.options.push(...readVariants(spellings, hasFixedValue, areAliases).map((each) => addProse(each, entry)));
  }
  markModes(lists);
  const all = lists.flatMap(({options}) => options);
  const modes = [...new Set(all.map(({when}) => when?.join()))];
  if (modes.length === 1) return mergeDuplicates(all);
  const order = [...new Set(all.map(({group}) => group))];
  return modes
    .flatMap((mode) => mergeDuplicates(all.filter(({when}) => when?.join() === mode)))
    .sort((one, other) => order.indexOf(one.group) - order.indexOf(other.group));
}

/** In `--style=slash`, `slash` is the value itself if the flag is also shown with another. */
function findFixedValues(heads: Spelling[][]): (spelling: Spelling) => boolean {
  const tails = new Map<string, Set<string>>();
  for (const {flag, tail} of heads.flat()) {
    if (tail) tails.set(flag, (tails.get(flag) ?? new Set<string>()).add(tail.replace(/^[ =]/, '')));
  }
  return ({flag, tail}) => {
    if ((tails.get(flag)?.size ?? 0) < 2 || !(flag.endsWith('=') ? /^ [a-z]\w*$/ : /^=[a-z][a-z\d-]*$/).test(tail))
      return false;
    return (
      !flag.endsWith(tail.slice(1)) &&
      !/^=(?:file(?:name)?|dir(?:ectory)?|path|name|value|string|n|num(?:ber)?)$/.test(tail)
    );
  };
}

function addProse({flags, value, ...rest}: Option, entry: Entry): Option {
  const text = entry.text.slice(0, 2 * MAX_HELP);
  const option: Option = {flags, ...describe(text), ...rest};
  if (value)
    option.value = completeValue(value, flags.findLast((flag) => flag.length > 2 && !flag.endsWith('NUM')) ?? '', text);
  if (saysRepeatable(text)) option.repeat = true;
  if (saysEndsOptions(text)) option.endsOptions = true;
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
