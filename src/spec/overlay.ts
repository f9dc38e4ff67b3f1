import type {Option, Spec} from './model.ts';
import {flagsOf} from './option.ts';

/** Marks one level of a spec as guessed, so that its rules only warn. */
export function markInferred(spec: Spec): Spec {
  const inferred = true;
  return {
    ...spec,
    inferred,
    options: spec.options?.map((option) => ({...option, inferred, value: option.value && {...option.value, inferred}})),
    operands: spec.operands?.map((operand) => ({...operand, inferred})),
  };
}

/**
 * One level of a written spec laid over the inferred one. Options are matched by any flag and subcommands by name;
 * written operands replace the inferred ones. Only the rules that were written bind.
 */
export function overlay(written: Spec, inferred: Spec): Spec {
  const {extends: _, ...own} = withoutGaps(written);
  const byName = new Map(inferred.commands?.map((command) => [command.name, command]));
  for (const command of written.commands ?? []) {
    const known = byName.get(command.name);
    byName.set(command.name, known ? {...known, ...command, extends: 'inferred'} : command);
  }
  return {
    ...inferred,
    ...own,
    inferred: written.groups ? undefined : inferred.inferred,
    syntax: {...inferred.syntax, ...written.syntax},
    options: overlayOptions(written.options ?? [], inferred.options ?? []),
    commands: [...byName.values()],
  };
}

function overlayOptions(written: Option[], inferred: Option[]): Option[] {
  const owners = new Map(inferred.flatMap((option) => option.flags.map((flag) => [flag, option] as const)));
  const taken = new Set(written.flatMap(flagsOf));
  const refined = written.map((option): Option => {
    const base = option.flags.map((flag) => owners.get(flag)).find(Boolean);
    if (!base) return option;
    const flags = [...base.flags.filter((flag) => option.flags.includes(flag) || !taken.has(flag)), ...option.flags];
    for (const flag of flags) taken.add(flag);
    const {inferred, required, conflicts, requires, ...facts} = base;
    const {inferred: _, ...value} = base.value ?? {};
    return {
      ...facts,
      ...withoutGaps(option),
      flags: [...new Set(flags)],
      // Guessed choices stay suggestions beside a written value.
      value: option.value ? {...value, open: option.value.choices ? undefined : true, ...option.value} : base.value,
    };
  });
  const rest = inferred.map((option) => ({...option, flags: option.flags.filter((flag) => !taken.has(flag))}));
  return [...refined, ...rest.filter(({flags}) => flags.length > 0)];
}

function withoutGaps<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
