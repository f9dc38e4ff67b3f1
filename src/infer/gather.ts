import type {Spec} from '../spec/model.ts';
import type {Computed} from '../store/cache.ts';
import type {Elsewhere} from './help/run.ts';
import {finishSpec} from './merge/finish.ts';
import {correctByGetopt} from './merge/getopt.ts';
import {mergeSpecs} from './merge/specs.ts';
import {SOURCE_NAMES, SOURCES, type SourceName} from './sources/list.ts';
import type {Reader, Reading} from './sources/reader.ts';
import {findTarget, type Target} from './target.ts';

export interface InferRequest {
  /** The path that was found. */
  executable: string;
  /** The tool as typed, then the subcommands down to the one wanted. */
  command: string[];
  from?: SourceName;
  /** The user has agreed to the tool's help being run. */
  helpAllowed?: boolean;
  /** The tool must not be run at all, not even for a help that its page documents. */
  runsNothing?: boolean;
  /** Where the tool is another machine's, and `executable` a copy of it. */
  elsewhere?: Elsewhere;
  /** Called before the work starts, unless the answer is in the cache. */
  onSlow?: () => void;
}

export interface Inferred {
  /** One level. Its subcommands are stubs, marked `extends: 'inferred'`. */
  spec: Spec;
  /** The sources that had something to say. */
  sources: SourceName[];
  /** Nothing on this machine gave options, and optui had no permission to run `--help`. */
  needsConsent: boolean;
  /** It is an applet of BusyBox or Toybox, and not the usual tool of its name. */
  isApplet?: boolean;
  /** The words that safely ask for a subcommand's help, with `%` for its name: `% --help`. */
  subcommandHelp?: string[];
}

interface Result extends Reading {
  name: SourceName;
  reader: Reader;
}

type Useful = Result & {spec: Spec};

/** Reads every source of one tool or subcommand and merges them. */
export async function gather(request: InferRequest, folders: string[], parent?: Inferred): Promise<Computed<Inferred>> {
  const {executable, command, from, helpAllowed, runsNothing, elsewhere} = request;
  const mayRun = helpAllowed ? 'by consent' : 'if documented';
  const target = await findTarget(
    {
      executable,
      command,
      parent,
      elsewhere,
      isOneSource: Boolean(from),
      mayRun: runsNothing || (from && !SOURCES[from].runsTool) ? 'never' : mayRun,
    },
    folders,
  );
  const results = await readAll(from ? [from] : SOURCE_NAMES, target);
  const useful = results.filter(isUseful);
  const spec = merge(useful, target);
  const sources = useful.map(({name}) => name);
  return {
    value: {
      spec,
      sources,
      needsConsent: !helpAllowed && !from && wouldGainByHelp(spec, sources, target, parent),
      isApplet: (target.tool.isMultiCall && !target.documented) || undefined,
      subcommandHelp: results.find((each) => each.subcommandHelp)?.subcommandHelp,
    },
    files: [target.tool.path, ...(target.nearest?.files ?? [])],
    isFinal: !results.some(({isPartial}) => isPartial),
  };
}

/** Sources that run the tool start first, so that the others are read while it runs. */
async function readAll(names: SourceName[], target: Target): Promise<Result[]> {
  const readers = await Promise.all(names.map(async (name) => ({name, reader: (await SOURCES[name].load()).reader})));
  const started = readers.map(({name, reader}) => SOURCES[name].runsTool && reader.read(target));
  const readings = await Promise.all(
    readers.map(({name, reader}, at) => (SOURCES[name].runsTool ? started[at] : reader.read(target))),
  );
  return readers.map((each, at) => ({...each, ...readings[at]}));
}

function isUseful(result: Result): result is Useful {
  const {options, operands, commands, description} = result.spec ?? {};
  return Boolean(options?.length || operands?.length || commands?.length || description);
}

function merge(results: Useful[], target: Target): Spec {
  const {command, tool, parent, isOneSource} = target;
  const name = command.at(-1) ?? '';
  if (results.length === 0) return {name};
  const context = {target, found: Object.fromEntries(results.map((each) => [each.name, each.spec]))};
  const add = (merged: Spec, {reader, spec}: Useful) =>
    reader.merge?.(merged, spec, context) ?? mergeSpecs(merged, spec);
  const isGeneric = (result: Useful) => SOURCES[result.name].isGeneric;
  // A subcommand or an applet may have a parser of its own, which the program's strings do not tell apart.
  const strings = parent || tool.isMultiCall ? undefined : tool.strings;

  const local = results.filter((each) => !isGeneric(each)).reduce(add, {name});
  const corrected = strings && !isOneSource ? correctByGetopt(local, tool.path, strings) : local;
  return finishSpec({...results.filter(isGeneric).reduce(add, corrected), name}, strings);
}

/** Whether it is worth asking the user for permission to run `--help`. */
function wouldGainByHelp(spec: Spec, sources: SourceName[], {helpWords}: Target, parent?: Inferred): boolean {
  if (parent) return sources.length === 0 && !parent.sources.some((name) => SOURCES[name].runsTool);
  const areAllGeneric = sources.length > 0 && sources.every((name) => SOURCES[name].isGeneric);
  return (areAllGeneric && helpWords?.[0] !== '--help') || (!helpWords && !spec.options);
}
