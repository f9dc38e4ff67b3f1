import type {Target} from '../../target/target.ts';
import type {ChoicesCommand, LiveList, LiveValues} from '../../values/live.ts';
import type {Question, Template} from '../model.ts';
import type {Scope} from '../scope.ts';
import type {LookUp, Value} from './value.ts';

/** For a tentative answer: the masked line that it would give. */
export type LinePreview = (answer: string[]) => string;

/** For a tentative answer: why the command cannot take it. */
export type Refusal = (answer: string[]) => string | undefined;

export interface AskedQuestion extends Question {
  /** Suggestions from the machine. */
  live: LiveList[];
  /** What the user answered before going back. */
  previous: string[];
  isFirst: boolean;
}

/** Thrown by `ask` for the question before. From the first question it reaches the caller. */
export class WentBack extends Error {}

/** Where the values of one run come from. */
export interface Sources {
  /** From `NAME=VALUE` words. They answer questions, and take the place of variables. */
  given: Record<string, string[]>;
  /** The machine whose files, environment and commands give values. */
  target: Target;
  /** No values mean the default. */
  ask?: (question: AskedQuestion, preview: LinePreview, refusal: Refusal) => Promise<string[]>;
  /** Waits for a variable's or a question's command, which may be slow. Rejecting ends the command. */
  during?: <Result>(command: string, work: Promise<Result>) => Promise<Result>;
  /** Is told how each value came about. */
  trace?: (line: string) => void;
}

export interface Found extends Value {
  /** Words that fit after "from". */
  origin: string;
  /** What to give for the name to get this value again. */
  answers?: string[];
  /** Where the user was asked: the answers, with paths that start at the question's folder, which may differ by host. */
  portable?: string[];
}

/** What a variable or a question may ask of the run that it belongs to. */
export interface Resolution {
  readonly scope: Scope;
  readonly sources: Sources;
  readonly live: LiveValues;
  /** For names that have been resolved. */
  readonly lookUp: LookUp;
  resolveAll(...templates: (Template | undefined)[]): Promise<void>;
  /** Resolves a template's names, and gives it as one text. */
  fill(template: Template): Promise<Value & {texts: [string]}>;
  /** A script with the values of its resolved names. Throws where one of them would not stay data. */
  command(template: Template): ChoicesCommand;
  waitFor<Result>(command: string, work: (signal: AbortSignal) => Promise<Result>): Promise<Result>;
  given(name: string): string[] | undefined;
  ask(question: Question, preview: LinePreview, refusal: Refusal): Promise<string[]>;
  /** Without a `tentative` value, the name stays open. */
  preview(name: string, tentative: Value | undefined): string;
  refusal(name: string, tentative: Value): string | undefined;
}
