import {basename, resolve} from 'node:path';
import type {Delivery, Invocation, Word} from '../command/draft.ts';
import {storedWords} from '../command/secrets.ts';
import {SpecSource} from '../lookup/source.ts';
import {findProgram, type LookupUser} from '../lookup/user.ts';
import {type SpecChoice, type Written, writtenSpec} from '../lookup/written.ts';
import type {Spec} from '../spec/model.ts';
import {commandWords, nestSubcommand} from '../spec/subcommand.ts';
import type {SavedCommand} from '../store/saved.ts';
import {attempt, EXIT, isFault, UserError} from '../system/error.ts';
import {expandHome} from '../system/folders.ts';
import {warn} from '../system/output.ts';
import {statOf, which} from '../system/which.ts';
import type {Context} from './context.ts';
import {lookupUser} from './lookup-user.ts';
import {missingTool} from './missing-tool.ts';

/** A tool and its words, from the command line, a preset, the history or a shortcut. */
export interface ToolRequest extends SpecChoice {
  tool: Word | string;
  args: readonly (Word | string)[];
  tail: readonly string[];
  delivery?: Delivery;
  /** The spec, where it has been read already: a pipe cannot be read twice. */
  written?: Written;
}

export interface OpenTool {
  invocation: Invocation;
  source: SpecSource;
  request: ToolRequest;
  /** For history and presets. */
  saved(invocation: Invocation): SavedCommand;
}

/** Finds the tool and its spec, and reads the words. With `showsForm`, the terminal is opened before any slow work. */
export async function openTool(context: Context, request: ToolRequest, showsForm: boolean): Promise<OpenTool> {
  const {args, tail, delivery, specFile, optstring, longoptions, alternative} = request;
  const tool = typeof request.tool === 'string' ? {text: request.tool} : request.tool;
  const {host, disk} = context.target;
  const name = tool.live ? expandHome(tool.text, disk.home()) : tool.text;
  const {user, executable, isExcused} = host === undefined ? findHere(context, name) : await findOnHost(context, name);
  const written = request.written ?? (await writtenSpec(user, request, name, executable));
  // A command for another machine can still be written down, given its spec. So can `$EDITOR -x`.
  if (!executable && !isExcused && !((written || tool.live) && (context.printing || context.inspecting))) {
    throw host === undefined
      ? missingTool(name)
      : new UserError(`${name}: command not found on ${host}.`, EXIT.notFound);
  }
  if (showsForm) await context.session();

  const source = new SpecSource(user, name, executable, delivery !== undefined);
  const spec = await source.root(written && {...written, spec: specFor(written.spec, name, args)});
  const absolute = (path: string) => attempt(() => resolve(path)) ?? path;
  return {
    source,
    request,
    invocation: await source.withWords({tool, spec, draft: [], tail, delivery}, args),
    saved: (invocation) => ({
      tool: name.includes('/') && host === undefined ? absolute(name) : name,
      ...storedWords(invocation.spec, invocation.draft, invocation.tail),
      delivery: invocation.delivery,
      danger: invocation.danger,
      specFile: specFile && absolute(specFile),
      optstring,
      longoptions,
      alternative,
    }),
  };
}

interface Found {
  user: LookupUser;
  executable?: string;
  /** The command may go on without it. */
  isExcused?: boolean;
}

const findHere = (context: Context, name: string): Found => ({
  user: lookupUser(context),
  executable: which(name) ?? scriptToRead(context, name),
});

/** What the first of several hosts lacks, the others may have. A line for a host that is down can still be printed. */
async function findOnHost(context: Context, name: string): Promise<Found> {
  const {RemoteTools} = await import('../lookup/remote-tools.ts');
  const user = {...lookupUser(context), remote: new RemoteTools(context.target)};
  const {isFleet} = context;
  try {
    return {user, executable: await findProgram(user, name), isExcused: isFleet};
  } catch (error) {
    if (!isFault(error) || !(isFleet || context.printing)) throw error;
    return {user: lookupUser(context), executable: which(name), isExcused: true};
  }
}

/** A stored command outlives the spec file that it was made with: the tool's usual spec then takes its place. */
export function openSaved(context: Context, saved: SavedCommand, showsForm = false): Promise<OpenTool> {
  const {specFile, tool} = saved;
  if (specFile === undefined || statOf(specFile)?.isFile()) return openTool(context, saved, showsForm);
  context.whenScreenIsFree(() => warn(`${specFile} is gone, so the usual spec of ${tool} is used.`));
  return openTool(context, {...saved, specFile: undefined}, showsForm);
}

/** `--from script` only reads the file, so it need not be executable. A bare name would not run, and is only inspected. */
function scriptToRead({flags, inspecting}: Context, name: string): string | undefined {
  return flags.from === 'script' && (name.includes('/') || inspecting) && statOf(name)?.isFile() ? name : undefined;
}

/** A name such as `git log` stands for a subcommand where the command line bears that out. `My tool` is only a title. */
function specFor(spec: Spec, tool: string, args: ToolRequest['args']): Spec {
  const [first, ...names] = commandWords(spec);
  const typed = (name: string) => args.some((word) => (typeof word === 'string' ? word : word.text) === name);
  return first === basename(tool) || names.every(typed) ? nestSubcommand(spec) : spec;
}
