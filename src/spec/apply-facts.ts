import type {Facts, OptionFacts} from './facts.ts';
import type {Operand, Option, Spec, Value} from './model.ts';
import {flagsOf, isShortFlag} from './option.ts';
import {findCommand} from './subcommand.ts';

/**
 * One level of a spec, corrected by the facts about it. The installed version may differ from the one that the facts
 * were checked against, so their rules only warn, and they list no option that the spec lacks unless it is `certain`.
 */
export function applyFacts(spec: Spec, facts: Facts | undefined): Spec {
  if (!facts) return spec;
  if (!spec.inferred) return fillGaps(spec, facts);
  const {syntax, options = [], operands, groups = [], commands = [], without = []} = facts;
  const ownGroups = groups.map((group) => ({...group, inferred: true as const}));
  const corrected = correctOptions(spec.options ?? [], options, without);
  return {
    ...spec,
    description: facts.description ?? spec.description,
    danger: facts.danger ?? spec.danger,
    fileList: facts.fileList ?? spec.fileList,
    syntax: {...spec.syntax, ...syntax},
    options: corrected,
    groups: [...(spec.groups ?? []), ...ownGroups].filter(({name}) => corrected.some(({group}) => group === name)),
    operands: operands?.map((operand) => knownFlagsOnly(operand, corrected)) ?? spec.operands,
    commands: commands.length > 0 ? correctCommands(spec, commands) : spec.commands,
  };
}

/** A bundled spec is written and complete, so facts only add the fields that it leaves out. */
function fillGaps(spec: Spec, facts: Facts): Spec {
  const options = spec.options?.map((option) => {
    const {certain, ...fact}: OptionFacts =
      facts.options?.find(({flags}) => option.flags.includes(flags[0] ?? '')) ?? option;
    return {...fact, ...option, value: option.value && {...fact.value, ...option.value}};
  });
  const operands = spec.operands?.map((operand) => ({
    ...facts.operands?.find(({name}) => name === operand.name),
    ...operand,
  }));
  return {...spec, syntax: {...facts.syntax, ...spec.syntax}, options, operands};
}

function correctOptions(inferred: Option[], facts: OptionFacts[], without: string[]): Option[] {
  const owners = new Map(inferred.flatMap((option) => option.flags.map((flag) => [flag, option] as const)));
  // With no documentation there is nothing to hold the facts against. They are then used for typed words only.
  const isUndocumented = inferred.length === 0;
  const matches = facts.flatMap(({certain, ...fact}) => {
    const base = fact.flags.map((flag) => owners.get(flag)).find(Boolean);
    const found = fact.flags.filter((flag) => owners.has(flag));
    // A secret has to be masked even where the page was read badly.
    const isSecret = fact.value?.type === 'secret';
    const applies = certain || isUndocumented || (base ? isSameOption(base, fact, found) : isSecret);
    // Pages seldom list `-NUM` as a spelling.
    const flags =
      certain || isUndocumented || isSecret
        ? fact.flags
        : fact.flags.filter((flag) => owners.has(flag) || flag === '-NUM');
    return applies ? [{base, fact: {...fact, flags, ...(!base && !certain && {hidden: true})}}] : [];
  });
  const claimed = new Set([...without, ...matches.flatMap(({fact}) => flagsOf(fact))]);
  const corrected = inferred.flatMap((option) => {
    const flags = option.flags.filter((flag) => !claimed.has(flag));
    const rest = {...option, flags, negation: claimed.has(option.negation ?? '') ? undefined : option.negation};
    const [first, ...others] = matches.filter(({base}) => base === option).map(({fact}) => fact);
    if (!first) return flags.length > 0 ? [rest] : [];
    // Two facts about one inferred option mean that a reader joined two options.
    const spellings = option.flags.filter((flag) => flags.includes(flag) || first.flags.includes(flag));
    const help = others.length > 0 ? undefined : option.help;
    return [
      correctOption({...rest, flags: spellings, help}, first),
      ...others.map((fact) => correctOption(undefined, fact)),
    ];
  });
  return [...corrected, ...matches.filter(({base}) => !base).map(({fact}) => correctOption(undefined, fact))];
}

/** A letter alone may mean something else to another implementation, as `-i` does to BSD's sed. */
function isSameOption(base: Option, fact: Option, found: string[]): boolean {
  if (!fact.flags.some((flag) => flag.startsWith('--')) || !found.every(isShortFlag)) return true;
  return base.flags.every(isShortFlag) && arity(base.value) === arity(fact.value);
}

const arity = (value?: Value) => (value ? (value.optional ? 'optional' : (value.count ?? 1)) : 0);

function correctOption(base: Option | undefined, fact: Option): Option {
  const flags = [...new Set([...(base?.flags ?? []), ...fact.flags])];
  return {...base, ...fact, flags, inferred: true, value: fact.value && correctValue(base?.value, fact.value)};
}

/** A fact says in full how many words the option takes. What was inferred about their content stays. */
function correctValue(base: Value | undefined, fact: Value): Value {
  const {optional, nextWord, attached, count, greedy, until, ...content} = base ?? {};
  // The inferred description calls the value by the inferred name.
  const name = (count === fact.count && content.name) || fact.name;
  return {...content, ...fact, name, inferred: true};
}

/** A dumped spec has to be read back, and a reference to a missing flag would be refused there. */
function knownFlagsOnly(operand: Operand, options: Option[]): Operand {
  const known = (flags?: string[]) => flags?.filter((flag) => options.some((option) => option.flags.includes(flag)));
  const unless = operand.required ? [...(operand.unless ?? []), '--help', '--version'] : operand.unless;
  return {...operand, unless: known(unless), when: known(operand.when), inferred: true};
}

/** A subcommand is only a name until it is entered. Its other facts are applied then. */
function correctCommands(spec: Spec, facts: Facts[]): Spec[] {
  const named = ({name, aliases, description}: Spec, known?: Spec): Spec => ({
    extends: 'inferred',
    ...known,
    name: known?.name ?? name,
    aliases: aliases ?? known?.aliases,
    description: description ?? known?.description,
  });
  const corrected = (spec.commands ?? []).map((command) => {
    const fact = facts.find(({name}) => name === command.name);
    return fact ? named(fact, command) : command;
  });
  const added = facts.filter(({name, certain}) => certain && !findCommand(spec, name));
  return [...corrected, ...added.map((fact) => named(fact))];
}
