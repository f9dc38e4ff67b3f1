import type {Option, Spec, Value} from './model.ts';
import {flagsOf} from './option.ts';

/** Marks a spec as guessed, so that its rules only warn. A subcommand that is still a stub is marked when it is read. */
export function markInferred(spec: Spec): Spec {
  const inferred = true;
  return {
    ...spec,
    inferred,
    options: spec.options?.map((option) => ({...option, inferred, value: option.value && {...option.value, inferred}})),
    groups: spec.groups?.map((group) => ({...group, inferred})),
    operands: spec.operands?.map((operand) => ({...operand, inferred})),
    commands: spec.commands?.map((command) => (command.extends ? command : markInferred(command))),
  };
}

/**
 * One level of a written spec laid over the inferred or bundled one. Options are matched by any flag; subcommands,
 * groups and recipes by name. Written operands replace the others. A guessed rule never comes to bind.
 */
export function overlay(written: Spec, base: Spec): Spec {
  const {extends: _, ...own} = withoutGaps(written);
  return {
    ...base,
    ...own,
    syntax: {...base.syntax, ...written.syntax},
    options: overlayOptions(written.options ?? [], base.options ?? []),
    commands: byName(base.commands, written.commands, (known, command) => ({
      ...known,
      ...command,
      extends: 'inferred',
    })),
    groups: byName(base.groups, written.groups, (known, group) => (known.inferred ? group : {...known, ...group})),
    recipes: byName(base.recipes, written.recipes, (_, recipe) => recipe),
  };
}

function byName<Named extends {name: string}>(
  base: Named[] | undefined,
  written: Named[] | undefined,
  merge: (known: Named, own: Named) => Named,
): Named[] {
  const all = new Map(base?.map((each) => [each.name, each]));
  for (const own of written ?? []) {
    const known = all.get(own.name);
    all.set(own.name, known ? merge(known, own) : own);
  }
  return [...all.values()];
}

function overlayOptions(written: Option[], bases: Option[]): Option[] {
  const owners = new Map(bases.flatMap((option) => option.flags.map((flag) => [flag, option] as const)));
  const taken = new Set(written.flatMap(flagsOf));
  const freeNegation = ({negation}: Option) => (negation && taken.has(negation) ? undefined : negation);
  const moded = new Set(bases.filter(({when}) => when));
  const refined = written.map((option): Option => {
    // Options of different modes share a flag, so the written mode or another flag has to tell them apart.
    const isMeant = ({flags, when}: Option) =>
      option.when
        ? String(when) === String(option.when) && flags.some((flag) => option.flags.includes(flag))
        : option.flags.every((flag) => flags.includes(flag));
    const base =
      [...moded].find(isMeant) ?? option.flags.map((flag) => owners.get(flag)).find((each) => each && !each.when);
    if (base) moded.delete(base);
    if (!base) return option;
    const flags = [...base.flags.filter((flag) => option.flags.includes(flag) || !taken.has(flag)), ...option.flags];
    const {inferred, required, conflicts, requires, ...facts} = base;
    const merged = {
      ...(inferred ? facts : base),
      negation: freeNegation(base),
      ...withoutGaps(option),
      flags: [...new Set(flags)],
      // `value: false` leaves the field there and empty, and corrects a value that was guessed wrongly.
      value: 'value' in option ? option.value && overlayValue(option.value, base.value) : base.value,
    };
    for (const flag of flagsOf(merged)) taken.add(flag);
    return merged;
  });
  const rest = bases.map((option) => ({
    ...option,
    flags: option.flags.filter((flag) => moded.has(option) || !taken.has(flag)),
    negation: freeNegation(option),
  }));
  return [...refined, ...rest.filter(({flags}) => flags.length > 0)];
}

function overlayValue(written: Value, base: Value = {}): Value {
  const binds = [written.type, written.choices, written.min, written.max].some((rule) => rule !== undefined);
  const {inferred, open, ...facts} = base;
  if (written.choices) return {...facts, ...written};
  // Guessed choices stay suggestions beside a written rule.
  return inferred && binds ? {...facts, open: base.choices && true, ...written} : {...base, ...written};
}

function withoutGaps<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
