import type {Option, Spec} from '../../spec/model.ts';
import {flagsOf, isKeyFlag} from '../../spec/option.ts';
import {COMMAND_OPERAND} from '../man/commands.ts';
import {findFileList, settleSyntax} from './syntax.ts';

/** Makes the merged parts one consistent spec. */
export function finishSpec(spec: Spec, strings?: string): Spec {
  const {name, description, commands = [], operands = [], options: merged = []} = spec;
  const {globalOptions, ...syntax} = settleSyntax(spec, strings);
  const hasCommands = commands.length > 0;
  const known = new Set(merged.flatMap(flagsOf));
  const keepKnown = (flags?: string[]) => nonEmpty(flags?.filter((flag) => known.has(flag)));
  const isOneGroup = new Set(merged.map(({group}) => group)).size === 1 && !spec.groups?.some(({pickOne}) => pickOne);
  const options = merged.map(
    (option): Option => ({
      ...option,
      group: isOneGroup ? undefined : option.group,
      conflicts: keepKnown(option.conflicts),
      requires: keepKnown(option.requires),
      global: (hasCommands && (option.global ?? globalOptions)) || undefined,
    }),
  );
  // The place of the command and of its words is no operand, and a command may stand in for the others.
  const slot = operands.findIndex((operand) => COMMAND_OPERAND.test(operand.name) || operand.choices);
  const own = operands.slice(0, slot < 0 ? undefined : slot).map((operand) => ({...operand, required: undefined}));
  const hasKeys = [...known].some(isKeyFlag);
  const groups = new Set(options.map(({group}) => group));
  return {
    name,
    description,
    syntax: {...syntax, ...(hasCommands && {globalOptions: false})},
    options: nonEmpty(options),
    groups: nonEmpty(spec.groups?.filter((group) => (group.pickOne || group.required) && groups.has(group.name))),
    operands: nonEmpty(hasCommands ? own : operands.filter((operand) => !hasKeys || operand.name !== 'OPERAND')),
    commands: nonEmpty(commands),
    fileList: findFileList(options),
    danger: spec.danger,
  };
}

const nonEmpty = <Item>(items?: Item[]) => (items?.length ? items : undefined);
