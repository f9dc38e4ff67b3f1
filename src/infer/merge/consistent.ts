import type {Option, Spec} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';

/**
 * Makes a spec and its subcommands such that a spec file could hold them: the first of each name wins, and rules
 * about flags that are not there are dropped. `inherited` are the flags of the commands above.
 */
export function consistent(spec: Spec, inherited: string[] = []): Spec {
  const options = withDistinctFlags(spec.options ?? []);
  const known = new Set([...inherited, ...options.flatMap(flagsOf)]);
  const keepKnown = (flags?: string[]) => flags?.filter((flag) => known.has(flag));
  return {
    ...spec,
    options: options.map((option) => ({
      ...option,
      conflicts: keepKnown(option.conflicts),
      requires: keepKnown(option.requires),
    })),
    groups: firstOfEachName(spec.groups).filter(({name}) => options.some(({group}) => group === name)),
    operands: firstOfEachName(spec.operands),
    recipes: firstOfEachName(spec.recipes),
    commands: firstOfEachName(spec.commands).map((command) => consistent(command, [...known])),
  };
}

export function withDistinctFlags(options: Option[]): Option[] {
  const taken = new Set<string>();
  return options.flatMap((option) => {
    // Options of different modes may share a flag.
    const claim = (flag: string) => !taken.has(`${flag} ${option.when}`) && taken.add(`${flag} ${option.when}`);
    const flags = option.flags.filter(claim);
    if (flags.length === 0) return [];
    return {...option, flags, negation: option.negation && claim(option.negation) ? option.negation : undefined};
  });
}

function firstOfEachName<Named extends {name: string}>(items: Named[] = []): Named[] {
  const seen = new Set<string>();
  return items.filter(({name}) => !seen.has(name) && seen.add(name));
}
