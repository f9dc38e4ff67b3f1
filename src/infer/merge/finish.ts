import type {Operand, Option, Spec} from '../../spec/model.ts';
import {flagsOf, isKeyFlag} from '../../spec/option.ts';
import {withUsualDescription} from '../entry/operand-prose.ts';
import {COMMAND_OPERAND} from '../man/commands.ts';
import {withDistinctFlags} from './consistent.ts';
import {arrangeRows} from './rows.ts';
import {findFileList, settleSyntax} from './syntax.ts';

/** The group of options that the installed tool may not have. It is shown even where it is the only group. */
export const UNCONFIRMED = 'Not confirmed for this version';

/** Makes the merged parts one consistent spec. */
export function finishSpec(spec: Spec, strings?: string): Spec {
  // "Commands" that are all single letters are key letters, which are written together, as ar's are.
  const commands = spec.commands?.some(({name}) => name.length > 1) ? spec.commands : undefined;
  const {globalOptions, place, ...syntax} = settleSyntax({...spec, commands}, strings);
  const distinct = arrangeRows(withDistinctFlags(spec.options ?? []));
  const known = new Set(distinct.flatMap(flagsOf));
  const keepKnown = (flags?: string[]) => nonEmpty(flags?.filter((flag) => known.has(flag)));
  const names = new Set(distinct.map(({group}) => group));
  const groups = nonEmpty(spec.groups?.filter((group) => (group.pickOne || group.required) && names.has(group.name)));
  const permutes = syntax.abbreviations !== false && !syntax.optionsFirst;
  const operands = commands ? beforeCommand(spec) : realOperands(spec);
  const isPlaceKnown =
    typeof place === 'object' ? operands.some(({name}) => name === place.before) : place !== undefined;
  const options = distinct.map((option) => ({
    ...option,
    group: names.size > 1 || groups || names.has(UNCONFIRMED) ? option.group : undefined,
    // A tool that reads options anywhere has no need to be given one last.
    place: option.place === 'last' && (permutes || commands) ? undefined : option.place,
    conflicts: keepKnown(option.conflicts),
    requires: keepKnown(option.requires),
    global: (commands && (option.global ?? globalOptions)) || undefined,
  }));
  return {
    name: spec.name,
    description: spec.description,
    syntax: {...syntax, ...(commands ? {globalOptions: false} : isPlaceKnown && !permutes && {place})},
    options: nonEmpty(options),
    groups,
    operands: nonEmpty(operands.map(withUsualDescription)),
    commands,
    recipes: nonEmpty(spec.recipes),
    fileList: findFileList(options),
    danger: spec.danger,
  };
}

/** The operands before the subcommand's place. None is required, since a subcommand may be given instead. */
function beforeCommand({operands = [], commands = []}: Spec): Operand[] {
  const slot = operands.findIndex(
    ({name, choices}) => COMMAND_OPERAND.test(name) || choices || commands.some((each) => each.name === name),
  );
  return operands.slice(0, slot < 0 ? undefined : slot).map((operand) => ({...operand, required: undefined}));
}

/** A synopsis may name as an operand what the list shows to be options: dd's `if=`, dpkg's `--install`. */
function realOperands({operands = [], options = [], syntax}: Spec): Operand[] {
  const flags = options.flatMap(flagsOf);
  const isOption = ({name, prefix}: Operand, at: number) =>
    flags.includes(name) ||
    (at === 0 && syntax?.bareLetters === 'first' && isLetters(name)) ||
    (flags.some((flag) => flag[0] === '+') && (prefix === '+' || /opts?$/i.test(name))) ||
    (flags.some((flag) => /^\w/.test(flag)) &&
      (/^(?:operand|setting|keyword)s?$/i.test(name) || (name.includes('=') && flags.some(isKeyFlag))));
  const isLetters = (name: string) =>
    /^\[-\]|^(?:key|letter|flag|mod)/i.test(name) || [...name].every((letter) => flags.includes(letter));
  if (operands.some(isOption)) return operands.filter((operand, at) => !isOption(operand, at));
  if (!hasCommandFlags(options)) return operands;
  const rest = operands.filter(({name}) => !COMMAND_OPERAND.test(name));
  return rest.length > 0 || operands.length === 0 ? rest : [{name: 'ARG', repeat: true}];
}

/** The tool's commands are flags, so a `command` in its synopsis is no word of its own. */
export const hasCommandFlags = (options: Option[]) =>
  options.some(({group = ''}) => /^(?:commands|actions)\b/i.test(group));

const nonEmpty = <Item>(items?: Item[]) => (items?.length ? items : undefined);
