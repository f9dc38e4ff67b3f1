import type {Word} from '../command/draft.ts';
import {readWritten} from '../lookup/written.ts';
import {commandWords} from '../spec/subcommand.ts';
import {readBuilt} from '../system/built.ts';
import {UserError} from '../system/error.ts';
import {print, warn} from '../system/output.ts';
import type {Flags} from './arguments/options.ts';
import type {Arguments} from './arguments/parse.ts';
import {compose} from './compose.ts';
import type {Context} from './context.ts';
import {openTool, type ToolRequest} from './open-tool.ts';
import type {Outcome} from './outcome.ts';

/** Does what the arguments ask for. Undefined where the user backs out. Each part is loaded only when it is needed. */
export async function dispatch(context: Context, {words, tail}: Arguments): Promise<Outcome | undefined> {
  const {flags} = context;
  const status = await report(context, words);
  if (status !== undefined) return {status};

  if (flags.line !== undefined && words.length > 0)
    throw new UserError(`--line takes the place of TOOL, yet "${words[0]}" follows. Quote the whole line.`);
  if (flags.host || flags.hostsFile !== undefined) await (await import('./hosts/choose.ts')).hostsFromFlags(context);
  else if (!context.interactive) refuseHostFlags(flags);
  if (flags.list) {
    await (await import('./reports/list.ts')).listAll(context);
    return {status: 0};
  }
  const [first = '', ...assignments] = words;
  if (first.length > 1 && first.startsWith('@') && !context.inspecting) {
    return (await import('./catalogue/named.ts')).runNamed(context, first.slice(1), assignments, tail);
  }
  const request = first === '@' ? undefined : await toolRequest(context, words, tail);
  if (flags.search !== undefined)
    return {status: await (await import('./reports/search.ts')).printSearch(context, flags.search, request)};
  if (!request && !context.interactive)
    throw new UserError('Name a tool or a @shortcut, as in: optui --yes --print ls -la. See optui --help.');
  if (!request && (first === '@' || flags.menu !== undefined))
    return (await import('./catalogue/lists.ts')).runMenu(context);
  if (!request) return (await import('./catalogue/lists.ts')).runLauncher(context);
  if (!context.inspecting) return compose(context, request);

  const {invocation, source} = await openTool(context, request, false);
  if (source.notice) warn(source.notice);
  await (await import('./reports/inspect.ts')).inspect(context, invocation, source.origin);
  return {status: 0};
}

/** A command that was meant for other machines must not run on this one. */
function refuseHostFlags(flags: Flags): void {
  const name = (['results', 'via', 'jobs', 'timeout'] as const).find((each) => flags[each]);
  if (name) throw new UserError(`--${name} is for a run on other machines. Name them with --host or --hosts-file.`);
}

/** The options that need no tool. Gives the exit status, or undefined where none of them is given. */
async function report(context: Context, words: string[]): Promise<number | undefined> {
  const {flags} = context;
  if (flags.help) print((await import('./reports/help.ts')).helpText());
  else if (flags.version) print((await import('./reports/version.ts')).version());
  else if (flags.init) print(readBuilt(`init/${flags.init}`).toString().trimEnd());
  else if (flags.check && !flags.list)
    return (await import('./reports/check.ts')).checkFiles([flags.spec ?? [], flags.menu ?? [], words].flat());
  else return undefined;
  return 0;
}

async function toolRequest(context: Context, words: string[], tail: string[]): Promise<ToolRequest | undefined> {
  const {flags} = context;
  const {spec: specFile, optstring, longoptions, alternative, line} = flags;
  const written = specFile === undefined ? undefined : await readWritten(specFile);
  const typed: (Word | string)[] = line === undefined ? words : (await import('./line.ts')).wordsOfLine(context, line);
  const [tool, ...args] = typed.length === 0 && written ? commandWords(written.spec) : typed;
  if (tool === undefined && (optstring ?? longoptions) !== undefined)
    throw new UserError('Name the tool that the options belong to: optui --optstring ab: ./script');
  const delivery = (['each', 'feed', 'feed0'] as const).find((name) => flags[name]);
  return tool === undefined
    ? undefined
    : {tool, args, tail, delivery, written, specFile, optstring, longoptions, alternative};
}
