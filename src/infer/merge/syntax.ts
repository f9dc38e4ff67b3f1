import type {Option, Spec, Syntax} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';

/** Functions that a program imports, and the message of a copy that it carries. */
const GETOPT_LONG = /\0(?:getopt_long|argp_parse)\0|option '%s%s' is ambiguous/;

/** Parsers that take `-ab` for `-a -b`: getopt and its kin, popt, and GLib's. */
const BUNDLING_PARSER =
  /\0(?:(?:__posix_|BSD)?getopt(?:_long(?:_only)?)?|argp_parse|poptGetContext|g_option_context_parse)\0|option requires an argument -- /;

/**
 * How the tool reads its words. Bundles and abbreviations are allowed only on evidence. Without it such a word stays
 * as typed, and so keeps its meaning.
 */
export function settleSyntax({syntax = {}, options = [], commands = []}: Spec, strings = ''): Syntax {
  const flags = options.flatMap(flagsOf);
  const isLongOnly = strings.includes('\0getopt_long_only\0');
  const usesGetopt = isLongOnly || GETOPT_LONG.test(strings);
  const isWordy = hasWordFlags(flags);
  // GNU tools that do without getopt, such as echo and bash, read options by hand and only at the start.
  const isByHand = strings !== '' && syntax.abbreviations === true && !isWordy && !syntax.operandsFirst;
  const stopsAtOperand = usesGetopt ? 'POSIXLY_CORRECT' in process.env : isByHand;
  return {
    ...(isWordy && {attachedValues: false, doubleDash: false}),
    ...(commands.length > 0 && {globalOptions: false}),
    ...syntax,
    bundling: isWordy ? false : usesGetopt || BUNDLING_PARSER.test(strings) || syntax.bundling,
    ...(usesGetopt && !isWordy && {attachedValues: undefined, doubleDash: undefined}),
    abbreviations: (strings ? usesGetopt && !isWordy : syntax.abbreviations) ? undefined : false,
    ...(flags.some((flag) => flag[0] === '+') && {plusOptions: true}),
    ...(isLongOnly && {singleDashLong: true}),
    ...(stopsAtOperand && {optionsFirst: true}),
    ...(commands.length > 0 && {optionsFirst: undefined}),
  };
}

/** The words that make the tool read NUL-ended names from stdin. */
export function findFileList(options: Option[]): string[] | undefined {
  const flags = new Set(options.flatMap(flagsOf));
  if (flags.has('--files0-from')) return ['--files0-from', '-'];
  const pairs = [
    ['--null', '--files-from'],
    ['--pathspec-file-nul', '--pathspec-from-file'],
    ['--from0', '--files-from'],
  ];
  const pair = pairs.find((each) => each.every((flag) => flags.has(flag)));
  return pair && [...pair, '-'];
}

function hasWordFlags(flags: string[]): boolean {
  const words = flags.filter((flag) => /^-[A-Za-z][\w-]{2,}/.test(flag) && !/^-(.)\1+$|^-NUM$/.test(flag)).length;
  return words > 1 && words * 5 >= flags.length;
}

/**
 * For a reader that knows which parser the tool uses. There a missing `abbreviations` means the default, true. From a
 * man page it means unknown.
 */
export const abbreviatingByDefault = (spec: Spec): Spec => ({...spec, syntax: {abbreviations: true, ...spec.syntax}});
