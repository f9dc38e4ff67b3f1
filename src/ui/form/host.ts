import type {Invocation, Word} from '../../command/draft.ts';
import type {Writing} from '../../command/line.ts';
import type {Machine} from '../../command/rules/problem.ts';
import type {SavedCommand} from '../../store/saved.ts';
import type {Target} from '../../target/target.ts';

/** What the form needs from the program around it. */
export interface FormHost {
  /** What Ctrl-R leads to. */
  purpose: 'run' | 'print' | 'prompt';
  writing: Writing;
  machine: Machine;
  /** Where live values come from. */
  target: Target;
  /** Where the spec came from. */
  origin(): string;
  /** Fills in subcommands whose specs have not been read yet. */
  complete(invocation: Invocation): Promise<Invocation>;
  /** The same tool with other words. */
  withWords(invocation: Invocation, words: readonly (Word | string)[]): Promise<Invocation>;
  saved(invocation: Invocation): SavedCommand;
  /** Gives the notice to show. */
  copy(line: string): Promise<string>;
}
