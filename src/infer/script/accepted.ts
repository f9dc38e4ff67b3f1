import type {Option} from '../../spec/model.ts';
import type {Finding, FoundOption} from './finding.ts';
import type {CommandCode} from './walk.ts';

/** The options that the code accepts, each flag in one of them. `entries` has the usage text's entry for each flag. */
export function acceptedOptions(code: CommandCode, entries: Map<string, Option>): FoundOption[] {
  return merge(
    acceptedBy(code).flatMap((option) => separate(option, entries)),
    entries,
  );
}

const kindOf = ({value}: Option) => (!value ? 'switch' : value.optional ? 'optional' : 'required');

/** Behind getopt, a loop's arms only pair and explain the options that were declared. */
function acceptedBy({declared, loops, firstWords}: CommandCode): FoundOption[] {
  const exact = declared.flatMap(({options}) => options);
  const byFlag = new Map(exact.toReversed().map((option) => [option.flags[0], option]));
  // Only getopt(1) has `prefixes`. getopts stops at a long option, which a loop before it may still take.
  const isClosed = declared.some(({prefixes}) => prefixes?.length === 0);
  const paired = withoutScans(loops).flatMap((option) => {
    const kinds = new Map<string, FoundOption>();
    for (const flag of option.flags) {
      const own = byFlag.get(flag) ?? byFlag.get(option.becomes) ?? (isClosed ? undefined : option);
      if (!own) continue;
      const value = own.value && {
        ...own.value,
        choices: option.value?.choices,
        open: option.value?.open,
        ...own.value,
      };
      const same = kinds.get(kindOf(own)) ?? {...option, flags: [], value};
      same.flags.push(flag);
      kinds.set(kindOf(own), same);
    }
    if (option.becomes && byFlag.has(option.becomes))
      for (const each of kinds.values()) each.flags.unshift(option.becomes);
    return [...kinds.values()];
  });
  return [...paired, ...exact, ...firstWords.flatMap(({options}) => options)];
}

/** A loop that only looks for a flag shows no value for it. The loop that reads the value knows better. */
function withoutScans(loops: Finding[]): FoundOption[] {
  const takesNextWord = ({value}: FoundOption) => value && !value.optional && !value.attached;
  const valued = new Map(
    loops.flatMap((loop) => loop.options.filter(takesNextWord).flatMap(({flags}) => flags.map((flag) => [flag, loop]))),
  );
  return loops.flatMap((loop) =>
    loop.options.map((option) => {
      const isReadElsewhere = (flag: string) => !takesNextWord(option) && (valued.get(flag) ?? loop) !== loop;
      return {...option, flags: option.flags.filter((flag) => !isReadElsewhere(flag))};
    }),
  );
}

/** Flags that share an arm only because it treats them alike stay together where the usage text or their names say so. */
function separate(option: FoundOption, entries: Map<string, Option>): FoundOption[] {
  const {flags, loose} = option;
  const isPair = flags.length === 2 && flags.filter((flag) => flag.length === 2).length === 1;
  const isListedApart = new Set(flags.map((flag) => entries.get(flag)?.description).filter(Boolean)).size > 1;
  const hasManyLetters = flags.filter((flag) => /^-[^-?]$/.test(flag)).length > 2;
  if (!isListedApart && !hasManyLetters && (isPair || !loose)) return [option];
  const groups = new Map<unknown, string[]>();
  flags.forEach((flag, at) => {
    const partner =
      flag.length === 2 ? [flags[at + 1], flags[at - 1]].find((other) => other?.startsWith(`-${flag}`)) : undefined;
    const key = entries.get(flag) ?? entries.get(partner ?? '') ?? partner ?? flag;
    groups.set(key, [...(groups.get(key) ?? []), flag]);
  });
  // What the shared arm keeps or says may be about any one of them.
  return [...groups.values()].map((own) => ({flags: own, value: option.value}));
}

/** Gives each flag to one option, joining those that share a flag or a line of the usage text. */
function merge(options: FoundOption[], entries: Map<string, Option>): FoundOption[] {
  const owners = new Map<string | Option | undefined, FoundOption>();
  const merged: FoundOption[] = [];
  for (const option of options) {
    const fresh = [...new Set(option.flags)].filter((flag) => !owners.has(flag));
    const lines = option.flags.flatMap((flag) => (entries.get(flag)?.flags.includes(flag) ? entries.get(flag) : []));
    const keys = [...option.flags, ...lines];
    const fits = (other?: FoundOption) =>
      other && kindOf(other) === kindOf(option) && other.value?.attached === option.value?.attached;
    let owner = keys.map((key) => owners.get(key)).find(fits);
    if (owner) {
      owner.flags.push(...fresh);
      for (const key of ['variable', 'initial', 'comment'] as const) owner[key] ??= option[key];
      owner.repeat ||= option.repeat;
      if (owner.value && option.value?.choices) owner.value = {...owner.value, ...option.value};
    } else if (fresh.length > 0) {
      owner = {...option, flags: fresh};
      merged.push(owner);
    } else continue;
    for (const key of keys) if (!owners.has(key)) owners.set(key, owner);
  }
  return merged;
}
