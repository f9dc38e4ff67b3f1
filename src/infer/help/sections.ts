import {headLength} from './columns.ts';
import type {Line} from './lines.ts';

/** A term and its text, or a line of prose, which is a term with no text. */
export interface Row {
  head: string;
  text: string;
  indent: number;
  isOption: boolean;
  /** Where its text starts. */
  column?: number;
}

export interface Section {
  /** With its colon, if it has one. */
  title: string;
  rows: Row[];
}

const STARTS_WITH_FLAG = /^(?:--?[^\s-]|-- ?\[no)|^[a-z]+=[A-Z]+ {2}/;
/** Long flags are set further in than short ones, but never this far. */
const TEXT_INDENT = 6;

/** Cuts the lines, but for those `taken`, into titled lists of rows. */
export function readSections(lines: Line[], taken: Set<number>): Section[] {
  const usesAngles = lines.filter(({text}) => /^-\S+(?: -\S+)? </.test(text)).length > 5;
  let section: Section = {title: '', rows: []};
  const sections = [section];
  let row: Row | undefined;
  let column = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (taken.has(index)) row = undefined;
    if (!line.text || taken.has(index)) continue;
    const followsBlank = !lines[index - 1]?.text || taken.has(index - 1);
    if (row && continuesRow(row, line, followsBlank)) {
      append(row, line, followsBlank);
      if (row.isOption) column = row.column ?? column;
    } else if (isTitle(line, lines[index + 1]?.text ? lines[index + 1] : lines[index + 2], followsBlank)) {
      row = undefined;
      section = {title: line.text, rows: []};
      sections.push(section);
    } else {
      const isKey = row?.isOption && /^[a-z]+=/.test(row.head) && /^[a-z]+=\w+ {2}/.test(line.text);
      const isFlag = isKey || STARTS_WITH_FLAG.test(line.text);
      const end = isFlag ? headLength(line.text, {offset: column - line.indent, usesAngles}) : termLength(line.text);
      const above = followsBlank ? undefined : row;
      row = cut(line, end, isFlag && !isProse(line, end, above, followsBlank));
      if (row.isOption) column = row.column ?? column;
      section.rows.push(row);
    }
  }
  return sections;
}

function cut({text, indent}: Line, end: number, isOption: boolean): Row {
  const rest = text.slice(end).replace(/^ *(?:(?:[:=-]|--) +)?/, '');
  const column = rest ? indent + text.length - rest.length : undefined;
  return {head: text.slice(0, end).trimEnd(), text: rest, indent, isOption, column};
}

function termLength(text: string): number {
  const end = text.search(/(?<!\.) {2}|(?<=\.\.) {2}| --? /);
  return end < 0 ? text.length : end;
}

/** A sentence may start with a flag, or be wrapped before one. */
function isProse({text, indent}: Line, end: number, above: Row | undefined, followsBlank: boolean): boolean {
  if (/^(?: {2}| : |:)/.test(text.slice(end)) || text[end - 1] === ':' || above?.isOption) return false;
  if (above && !above.text && / \w+ .*,$/.test(above.head)) return true;
  if (above)
    return (
      above.indent >= indent &&
      !above.text &&
      !above.head.endsWith(':') &&
      (end < text.length || indent === 0 || text.endsWith('.'))
    );
  return (
    followsBlank &&
    end < text.length &&
    (indent === 0 || /^ (?:is|are|and|can|may|will|option)\b/.test(text.slice(end)))
  );
}

function continuesRow(row: Row, {text, indent}: Line, followsBlank: boolean): boolean {
  const depth = indent - row.indent;
  const hasColumns = /[^. ] {2}/.test(text);
  // Old kubectl wraps its text back to the margin.
  if (depth <= 0) return row.isOption && row.head.endsWith(':') && indent === 0 && !followsBlank && text[0] !== '-';
  if (!row.isOption && row.indent === 0 && !row.text) return false;
  if (STARTS_WITH_FLAG.test(text)) {
    if (row.column !== undefined && indent >= row.column) return true;
    if (!row.isOption && !/^[[<]\S+$/.test(row.head)) return false;
    return (
      !hasColumns &&
      depth >= TEXT_INDENT + (row.column === undefined ? 0 : 3) &&
      (row.text !== '' || / [a-z]+ /.test(text))
    );
  }
  if (row.isOption) return !followsBlank || depth >= TEXT_INDENT || indent >= (row.column ?? Infinity);
  // Kingpin sets the text of a command below it, hardly further in.
  if (!row.text && !followsBlank && !hasColumns && /^[A-Z][a-z]+ .*\.$/.test(text)) return true;
  return depth > 2 && (!followsBlank || indent >= (row.column ?? Infinity));
}

function append(row: Row, {text, indent}: Line, followsBlank: boolean): void {
  const isItem =
    /^[-*] |^\S*[^\s.] {2,}[^\s[]/.test(text) || (indent > (row.column ?? indent) && /^\S+(?::| -) /.test(text));
  row.column ??= indent;
  row.text += row.text ? `${followsBlank || isItem ? '\n' : ' '}${text}` : text.replace(/^[=:] /, '');
}

function isTitle({text, indent}: Line, next: Line | undefined, followsBlank: boolean): boolean {
  if (!next || /^[-[<{$#]| {2}/.test(text)) return false;
  const opensList = next.indent > indent || STARTS_WITH_FLAG.test(next.text);
  if (text.endsWith(':')) return opensList || indent === 0;
  if (next.indent <= indent && !next.text.includes('  ')) return false;
  return followsBlank && opensList && indent < 2 && text.length < 80 && !/[.,]$/.test(text);
}
