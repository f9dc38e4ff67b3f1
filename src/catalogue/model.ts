import type {Field, Recipe} from '../spec/model.ts';
import type {HistoryEntry} from '../store/history.ts';
import type {SavedCommand} from '../store/saved.ts';
import type {Table} from '../values/output.ts';

// A Menu is plain data, the same whatever its source. docs/menus.md explains each field to users.

export const MENU_FORMAT = 1;

export interface Placeholder {
  name: string;
}

/** Text, with the places where values go. */
export type Template = (string | Placeholder)[];

/** Has one of `value`, `env`, `file` and `command`. */
export interface Variable {
  value?: Template;
  env?: string;
  file?: Template;
  command?: Template;
  /** A regular expression. The value is its first group, or else all that it matches. */
  match?: string;
  /** Used where the source fails or gives nothing. */
  default?: Template;
  secret?: boolean;
}

/** A question as the user meets it: its templates are filled in, and its choices listed. */
export interface Question extends Omit<Field, 'choicesFrom'> {
  name: string;
  prompt: string;
  help?: string;
  /** The absolute folder that the picker starts in. */
  in?: string;
  /** Part of a file's name. */
  contains?: string;
  /** The absolute paths below `in` that have that part, newest first. */
  matches?: string[];
  /** Takes any number of values. */
  repeat?: boolean;
  /** May be left without a value. */
  optional?: boolean;
}

/** A question as a menu has it. */
export interface Ask extends Omit<Question, 'name' | 'prompt' | 'default' | 'in' | 'contains' | 'matches'> {
  prompt?: string;
  default?: Template;
  in?: Template;
  contains?: Template;
  choicesFrom?: Template;
  /** Where the choices are in the output of `choicesFrom`. */
  table?: Table;
  /** A list of one choice is its own answer. */
  takeSingle?: boolean;
  /** The output of `choicesFrom` counts even where the command fails, as in navi. */
  anyStatus?: boolean;
  /** Its default and its choices are shell source, as in pet. */
  pastesDefaults?: boolean;
  /** Joins several values into one. */
  separator?: string;
  /** The menu's author vouches that the tool reads a leading dash here as data. */
  allowDash?: boolean;
}

export type SingleAction = {
  /** Tools on PATH, and paths, without which it cannot work. */
  needs: string[];
} & ({kind: 'run' | 'form'; words: Template[]} | {kind: 'shell'; script: Template} | {kind: 'cd'; folder: Template});

export type Action = SingleAction | {kind: 'steps'; needs: string[]; steps: (StepCheck & {action: SingleAction})[]};

/** What a runbook's checklist says of one step. */
export interface StepCheck {
  title: string;
  /** `match` is a regular expression. */
  expect?: {status?: number; match?: string};
  /** Shown where the step misses its `expect`. */
  hint?: string;
}

export interface Shortcut {
  name: string;
  title: string;
  help?: string;
  key?: string;
  /** What a run destroys; the user is asked first. */
  danger?: string;
  group?: string;
  /** False where its output is not to be recorded for a report. */
  record?: boolean;
  /** Alternatives: the first whose needs are met is used. */
  actions: [Action, ...Action[]];
  ask?: Record<string, Ask>;
  /** Its own, which hide the menu's. */
  variables?: Record<string, Variable>;
  /** What runs its scripts in place of `sh`, where it is installed. */
  interpreter?: 'bash';
  /** Its shell source, kept where a question has `pastesDefaults`. */
  snippet?: Template;
}

/** A command with blanks, wherever it is kept. All kinds are listed, searched, filled in and run alike. */
export interface NamedCommand extends Shortcut {
  kind: 'recipe' | 'shortcut' | 'preset' | 'recent';
  /** Gives it its variables. */
  menu: Pick<Menu, 'file' | 'variables'>;
  /** The program whose form offers it. */
  tool?: string;
  /** For a recipe: other ways to say its title, and where it was found if it was not written for optui. */
  also?: string[];
  source?: string;
  /** For a bundled recipe: its place among those of its tool, of which the first are the most useful. */
  place?: number;
  /** A recipe for a pipeline as it is written, which the history keeps to run it again. */
  pipeline?: Recipe;
  /** What a preset or the history keeps of a form. */
  saved?: SavedCommand;
  /** For a command from the history: its latest run, and how many there were. */
  lastRun?: HistoryEntry;
  runs?: number;
}

export const NO_MENU: NamedCommand['menu'] = {file: '', variables: {}};

export interface Menu {
  title: string;
  file: string;
  variables: Record<string, Variable>;
  /** Groups of ssh destinations. A member may be another group. */
  hosts?: Record<string, string[]>;
  shortcuts: Shortcut[];
  /** What was left out or looks wrong, each starting with the file's name. */
  warnings: string[];
  /** What may be a mistake but works as written. Only `--check` shows these. */
  doubts?: string[];
}
