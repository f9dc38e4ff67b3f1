import type {Group, Option, Spec, Syntax} from './model.ts';
import {flagsOf} from './option.ts';

export function findCommand({commands}: Spec, word: string): Spec | undefined {
  return commands?.find(({name}) => name === word) ?? commands?.find(({aliases}) => aliases?.includes(word));
}

/** The syntax in force at the end of `chain`: a tool, then each subcommand entered. */
export function syntaxOf(chain: readonly Spec[]): Syntax {
  const outer: Syntax = Object.assign({}, ...chain.slice(0, -1).map(({syntax}) => syntax));
  const stated = chain.findLast(({syntax}) => syntax?.bundling !== undefined)?.syntax?.bundling;
  const bundling = stated ?? (chain[0]?.inferred ? 'unknown' : undefined);
  return {...inheritable(outer), ...chain.at(-1)?.syntax, bundling};
}

/** Only a parser such as getopt or argparse takes abbreviations, and with one the usual rules hold. */
export const hasKnownParser = ({abbreviations, bundling = true}: Syntax) =>
  abbreviations !== false && bundling === true;

const inheritable = ({optionsFirst, oldStyle, bareLetters, place, ...rest}: Syntax): Syntax => rest;

/** The options of the last spec of `chain` that its subcommands accept. */
export function globalOptions(chain: readonly Spec[]): Option[] {
  const byDefault = syntaxOf(chain).globalOptions ?? true;
  return chain.at(-1)?.options?.filter((option) => option.global ?? byDefault) ?? [];
}

/** A copy of `spec` with the subcommand at `names` replaced. */
export function replaceCommand(spec: Spec, [name, ...deeper]: readonly string[], replacement: Spec): Spec {
  if (name === undefined) return replacement;
  const commands = spec.commands?.map((each) =>
    each.name === name ? replaceCommand(each, deeper, replacement) : each,
  );
  return {...spec, commands};
}

/** One spec for the last subcommand of `chain`, with the options that it inherits. `nestSubcommand` undoes this. */
export function flattenSubcommand(chain: readonly Spec[]): Spec {
  const [last, ...outer] = chain.toReversed();
  if (!last || outer.length === 0) return {name: '', ...last, syntax: syntaxOf(chain)};
  const options = [...(last.options ?? [])];
  const taken = new Set(options.flatMap(flagsOf));
  for (let depth = outer.length; depth > 0; depth--) {
    for (const option of globalOptions(chain.slice(0, depth))) {
      const flags = option.flags.filter((flag) => !taken.has(flag));
      const negation = option.negation && taken.has(option.negation) ? undefined : option.negation;
      if (flags.length > 0) options.push({...option, flags, negation, global: undefined, inherited: true});
      for (const flag of flagsOf(option)) taken.add(flag);
    }
  }
  const known = new Set(options.flatMap(flagsOf));
  const keepKnown = (flags?: string[]) => flags?.filter((flag) => known.has(flag));
  return {
    ...last,
    name: chain.map(({name}) => name).join(' '),
    syntax: syntaxOf(chain),
    options: options.map((each) => ({
      ...each,
      conflicts: keepKnown(each.conflicts),
      requires: keepKnown(each.requires),
    })),
    groups: groupsInUse(
      chain.flatMap(({groups = []}) => groups),
      options,
    ).map((group) => ({...group, unless: keepKnown(group.unless)})),
    operands: last.operands?.map((operand) => ({...operand, unless: keepKnown(operand.unless)})),
  };
}

/** The tool and the subcommands that a spec named `git log` is for. */
export const commandWords = ({name}: Spec) => name.trim().split(/ +/);

/** Turns a spec named `git log` into git with its one subcommand. */
export function nestSubcommand(spec: Spec): Spec {
  const [tool = '', ...names] = commandWords(spec);
  const name = names.pop();
  if (name === undefined) return spec;
  const [own, inherited] = [false, true].map((lifted) => {
    const options = spec.options?.filter((option) => Boolean(option.inherited) === lifted);
    return {options, groups: groupsInUse(spec.groups, options)};
  });
  const command = names.reduceRight<Spec>((inner, outer) => ({name: outer, commands: [inner]}), {
    ...spec,
    ...own,
    name,
  });
  const {globalOptions, ...syntax} = inheritable(spec.syntax ?? {});
  return {name: tool, ...inherited, syntax, commands: [command], extends: spec.extends};
}

function groupsInUse(groups: Group[] = [], options: Option[] = []): Group[] {
  const used = new Set(options.map(({group}) => group));
  return groups.filter(({name}) => used.has(name));
}
