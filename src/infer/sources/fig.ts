import {pathType} from '../../spec/field.ts';
import type {Field, Operand, Option, Spec} from '../../spec/model.ts';
import {isShortFlag} from '../../spec/option.ts';
import {loadFig} from '../fig-data.ts';
import {COMMAND_OPERAND} from '../man/commands.ts';
import {hasCommandFlags, UNCONFIRMED} from '../merge/finish.ts';
import {fillField, ownersOf} from '../merge/options.ts';
import {mergeOperands} from '../merge/specs.ts';
import type {Target} from '../target.ts';
import {flagFinder, isLongFlag, keepInstalled} from '../tool/flags.ts';
import {findOptstring} from '../tool/getopt.ts';
import type {Reader} from './reader.ts';

/** Fig may describe another system's tool, so a program that holds this share of its flags can rule out the rest. */
const MIN_SHARE_IN_PROGRAM = 0.3;

const UNCONFIRMED_HELP =
  "From Fig's data, which may describe macOS or another version. The installed tool may lack it.";

export const reader: Reader = {
  read: ({documented}) => documented && {spec: loadFig(documented)},

  merge(merged, own, {target}) {
    const isOnlyList = own.options && !merged.options?.length;
    return fillFromFig(merged, isOnlyList ? {...own, options: forThisSystem(own.options ?? [], target)} : own);
  },
};

/**
 * Most of Fig's specs were written on macOS. Leaves out the options that the installed program can be shown to lack,
 * and sets apart those that it cannot be shown to have.
 */
function forThisSystem(options: Option[], {tool, parent, isOneSource}: Target): Option[] {
  // A subcommand may be another program.
  const text = (parent ? undefined : (tool.strings ?? tool.script)) ?? '';
  const shown = options.flatMap(({flags, value}) =>
    flags.filter(isShortFlag).map((flag) => [flag, value ? 1 : 0] as const),
  );
  const letters = parent ? undefined : tool.strings && findOptstring(tool.strings, new Map(shown));
  const finds = flagFinder(text);
  const hasName = (flag: string) =>
    tool.strings ? finds(flag.replace('no-', '')) || finds(flag) || finds(`${flag}=`) : text.includes(flag);
  const hasLetter = (flag: string, {value}: Option) =>
    letters ? letters.has(flag) && !letters.get(flag) === !value : text.includes(`\0${flag}\0`);
  // A letter may mean something else on this system, so where there is a long name, that has to be found.
  const isConfirmed = (option: Option) =>
    option.flags.some(isLongFlag)
      ? option.flags.filter(isLongFlag).some(hasName)
      : option.flags.some((flag) => hasLetter(flag, option));
  const isRuledOut = (option: Option) => letters && option.flags.every(isShortFlag) && !isConfirmed(option);
  const kept =
    isOneSource || parent || !tool.strings
      ? options
      : keepInstalled(options, text, MIN_SHARE_IN_PROGRAM).filter((option) => !isRuledOut(option));
  const unconfirmed = kept.filter((option) => !isConfirmed(option));
  return [
    ...kept.filter((option) => !unconfirmed.includes(option)),
    ...unconfirmed.map((option) => ({
      ...option,
      group: UNCONFIRMED,
      help: `${UNCONFIRMED_HELP}\n${option.help ?? option.description ?? ''}`.trim(),
    })),
  ];
}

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
    danger: isBare ? fig.danger : local.danger,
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
    ...descriptionOf(option, other, long.length > 0),
    value: option.value && known && fillField(option.value, known),
    repeat: option.repeat ?? other.repeat,
    global: option.global ?? other.global,
    danger: option.danger ?? other.danger,
  };
}

/** About what a row of an 80-column screen has room for. */
const ROW_ROOM = 48;

/** Where a page's first sentence would be cut off, a line that was written for a menu reads better. */
function descriptionOf({description, help}: Option, {description: brief}: Option, isSure: boolean) {
  const fitsBetter = isSure && description && brief && description.length > ROW_ROOM && brief.length <= ROW_ROOM + 12;
  const isBetter = fitsBetter && brief.length < description.length && brief.split(' ').length > 2;
  return isBetter ? {description: brief, help: help ?? description} : {description: description ?? brief};
}

const asSuggestion = <Kind extends Field>(field: Kind): Kind => (field.choices ? {...field, open: true} : field);

/** Fig's suggestions for an operand are often a hint or two, such as `-` or `HEAD~<N>`, and not its values. */
function withoutHints(operand: Operand): Operand {
  const isList = !operand.choices || (operand.choices.length > 2 && !pathType(operand));
  return isList ? operand : {...operand, choices: undefined, open: undefined, type: undefined};
}
