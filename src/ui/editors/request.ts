import {asRelativePath} from '../../command/guard-operands.ts';
import type {Disk} from '../../files/disk.ts';
import type {Dialect} from '../../shell/dialect.ts';
import type {Field} from '../../spec/model.ts';
import {compilePattern, withinTime} from '../../system/pattern.ts';
import type {Size} from '../../terminal/terminal.ts';
import {widthOf} from '../../text/width.ts';
import type {LiveList} from '../../values/live.ts';
import type {Binding} from '../kit/keymap.ts';
import type {Page, Preview} from '../kit/screen.ts';
import {type Line, padded, paragraphs, type Span, span} from '../kit/spans.ts';

/** A value to be edited, by the form or for a shortcut's question. Every editor gives back a list of texts. */
export interface ValueRequest {
  title: string;
  /** Before the line being typed. */
  label: string;
  help: string;
  field: Field;
  values: readonly string[];
  many?: boolean;
  /** No value at all is an answer. Otherwise an empty line is the empty value. */
  optional?: boolean;
  /** Each value is a line of words, quoted for this shell. Picked files are put into the line. */
  wordsIn?: Dialect;
  /** Values from earlier runs. */
  earlier?: readonly string[];
  /** Values from the machine, which arrive while the editor is open. */
  live?: readonly LiveList[];
  /** The footer's word for Ctrl-R. Default: Run. */
  runVerb?: string;
  /** Esc leads to an earlier question. */
  goesBack?: boolean;
  /** Where paths are looked for. Default: this machine. */
  disk?: Disk;
  /** Where the picker starts. */
  folder?: string;
  /** The folder from which the tool finds a relative path, where that is not the working folder: `tar -C`. */
  base?: string;
  /** Why a value cannot be accepted. */
  check?(value: string): string | undefined;
  /** The command as it would be with these values. */
  preview?(values: readonly string[], columns: number): Preview;
}

/** The parts of the page that all editors share. */
export function surroundings(request: ValueRequest, values: readonly string[], {columns}: Size) {
  return {
    title: [span(request.title, 'title')],
    detail: request.help ? (most) => paragraphs(request.help, columns, undefined, most) : undefined,
    preview: request.preview?.(values, columns),
  } satisfies Partial<Page>;
}

/** A value that belongs to no command has none to run. */
export function runKeys({preview, runVerb = 'Run'}: ValueRequest): Binding[] {
  return preview
    ? [{keys: ['ctrl-r'], action: 'run', help: `Accept and ${runVerb.toLowerCase()}`, footer: runVerb}]
    : [];
}

/** The ways out of an editor other than Enter. */
export function leavingKeys(request: ValueRequest): Binding[] {
  const back = request.goesBack
    ? {help: 'Go back to the question before', footer: 'Back'}
    : {help: 'Leave the value as it was', footer: 'Abandon'};
  return [{keys: ['escape'], action: 'abandon', ...back}, ...runKeys(request)];
}

/** Measured among the first rows only, as there may be thousands. */
export function labelColumns<Row>(rows: readonly Row[], labelOf: (row: Row) => string): number {
  return Math.min(36, Math.max(6, ...rows.slice(0, 100).map((row) => widthOf(labelOf(row)))));
}

export function describedLabel(label: Span, columns: number, description: string | undefined): Line {
  return description ? [...padded([label], columns), span(`  ${description}`, 'faint')] : [label];
}

/** `marks` with `mark` taken out, or else put last, so that marks keep the order in which they were made. */
export function toggled(marks: readonly string[], mark: string): string[] {
  return marks.includes(mark) ? marks.filter((each) => each !== mark) : [...marks, mark];
}

/** Paths that were found on disk, with `./` before each that the tool would read as something else. */
export function asFileNames({misreads}: Field, paths: readonly string[]): string[] {
  const pattern = misreads && paths.length > 0 ? compilePattern(misreads) : undefined;
  // To most tools a lone dash means stdin.
  const isMisread = (path: string) => path === '-' || (pattern?.test(path) && !/^\.{0,2}\//.test(path));
  const guarded = () => paths.map((path) => (isMisread(path) ? asRelativePath(path) : path));
  return pattern ? withinTime(pattern.source, guarded) : guarded();
}
