import type {Spec} from '../spec/model.ts';
import {readHelp} from './help/read.ts';
import {runHelp} from './leave/run.ts';
import {subcommandHelp} from './leave/subcommands.ts';
import type {Level} from './level.ts';

export interface Helped {
  spec?: Spec;
  isComplete: boolean;
  subcommandHelp?: string[];
}

/** A first screen that names the way to the whole list. */
const FULLER_HELP = /(?<![\w-])(--help[ =](?:all|full|long)|--(?:help-all|long-help|longhelp|full-help))(?![\w-])/;

/** Runs a level's help and reads it. The child starts at once, so other work can go on beside it. */
export async function fromHelp(level: Level, words: string[]): Promise<Helped> {
  const {executable, command, tool, parent, page, from} = level;
  const run = (asking: string[]) =>
    tool.applet ? runHelp(tool.path, [tool.applet, ...asking]) : runHelp(executable, asking);
  const first = await run(words);
  const fuller = !parent && (!page || from === 'help') && first.isComplete && FULLER_HELP.exec(first.text)?.[1];
  const second = fuller ? await run(fuller.split(' ')) : first;
  const {text, isComplete} = second.text.length > first.text.length ? second : first;

  const spec = readHelp(text, command);
  if (parent && repeatsParent(spec, parent.spec, command.at(-1))) return {isComplete};
  const vouched = spec.commands?.length ? (subcommandHelp(text, spec) ?? parent?.subcommandHelp) : undefined;
  return {spec, isComplete, subcommandHelp: vouched};
}

/** A tool with one help for all its subcommands lists the one that was asked about among the others. */
function repeatsParent({commands = []}: Spec, parent: Spec, name?: string): boolean {
  const siblings = new Set(parent.commands?.map((each) => each.name));
  return commands.some((each) => each.name === name) && commands.every((each) => siblings.has(each.name));
}
