import type {SourceName} from '../infer/sources/list.ts';
import {which} from '../system/which.ts';
import type {RemoteTools} from './remote-tools.ts';

/** What the search for a spec needs from the user and the screen. */
export interface LookupUser {
  /** The only source to use, from `--from`. */
  from?: SourceName;
  /** The user has not chosen this tool, so it must not be run. */
  runsNothing?: boolean;
  /** Where the command will run on another machine: that machine's tools. */
  remote?: RemoteTools;
  /** Wraps work that may be slow, so that the terminal keeps obeying Ctrl-C. */
  during<Result>(work: Promise<Result>): Promise<Result>;
  announce(text: string): void;
  /** Whether `command --help` may be run. Undefined where the user was not asked or did not answer. */
  askToRunHelp(executable: string, command: string[]): Promise<boolean | undefined>;
  /** Whether a spec that was found in the current folder may be used. */
  mayUseLocalFile(file: string, content: Buffer): Promise<boolean>;
}

/** The file to learn about `tool` from: the program itself, or a copy of another machine's. */
export async function findProgram(user: LookupUser, tool: string): Promise<string | undefined> {
  return user.remote ? user.during(user.remote.copyOf(tool)) : which(tool);
}
