import type {Operand, Spec} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';
import {COMMAND_OPERAND} from '../man/commands.ts';
import {readListedCommand, readMan} from '../man/read.ts';
import {readSubpages} from '../man/subpages.ts';
import {mergeSpecs} from '../merge/specs.ts';
import type {NearestPage, Target} from '../target.ts';
import {keepInstalled} from '../tool/flags.ts';
import {isManaged} from '../tool/managed.ts';
import type {MergeContext, Reader} from './reader.ts';

/** A program that holds fewer of its page's flags keeps its options elsewhere, such as in a library. */
const MIN_SHARE_IN_PROGRAM = 0.85;

export const reader: Reader = {
  read: (target) => target.documented && {spec: readManual(target, target.documented)},
  merge: (_, own, context) => withInstalledOptions(own, context),
};

/** What the manual says about one command, with the subcommands that have pages of their own. */
function readManual({nearest, page, manual, helpWords}: Target, command: string[]): Spec {
  const name = command.at(-1) ?? '';
  const spec = page
    ? readMan(page, command, Boolean(helpWords))
    : nearest && readListedCommand(nearest.page, nearest.about, name);

  const commands = spec && nearest && rulesOutCommands(spec, nearest) ? [] : readSubpages(manual, command);
  if (commands.length === 0) return spec ?? {name};
  const merged = mergeSpecs(spec ?? {name}, {name, commands});
  // Subcommands with pages have parsers of their own.
  return {...merged, syntax: {...merged.syntax, globalOptions: false}};
}

/** The system's folders are slow to list. There is no need to if the synopsis has operands but no place for a command. */
function rulesOutCommands({operands = [], commands = []}: Spec, {files: [file = '']}: NearestPage): boolean {
  const isSlot = ({name, choices}: Operand) => choices || COMMAND_OPERAND.test(name) || /command/i.test(name);
  return isManaged(file) && commands.length === 0 && operands.length > 0 && !operands.some(isSlot);
}

/** A page may describe options that were left out when the program was compiled. */
function withInstalledOptions(spec: Spec, {target: {tool, parent}, found: {help}}: MergeContext): Spec {
  // A script may pass flags on without naming them, so its source is evidence only together with its help.
  const text = tool.strings ?? (help?.options?.length ? tool.script : undefined);
  // A subcommand may be another program.
  if (parent || !spec.options || !text) return spec;
  const inHelp = new Set(help?.options?.flatMap(flagsOf));
  return {...spec, options: keepInstalled(spec.options, text, MIN_SHARE_IN_PROGRAM, inHelp)};
}
