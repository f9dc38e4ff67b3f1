import {basename, dirname} from 'node:path';
import {realPath} from '../../store/real-path.ts';
import {statOf} from '../../system/which.ts';
import {loadPage, type PageSource} from '../man/load.ts';
import type {Manual} from '../man/manual.ts';
import {flagFinder, shareFound} from './flags.ts';
import {isManaged} from './managed.ts';
import {MULTI_CALL, type Program, readProgram} from './program.ts';

export interface Tool extends Program {
  /** The name under which it is documented. Undefined where the page of that name describes another program. */
  documentedAs?: string;
  page?: PageSource;
  /** It lies in the system's or a package manager's folders. */
  isManaged: boolean;
}

const SYSTEM_BINS = ['/usr/bin', '/bin', '/usr/sbin', '/sbin'];
const SAMPLE = 24;

/** Works out which program an executable is, and which page is about it rather than about a namesake. */
export function identify(executable: string, manual: Manual): Tool {
  const program = readProgram(executable);
  const tool = {...program, isManaged: isManaged(program.applet ? program.path : realPath(executable))};
  if (program.isMultiCall && !MULTI_CALL.test(basename(executable))) return tool;

  const names = candidateNames(executable, program.path);
  let doubted: Tool | undefined;
  for (const name of names) {
    const file = manual.find(name);
    const page = file ? loadPage(file) : undefined;
    if (!page) continue;
    if (describes(page.text, program)) return {...tool, documentedAs: name, page};
    doubted ??= {...tool, documentedAs: name, page};
  }
  if (!doubted) return {...tool, documentedAs: names[0]};
  // The options may be in a launcher or a library, so keep the page unless it belongs to another program of that name.
  const pageFile = realPath(doubted.page?.files[0] ?? '');
  const isOwn = tool.isManaged ? sharePrefix(executable, pageFile) || !hasNamesake(executable) : !isManaged(pageFile);
  return isOwn ? doubted : tool;
}

/** A packaged link such as `reboot` is a tool of its own. A user's link is what it points to. */
function candidateNames(executable: string, path: string): string[] {
  const [name, real] = [basename(executable), basename(path)];
  if (name === real) return [name];
  const isRelated = real.includes(name) || name.includes(real);
  if (isManaged(`${realPath(dirname(executable))}/`)) return isRelated ? [name, real] : [name];
  return isRelated ? [real, name] : [real];
}

/** Whether both were installed into one folder of their own, such as a version's folder under pyenv. */
function sharePrefix(executable: string, pageFile: string): boolean {
  const bin = dirname(realPath(executable));
  return !SYSTEM_BINS.includes(bin) && pageFile.startsWith(`${dirname(bin)}/`);
}

function hasNamesake(executable: string): boolean {
  const others = SYSTEM_BINS.map((folder) => `${folder}/${basename(executable)}`).filter(statOf);
  return others.some((other) => realPath(other) !== realPath(executable));
}

/** Whether the program holds most of a sample of the page's long flags. */
function describes(source: string, {strings}: Program): boolean {
  if (!strings) return true;
  const mentions = source.slice(0, 60_000).match(/\\?-\\?-[a-z](?:[a-z]|\\?-){4,40}/g) ?? [];
  const flags = [...new Set(mentions)].map((flag) => flag.replaceAll('\\', ''));
  const step = Math.ceil(flags.length / SAMPLE);
  const sample = flags.filter((_, at) => at % step === 0);
  return (shareFound(sample, flagFinder(strings)) ?? 1) >= 0.6;
}
