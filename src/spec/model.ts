import type {ValueType} from './kinds/all.ts';
import type {ListName} from './kinds/kind.ts';

// A Spec is plain data, the same whatever its source. docs/specs.md explains each field to users.

export const SPEC_FORMAT = 1;

/**
 * `command`: the words are a program and its arguments (sudo, find's `-exec`). `shell`: a shell reads them, joined by
 * spaces (ssh, `sh -c`). `code`: a program in the tool's own language (awk, `perl -e`).
 */
export const RUNS = ['command', 'shell', 'code'] as const;
export type Runs = (typeof RUNS)[number];

interface Inferable {
  /** Its rules were guessed, so they only warn. Set by `markInferred`; never in a file. */
  inferred?: true;
}

export type Choice = string | {value: string; description?: string};

/** What option values and operands have in common. */
export interface Field extends Inferable {
  name?: string;
  type?: ValueType;
  /** A hint; never sent. */
  default?: string;
  choices?: Choice[];
  /** A `sh` command that prints one choice a line, each with an optional description after a tab. */
  choicesFrom?: string;
  /** The words that ask a cobra program for suggestions: `[gh, __complete, pr, list, --state]`. */
  completer?: string[];
  /** The machine's lists that suggest values. */
  list?: ListName[];
  /** The flag, operand or question whose value names the archive, makefile or repository that a list is read from. */
  listOf?: string;
  /** The choices are suggestions, and other text is allowed. */
  open?: boolean;
  /** A pattern that the tool reads itself, so matching files are never offered in its place. */
  literal?: boolean;
  /** The path need not exist, as with a file to be written. */
  output?: boolean;
  /** Endings that the picker shows, such as `.tar.gz`. */
  extensions?: string[];
  min?: number;
  max?: number;
  /** A regular expression that the value has to match. */
  pattern?: string;
  /** What `pattern` asks for, in words. */
  patternHelp?: string;
  /** The tool runs it. */
  runs?: Runs;
  /** A regular expression for the file names that mean something else to the tool, as `host:x` does to scp. */
  misreads?: string;
}

export interface Value extends Field {
  /** May be left out, and so is attached when given: `--color=auto`, `-i.bak`. */
  optional?: boolean;
  /** Optional, yet taken from the next word too, as argparse does: `-s` or `-s 3`. */
  nextWord?: boolean;
  /** Required, yet only understood when attached: `-Dname`, `--level=3`. */
  attached?: boolean;
  /** Attached with no `=` even to a flag of several letters: 7z's `-bso0`. */
  glued?: boolean;
  /** Takes this many words: `--size W H`. */
  count?: number;
  /** Takes every word up to the next option: `-t a b`. With `optional`, there may be none. */
  greedy?: boolean;
  /** Takes every word up to one of these, as find's `-exec` does. The form adds the first. */
  until?: string[];
  /** A regular expression for what may follow the dash of a `-NUM` flag. Default: digits. */
  matches?: string;
  /** Several values in one word: `-t a,b`. */
  separator?: string;
  /** The operands after it are found from this folder, as with tar's `-C`. */
  changesFolder?: boolean;
}

/** Where the form adds an option: as the first word, after the operands, or before a flag or an operand's name. */
export type Place = 'first' | 'last' | {before: string};

export interface Option extends Inferable {
  /** `-v`, `--verbose`, `-name`, a bare word such as `!`, `if=` for a `key=value` word, or `-NUM` for `-20`. */
  flags: string[];
  /** One line. */
  description?: string;
  /** The longer text, where one line is not all. */
  help?: string;
  /** Absent for a switch. */
  value?: Value;
  /** A counted switch, or an option given many times. */
  repeat?: boolean;
  /** The flag that turns this switch off: `--no-color`. */
  negation?: string;
  required?: boolean;
  group?: string;
  conflicts?: string[];
  requires?: string[];
  hidden?: boolean;
  /** What a run with this option destroys; the user is asked first. */
  danger?: string;
  /** With it, the operands are not looked for on disk: tar's `-x` makes them members of the archive. */
  operandsNotOnDisk?: boolean;
  /** Accepted after a subcommand's name too. Defaults to `syntax.globalOptions`. */
  global?: boolean;
  /** Goes before the operands even under `syntax.operandsFirst`, as find's `-L` does. */
  leading?: boolean;
  /** The form adds it before options of a higher order, as find's tests (0, the default) precede its actions (1). */
  order?: number;
  /** Defaults to `syntax.place`. An option that goes last is understood there even under `syntax.optionsFirst`. */
  place?: Place;
  /** The tool reads no options after this one and its value, as with Python's `-m`. */
  endsOptions?: boolean;
  /** The flag may go on with this character and any text, as `:` makes `-c:v` of ffmpeg's `-c`. */
  suffix?: string;
  /** The option of which this one is a suffixed form. Set by `withSuffix`; never in a file. */
  suffixOf?: Option;
  /** It has this meaning only with one of these flags. Options of different modes may share a flag. */
  when?: string[];
  /** Its part in an expression, as with find's `-o`, `(` and `)`. */
  operator?: 'or' | 'open' | 'close';
  /** In a spec file for one subcommand (`name: git log`): the option belongs to the tool itself. */
  inherited?: boolean;
}

export interface Operand extends Field {
  name: string;
  description?: string;
  required?: boolean;
  repeat?: boolean;
  /** Flags that take this operand's place, as grep's `-e` does for the pattern. */
  unless?: string[];
  /** It is there only with one of these flags, as the script after sh's `-c` is. */
  when?: string[];
  /** A regular expression. Only a word that matches can be this operand, as with env's `NAME=VALUE`. */
  matches?: string;
  /** What its word starts with, as the `+` of date's format. The form adds it. */
  prefix?: string;
  /** The words after `--` are this operand and no other, as git's paths are. */
  afterDoubleDash?: boolean;
}

export interface Group extends Inferable {
  /** Options join it through their `group`. */
  name: string;
  /** At most one of its options may be set. */
  pickOne?: boolean;
  /** At least one must be. */
  required?: boolean;
  /** Flags that lift that need, as `--help` does. */
  unless?: string[];
}

/** How to ask for a `{name}` in a recipe. */
export interface Blank extends Field {
  prompt?: string;
  help?: string;
  /** Takes any number of values. */
  repeat?: boolean;
  /** Joins several values into one word. */
  separator?: string;
  optional?: boolean;
  /** In a pipeline: the tool reads a leading dash here as data. */
  allowDash?: boolean;
}

/** A task and its command. Has one of `run`, `shell` and `args`. */
export interface Recipe {
  name: string;
  /** Other ways to say the name. */
  also?: string[];
  description?: string;
  /** A whole command with blanks, the tool first. */
  run?: string;
  /** A pipeline with blanks. */
  shell?: string;
  /** The words after the tool or subcommand. They have no blanks. */
  args?: string[];
  ask?: Record<string, Blank>;
  /** What a run destroys; the user is asked first. */
  danger?: string;
  /** Where it was found, if it was not written for optui: `man page` or `tldr`. */
  source?: string;
}

/** How the tool reads its words. Subcommands inherit it, except for `optionsFirst`, `oldStyle`, `bareLetters` and `place`. */
export interface Syntax {
  /**
   * `-la` means `-l -a`. Under `unknown` it is shown as those options and passed on as typed. The default is true in
   * a written spec, and `unknown` in an inferred one.
   */
  bundling?: boolean | 'unknown';
  /** `--verb` means `--verbose`. Default true. */
  abbreviations?: boolean;
  /** A required value may be attached: `--file=x`, `-fx`. Default true. */
  attachedValues?: boolean;
  /** `--` ends the options. Default true. */
  doubleDash?: boolean;
  /** Subcommands accept this command's options after their own name. Default true. */
  globalOptions?: boolean;
  /** Long options take one dash or two: getopt's `--alternative`, Go's flag package. */
  singleDashLong?: boolean;
  /** Options end at the first operand: xargs, env, POSIX getopts. False says that they are known not to. */
  optionsFirst?: boolean;
  /** Operands come before the options: find. */
  operandsFirst?: boolean;
  /** A first word with no dash is a bundle of letters: `tar czf x`. */
  oldStyle?: boolean;
  /** Flags of one letter and no dash are written together, in the first word (`ar rcs`) or in any (`ps aux`). */
  bareLetters?: 'first' | 'anywhere';
  /** `-NUM` works only with no other option and one operand, as for GNU tail. Otherwise its other flag is written. */
  shorthandAlone?: boolean;
  /** Where the form adds an option that has no `place` of its own. */
  place?: Place;
  /** A word that starts with `+` is an option or a command to the tool: `less +G`. */
  plusOptions?: boolean;
  /** The words after `--` go to another program, which may read them as options: `npm run x -- -v`. */
  passesOn?: boolean;
  /** A word that is none of the listed options is an operand, whatever it starts with: `echo -v`. */
  unknownAsOperand?: boolean;
}

export interface Spec extends Inferable {
  name: string;
  /** Other names of a subcommand. */
  aliases?: string[];
  description?: string;
  syntax?: Syntax;
  /** The form lists options in this order, gathered by group. */
  options?: Option[];
  groups?: Group[];
  operands?: Operand[];
  commands?: Spec[];
  recipes?: Recipe[];
  /** The words that make the tool read its files from stdin, NUL-ended: `[--null, --files-from, -]`. */
  fileList?: string[];
  danger?: string;
  hidden?: boolean;
  /** What is written here is laid over the inferred spec. A subcommand marked so is read when it is entered. */
  extends?: 'inferred';
}
