import {basename} from 'node:path';
import {type HelpRequest, helpWords} from './help/permission.ts';
import type {Elsewhere} from './help/run.ts';
import {loadPage} from './man/load.ts';
import {Manual} from './man/manual.ts';
import {type Page, readPage} from './man/page.ts';
import {xcodeFolders} from './man/roots.ts';
import {findSubpage} from './man/subpages.ts';
import {readAnyScript} from './script-languages.ts';
import {identify, type Tool} from './tool/identify.ts';
import {isManaged} from './tool/managed.ts';

/** The tool or subcommand whose spec is wanted, as every reader is given it. */
export interface Target extends HelpRequest {
  /** The path that was found. */
  executable: string;
  elsewhere?: Elsewhere;
  manual: Manual;
  nearest?: NearestPage;
  /** The arguments that ask for its help. Undefined where optui has no permission to run it. */
  helpWords?: string[];
}

type Wanted = Pick<Target, 'executable' | 'elsewhere' | 'command' | 'parent' | 'isOneSource' | 'mayRun'>;

/** A command's own man page, or else that of the command above it. */
export interface NearestPage {
  page: Page;
  /** The words of the command that the page is about. */
  about: string[];
  files: string[];
}

export async function findTarget(wanted: Wanted, manFolders: string[]): Promise<Target> {
  const [typed = '', ...subcommands] = wanted.command;
  const command = [basename(typed), ...subcommands];
  const manual = new Manual([...manFolders, ...(wanted.elsewhere ? [] : await xcodeFolders())]);
  const tool = identify(wanted.executable, manual);
  const name = wanted.isOneSource || !(await isNamesake(tool, typed)) ? tool.documentedAs : undefined;
  const documented = name === undefined ? undefined : [name, ...subcommands];
  const nearest = documented && nearestPage(tool, documented, manual);
  const page = nearest?.about.length === command.length ? nearest.page : undefined;
  const known = {...wanted, command, tool, manual, documented, nearest, page};
  return {...known, helpWords: helpWords(known)};
}

/** A user's own script called `install` is not the tool that the system's page and Fig describe. */
async function isNamesake(tool: Tool, typed: string): Promise<boolean> {
  if (tool.isManaged || tool.script === undefined || (tool.page && !isManaged(tool.page.files[0] ?? ''))) return false;
  return typed.includes('/') || (await readAnyScript(tool.script, typed)) !== undefined;
}

function nearestPage(tool: Tool, command: string[], manual: Manual): NearestPage | undefined {
  for (const about of [command, command.slice(0, -1)]) {
    const file = about.length > 1 && findSubpage(manual, about);
    const source = about.length === 1 ? tool.page : file && loadPage(file);
    if (source) return {page: readPage(source.text, about.slice(0, 1)), about, files: source.files};
  }
  return undefined;
}
