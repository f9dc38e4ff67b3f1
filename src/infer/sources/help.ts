import type {Spec} from '../../spec/model.ts';
import {askCobra, usesCobra} from '../help/cobra.ts';
import {subcommandHelp} from '../help/permission.ts';
import {readHelp} from '../help/read.ts';
import {runHelp, runHelpElsewhere} from '../help/run.ts';
import {mergeSpecs} from '../merge/specs.ts';
import {abbreviatingByDefault} from '../merge/syntax.ts';
import type {Target} from '../target.ts';
import type {Reader, Reading} from './reader.ts';

/** A short help may name the flag that prints the whole list. */
const FULLER_HELP = /(?<![\w-])(--help[ =](?:all|full|long)|--(?:help-all|long-help|longhelp|full-help))(?![\w-])/;

export const reader: Reader = {
  read: (target) => target.helpWords && runAndRead(target, target.helpWords),
  merge: (merged, own) => mergeSpecs(merged, abbreviatingByDefault(own), {isBrief: describesMost(own, merged)}),
};

async function runAndRead(target: Target, words: string[]): Promise<Reading> {
  const {executable, command, tool, parent, page, isOneSource} = target;
  const run = (args: string[]) =>
    target.elsewhere
      ? runHelpElsewhere(target.elsewhere, args)
      : tool.applet
        ? runHelp(tool.path, [tool.applet, ...args])
        : runHelp(executable, args);
  const first = await run(words);
  const fuller = !parent && (!page || isOneSource) && first.isComplete && FULLER_HELP.exec(first.text)?.[1];
  const second = fuller ? await run(fuller.split(' ')) : first;
  const {text, isComplete} = second.text.length > first.text.length ? second : first;

  const read = readHelp(text, command);
  // The applets of BusyBox and Toybox share one parser, which takes bundles.
  const spec = tool.isMultiCall ? {...read, syntax: {bundling: true, ...read.syntax}} : read;
  if (parent && repeatsParent(spec, parent.spec, command.at(-1))) return {isPartial: !isComplete};
  const fromCobra = isComplete && usesCobra(target, spec) ? await askCobra(target, spec, run) : undefined;
  if (fromCobra) return {spec: fromCobra, subcommandHelp: ['%', '--help']};
  const forSubcommands = spec.commands?.length ? (subcommandHelp(text, spec) ?? parent?.subcommandHelp) : undefined;
  return {spec, isPartial: !isComplete, subcommandHelp: forSubcommands};
}

/** A tool with one help for all its subcommands lists the one that was asked about among the others. */
function repeatsParent({commands = []}: Spec, parent: Spec, name?: string): boolean {
  const siblings = new Set(parent.commands?.map((each) => each.name));
  return commands.some((each) => each.name === name) && commands.every((each) => siblings.has(each.name));
}

/** A help text that covers few of the page's options holds notes, which make poor descriptions. */
function describesMost({options = []}: Spec, man: Spec): boolean {
  return options.filter(({description}) => description).length * 2 > (man.options?.length ?? 0);
}
