import {pathType} from '../../spec/field.ts';
import type {Field, Operand, Option, Spec} from '../../spec/model.ts';
import {loadFig} from '../fig-data.ts';
import {COMMAND_OPERAND} from '../man/commands.ts';
import {hasCommandFlags} from '../merge/finish.ts';
import {fillField, ownersOf} from '../merge/options.ts';
import {mergeOperands} from '../merge/specs.ts';
import {keepInstalled} from '../tool/flags.ts';
import type {Reader} from './reader.ts';

/** Fig may describe another system's tool, so a program that holds this share of its flags can rule out the rest. */
const MIN_SHARE_IN_PROGRAM = 0.3;

export const reader: Reader = {
  read: ({documented}) => documented && {spec: loadFig(documented)},

  merge(merged, own, {target: {tool, parent, isOneSource}}) {
    if (!own.options || !tool.strings || parent || isOneSource || merged.options?.length)
      return fillFromFig(merged, own);
    return fillFromFig(merged, {...own, options: keepInstalled(own.options, tool.strings, MIN_SHARE_IN_PROGRAM)});
  },
};

/**
 * Fills the gaps of local documentation from Fig's spec, which may be of another release or system. It adds flags
 * and subcommands only where nothing local lists any, and never changes whether a flag takes a value.
 */
export function fillFromFig(local: Spec, fig: Spec): Spec {
  const {options = [], operands = [], commands = []} = local;
  const figOptions = ownersOf(fig.options ?? []);
  const figCommands = new Map(fig.commands?.map((command) => [command.name, command]));
  const takesCommand = !hasCommandFlags(options) && COMMAND_OPERAND.test(operands[0]?.name ?? 'command');
  const isBare = options.length === 0;
  const figOperands = (fig.operands ?? []).map(withoutHints).map(asSuggestion);
  return {
    ...local,
    description: local.description ?? fig.description,
    syntax: isBare ? {...fig.syntax, ...local.syntax} : local.syntax,
    options: isBare ? fig.options : options.map((option) => fillOptionFromFig(option, figOptions)),
    operands: isBare || operands.length > 0 ? mergeOperands(operands, figOperands) : operands,
    commands:
      commands.length === 0 && takesCommand
        ? fig.commands
        : commands.map((each) => ({...each, description: each.description ?? figCommands.get(each.name)?.description})),
  };
}

function fillOptionFromFig(option: Option, figOptions: Map<string, Option>): Option {
  // The same letter often means something else on another system, so a long flag must agree where there is one.
  const long = option.flags.filter((flag) => flag.length > 2);
  const other = (long.length > 0 ? long : option.flags).map((flag) => figOptions.get(flag)).find(Boolean);
  if (!other || !other.value !== !option.value) return option;
  const known = other.value && {...asSuggestion(other.value), default: undefined};
  return {
    ...option,
    description: option.description ?? other.description,
    value: option.value && known && fillField(option.value, known),
    conflicts: option.conflicts ?? other.conflicts,
    repeat: option.repeat ?? other.repeat,
    global: option.global ?? other.global,
    danger: option.danger ?? other.danger,
  };
}

const asSuggestion = <Kind extends Field>(field: Kind): Kind => (field.choices ? {...field, open: true} : field);

/** Fig's suggestions for an operand are often a hint or two, such as `-` or `HEAD~<N>`, and not its values. */
function withoutHints(operand: Operand): Operand {
  const isList = !operand.choices || (operand.choices.length > 2 && !pathType(operand));
  return isList ? operand : {...operand, choices: undefined, open: undefined, type: undefined};
}
