import {basename} from 'node:path';
import type {Spec} from '../spec/model.ts';
import type {Computed} from '../store/cache.ts';
import {attempt} from '../system/error.ts';
import {readText} from '../system/read-text.ts';
import {loadFig} from './fig/load.ts';
import {fromHelp} from './from-help.ts';
import {fromMan, nearestPage} from './from-man.ts';
import type {InferRequest, Inferred, Source} from './infer.ts';
import {helpWords} from './leave/help-words.ts';
import type {Level} from './level.ts';
import {Manual} from './man/manual.ts';
import {combine, teaches} from './merge/combine.ts';
import {identify, type Tool} from './tool/identify.ts';
import {isManaged} from './tool/trust.ts';

/** Reads every source of one level and merges them. */
export async function gather(request: InferRequest, folders: string[], parent?: Inferred): Promise<Computed<Inferred>> {
  const {executable, from} = request;
  const command = request.command.map((word, at) => (at === 0 ? basename(word) : word));
  const uses = (source: Source) => !from || from === source;
  const manual = new Manual(folders);
  const tool = identify(executable, manual);
  const script = tool.script && uses('script') ? await fromScript(executable, command) : undefined;

  const isOwnScript = parent ? parent.sources.includes('script') : teaches(script);
  const documentedAs = from || !isNamesake(tool, request, isOwnScript) ? tool.documentedAs : undefined;
  const documented = documentedAs === undefined ? undefined : [documentedAs, ...command.slice(1)];
  const nearest = documented && from !== 'script' && from !== 'fig' ? nearestPage(tool, documented, manual) : undefined;
  const page = nearest?.about.length === command.length ? nearest.page : undefined;
  let figSpec: Spec | undefined;
  const fig = () => (figSpec ??= documented && loadFig(documented));
  const level: Level = {...request, command, tool, parent, page, fig};

  const words = uses('help') ? helpWords(level) : undefined;
  const helping = words && fromHelp(level, words);
  const man = documented && uses('man') ? fromMan(nearest, documented, manual, Boolean(words)) : undefined;
  if (uses('fig')) fig();
  const help = await helping;

  const {spec, sources} = combine({man, help: help?.spec, script, fig: uses('fig') ? figSpec : undefined}, level);
  const isUnhelped = parent ? sources.length === 0 && !parent.sources.includes('help') : !words;
  // Fig may describe another system's tool, so the tool's own help is worth a question even then.
  const isFigAlone = !parent && sources.join() === 'fig' && words?.[0] !== '--help';
  const needsConsent = (isFigAlone || (isUnhelped && !spec.options)) && !request.helpAllowed && !from;
  return {
    value: {spec, sources, needsConsent, subcommandHelp: help?.subcommandHelp},
    files: [tool.path, ...(nearest?.files ?? [])],
    isFinal: help?.isComplete,
  };
}

/** Someone's own `./install` is not the tool that the system's page and Fig describe. */
function isNamesake(tool: Tool, {command: [typed = '']}: InferRequest, isOwnScript: boolean): boolean {
  if (tool.isManaged || tool.script === undefined || (tool.page && !isManaged(tool.page.files[0] ?? ''))) return false;
  return isOwnScript || typed.includes('/');
}

async function fromScript(executable: string, [name = '', ...subcommands]: string[]): Promise<Spec | undefined> {
  const source = attempt(() => readText(executable));
  if (source === undefined) return undefined;
  const {readScript} = await import('./script/read.ts');
  return subcommands.reduce(
    (spec, word) => spec?.commands?.find((each) => each.name === word),
    readScript(source, name),
  );
}
