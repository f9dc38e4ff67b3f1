import type {SourceName} from '../infer/sources/list.ts';

/** What the search for a spec needs from the user and the screen. */
export interface LookupUser {
  /** The only source to use, from `--from`. */
  from?: SourceName;
  /** The user has not chosen this tool, so it must not be run. */
  runsNothing?: boolean;
  /** Wraps work that may be slow, so that the terminal keeps obeying Ctrl-C. */
  during<Result>(work: Promise<Result>): Promise<Result>;
  announce(text: string): void;
  /** Whether `command --help` may be run. Undefined where the user was not asked or did not answer. */
  askToRunHelp(executable: string, command: string[]): Promise<boolean | undefined>;
  /** Whether a spec that was found in the current folder may be used. */
  mayUseLocalFile(file: string, content: Buffer): Promise<boolean>;
}
