import type {Option, Value} from '../../spec/model.ts';
import {isShort} from './head.ts';

/** More than any real option has; it keeps merging linear. */
const MAX_CHOICES = 200;

/** Gives each flag to one option. The first mention keeps its place and its words, and later ones fill gaps. */
export function mergeDuplicates(options: Option[]): Option[] {
  const owners = new Map<string, Option>();
  const merged: Option[] = [];
  for (const option of options) {
    const known = option.flags.filter((flag) => owners.has(flag));
    const fresh = option.flags.filter((flag) => !owners.has(flag));
    const shared = known.find((flag) => !isShort(flag)) ?? known[0];
    let owner = shared === undefined ? undefined : owners.get(shared);
    if (owner && shared && isSame(owner, option, shared, fresh)) {
      if (owner.negation !== shared) addMention(owner, option, fresh);
    } else if (fresh.length > 0) {
      owner = {...option, flags: fresh};
      if (owner.negation && owners.has(owner.negation)) delete owner.negation;
      if (owner.negation) owners.set(owner.negation, owner);
      merged.push(owner);
    }
    if (owner) for (const flag of fresh) owners.set(flag, owner);
  }
  return merged;
}

/** A letter may serve two options, as `-h` does for `--help` and `--human-readable`. */
function isSame(owner: Option, option: Option, shared: string, fresh: string[]): boolean {
  if (fresh.length === 0) return true;
  if (owner.negation === shared || !owner.value !== !option.value) return false;
  return !isShort(shared) || owner.flags.every(isShort) || fresh.every(isShort);
}

/** Adds what a later entry of the same page says about an option. */
function addMention(owner: Option, option: Option, fresh: string[]): void {
  owner.flags.push(...fresh);
  if (owner.value && option.value) owner.value = joinMentionedValues(owner.value, option.value);
  else if (owner.value ?? option.value) {
    const value = (owner.value ?? option.value) as Value;
    // A long flag shown both bare and with a value takes an optional one. A mention in another group is only a cross-reference.
    const isVariant = owner.group === option.group;
    if (isVariant && option.flags.some((flag) => !isShort(flag) && !fresh.includes(flag)))
      owner.value = {...value, optional: true};
    else if (!owner.description) owner.value = value;
  }
  if (option.repeat) owner.repeat = true;
  if (!option.hidden) delete owner.hidden;
  if (!owner.description && option.description) {
    owner.description = option.description;
    if (option.help) owner.help = option.help;
  }
}

function joinMentionedValues(first: Value, second: Value): Value {
  const value = {...second, ...first};
  if (first.choices && second.choices) {
    const all = [...first.choices, ...second.choices].slice(0, MAX_CHOICES);
    value.choices = [...new Map(all.map((each) => [typeof each === 'string' ? each : each.value, each])).values()];
  }
  if (!first.attached || !second.attached) delete value.attached;
  if (value.choices) delete value.type;
  return value;
}
