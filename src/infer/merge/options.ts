import type {Field, Option, Value} from '../../spec/model.ts';
import {flagsOf, isShortFlag} from '../../spec/option.ts';

export interface MergeRules {
  /** The second source has one-line descriptions, which suit a row better than the start of a paragraph. */
  isBrief?: boolean;
  /** The second source only adds detail to options that the first has. */
  addsNoFlags?: boolean;
}

/** The options of two sources that both describe the installed tool, in the order of the first. */
export function mergeOptions(first: Option[], second: Option[], rules: MergeRules = {}): Option[] {
  const merged = first.map((option) => ({...option}));
  const owners = ownersOf(merged);
  const folded = new Set<Option>();
  const secondFlags = new Set(second.flatMap(flagsOf));
  const isBundle = (flag: string) =>
    /^-[a-z]+[A-Z]\w*$/.test(flag) &&
    flag.length > 4 &&
    [...flag.slice(1)].filter((letter) => owners.has(`-${letter}`)).length > 3;
  for (const option of second) {
    // Which meaning of a flag the other source describes cannot be told.
    if (option.flags.some((flag) => owners.get(flag)?.when)) continue;
    if (option.when && first.length === 0) {
      merged.push(option);
      continue;
    }
    const fresh = rules.addsNoFlags ? [] : option.flags.filter((flag) => !owners.has(flag) && !isBundle(flag));
    const matches = [...new Set(option.flags.flatMap((flag) => owners.get(flag) ?? []))].filter((owner) =>
      isSameOption(owner, option),
    );
    // A flag that the first source showed only in its synopsis joins the option that the second lists it with.
    const described = matches.filter(({description}) => description);
    const kept = described.length > 0 ? described : matches.slice(0, 1);
    for (const stray of matches.filter((owner) => !kept.includes(owner))) {
      fresh.push(...stray.flags);
      folded.add(stray);
    }
    for (const owner of kept) fillOption(owner, option, rules, kept.length === 1, secondFlags);
    const home = kept.find(({value}) => !value === !option.value || (kept.length === 1 && value && !value.optional));
    if (home) home.flags = [...home.flags, ...fresh].sort((a, b) => Number(isShortFlag(b)) - Number(isShortFlag(a)));
    const target = home ?? (fresh.length > 0 ? {...option, flags: fresh, negation: undefined} : undefined);
    if (!target) continue;
    if (!home) merged.push(target);
    if (option.negation && !owners.has(option.negation) && !rules.addsNoFlags) target.negation ??= option.negation;
    for (const flag of flagsOf(target)) owners.set(flag, target);
  }
  return merged.filter((option) => !folded.has(option));
}

export function ownersOf(options: Option[]): Map<string, Option> {
  return new Map(options.flatMap((option) => flagsOf(option).map((flag) => [flag, option] as const)));
}

/** What `other` knows about a value or operand that `field` does not. */
export function fillField<Kind extends Field>(field: Kind, other: Field): Kind {
  const filled = {...field};
  filled.name ??= other.name;
  filled.default ??= other.default;
  filled.completer ??= other.completer;
  const isUntyped = !field.type && !field.literal;
  if (other.choices && (field.choices ? field.open && !other.open : isUntyped)) {
    return {...filled, choices: other.choices, open: other.open};
  }
  if (!isUntyped || field.choices) return filled;
  return {...filled, type: other.type, literal: other.literal, output: other.output, extensions: other.extensions};
}

/** One shared letter does not join two options that have different long names. */
function isSameOption(one: Option, other: Option): boolean {
  const shared = one.flags.filter((flag) => other.flags.includes(flag));
  if (shared.length === 0) return false;
  return !shared.every(isShortFlag) || one.flags.every(isShortFlag) || other.flags.every(isShortFlag);
}

/** Adds what the second source says about an option. `isOnly`: no other option of the first source matches it. */
function fillOption(owner: Option, other: Option, rules: MergeRules, isOnly: boolean, otherFlags: Set<string>): void {
  if (owner.value && other.value) owner.value = fillValue(owner.value, other.value);
  // Often only one source shows the value. A letter beside `--color[=WHEN]` may well take none.
  else if (
    other.value &&
    !isRunOnText(owner, other.value) &&
    (isOnly || !other.value.optional) &&
    !isSwitchIn(owner, other, otherFlags)
  )
    owner.value = other.value;
  if (other.repeat) owner.repeat = true;
  if (other.required) owner.required = true;
  if (other.global) owner.global = true;
  if (other.endsOptions) owner.endsOptions = true;
  owner.group ??= other.group;
  owner.conflicts ??= other.conflicts;

  if (!other.description || (owner.description && !(rules.isBrief && isOnly && /^[\w(]/.test(other.description))))
    return;
  const longest = [owner.help, owner.description, other.help].find(
    (text) => (text?.length ?? 0) > (other.description?.length ?? 0) + 1,
  );
  Object.assign(owner, {description: other.description, help: longest});
}

/** In a cramped help, `-h list help` reads as a flag with two values. A page that describes a switch knows better. */
const isRunOnText = ({description}: Option, {count, name = ''}: Value) =>
  Boolean(description && count && /^[a-z ]+$/.test(name));

/** The other source gives the value to some of the owner's spellings and lists the rest apart. */
function isSwitchIn(owner: Option, other: Option, otherFlags: Set<string>): boolean {
  return owner.flags.some((flag) => !other.flags.includes(flag) && otherFlags.has(flag));
}

function fillValue(first: Value, second: Value): Value {
  // cobra's pages show the default where others show a name: `--port=1313`.
  const showsDefault = first.name !== undefined && first.name === second.default;
  const value = fillField(showsDefault ? {...first, name: undefined} : first, second);
  if (second.optional && !first.count) value.optional = true;
  if (second.nextWord && value.optional) value.nextWord = true;
  if (!second.attached) delete value.attached;
  value.separator ??= value.optional ? undefined : second.separator;
  return value;
}
