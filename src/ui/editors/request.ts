import type {Field} from '../../spec/model.ts';
import type {Size} from '../../terminal/terminal.ts';
import type {Page, Preview} from '../kit/screen.ts';
import {paragraphs, span} from '../kit/spans.ts';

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
  /** Values from earlier runs. */
  earlier?: readonly string[];
  /** Where the picker starts. */
  folder?: string;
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

/** `marks` with `mark` taken out, or else put last, so that marks keep the order in which they were made. */
export function toggled(marks: readonly string[], mark: string): string[] {
  return marks.includes(mark) ? marks.filter((each) => each !== mark) : [...marks, mark];
}
