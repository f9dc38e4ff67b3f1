import type {QuoteWord} from './rules.ts';

/**
 * Makes a shell's script for `--init`. Only the build calls it, and writes the result to `dist/init/`. So the program
 * carries none of the scripts, although it loads every dialect's file at its start.
 */
export type Integration = (
  options: readonly OwnOption[],
  quote: QuoteWord,
) => {
  /** The Alt-O widget, and what reads the `Handover` after a run. */
  functions: string;
  completion: string;
  /** The completion alone, where the shell looks for one that a system package has installed. */
  completionFile?: {path: string; text: string};
};

/** One of optui's own options, as completion needs it. */
export interface OwnOption {
  flags: readonly string[];
  description: string;
  /** The name of its value. Absent for a switch. */
  value?: string;
  choices?: readonly string[];
  /** It takes a file. */
  file?: boolean;
}

/** Whether all the words after this option are files, as after `--check`. */
export function takesRest({file, value}: OwnOption): boolean {
  return file === true && (value === undefined || value.endsWith('...'));
}

export const takesOne = (option: OwnOption) => option.value !== undefined && !takesRest(option);

export const flagsOf = (options: readonly OwnOption[]) => options.flatMap((option) => option.flags);
