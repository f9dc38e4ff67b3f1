import type {Choice} from '../spec/model.ts';
import type {Captured} from '../system/capture.ts';
import {UserError} from '../system/error.ts';
import {compilePattern, withinTime} from '../system/pattern.ts';

/** Where the choices are in a command's output. `delimiter` is a regular expression. */
export interface Table {
  headerLines?: number;
  column?: number;
  delimiter?: string;
}

const LONGEST_COMPLAINT = 200;

/** What a command printed. Where it failed, throws an error that says how, without its own words if `secret`. */
export function outputOf({stdout, stderr, status, failure}: Captured, command: string, secret = false): string {
  if (status === 0) return stdout;
  const complaint = secret ? '' : stderr.trim().split('\n', 1).join().slice(0, LONGEST_COMPLAINT).replace(/\.$/, '');
  throw new UserError(`\`${command}\` ${failure ?? `ended with status ${status}`}${complaint && `: ${complaint}`}.`);
}

export const linesOf = (text: string) => text.split(/\r?\n/).filter((line) => line.trim() !== '');

/** One choice a line, with its description after a tab; or a column of a table, described by its whole row. */
export function parseChoices(output: string, table?: Table): Choice[] {
  const lines = linesOf(output.split('\n').slice(table?.headerLines).join('\n'));
  return toChoices(table ? tableRows(lines, table) : lines.map((line) => line.split('\t')));
}

/** Each row is a value and the parts of its description. A value is kept once, where it first stands. */
export function toChoices(rows: readonly (string | undefined)[][]): Choice[] {
  const choices = new Map<string, Choice>();
  for (const [value, ...rest] of rows) {
    const description = rest.join(' ').trim();
    if (value && !choices.has(value)) choices.set(value, description ? {value, description} : value);
  }
  return [...choices.values()];
}

function tableRows(lines: string[], {column, delimiter = '\\s\\s+'}: Table) {
  if (!column) return lines.map((line) => [line]);
  const gap = compilePattern(delimiter, 'g');
  return withinTime(delimiter, () => lines.map((line) => [columnsOf(line, gap)[column - 1] ?? '', line]));
}

/** Unlike `split`, it leaves out what the groups of `gap` match. */
function columnsOf(line: string, gap: RegExp): string[] {
  let start = 0;
  const columns = Array.from(line.matchAll(gap), ({0: found, index}) => {
    const column = line.slice(start, index);
    start = index + found.length;
    return column;
  });
  return [...columns, line.slice(start)];
}
