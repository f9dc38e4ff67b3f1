import {afterCommand} from '../entry/synopsis.ts';
import type {Line} from './lines.ts';

export interface Usage {
  /** What follows the command's words in each form, unwrapped. */
  forms: string[];
  /** The indexes of the lines that they came from. */
  taken: Set<number>;
}

const LABEL = /^(?:(?:.{0,60}[.:] +)?usage(?: of \S+)?(?::|$)|synopsis:?$|syntax:)\s*/i;
const OPENING_LINES = 10;
const ALTERNATIVE = /^or:?\s+/i;

export function findUsage(lines: Line[], command: string[]): Usage {
  const usage: Usage = {forms: [], taken: new Set()};
  for (let index = 0; index < lines.length; index++) {
    const {text, indent} = lines[index] as Line;
    if (indent <= 4 && LABEL.test(text)) index = readBlock(lines, index, command, usage) - 1;
    // npm goes on with the usage under another title.
    else if (text[0] === '[' && indent === 0 && /^\[-.*\]$/.test(text) && usage.forms.length > 0)
      extend(usage, text, index);
  }
  if (usage.forms.length === 0) readUnlabelled(lines, command, usage);
  return usage;
}

/** Yargs opens with the form alone, and others set it under a title of their own. */
function readUnlabelled(lines: Line[], command: string[], usage: Usage): void {
  for (const [index, {text}] of lines.slice(0, OPENING_LINES).entries()) {
    const form = afterCommand(text, command);
    if (form === undefined || !(/^ [[<]/.test(form) || (index === 0 && !form)) || form.includes('  ')) continue;
    usage.forms.push(form);
    usage.taken.add(index);
  }
}

/** Returns the index of the first line after the block. */
function readBlock(lines: Line[], start: number, command: string[], usage: Usage): number {
  const label = lines[start] as Line;
  usage.taken.add(start);
  let name: string[] | undefined;
  let open = 0;
  for (let index = start; index < lines.length; index++) {
    const line = lines[index] as Line;
    const text = (index === start ? line.text.replace(LABEL, '') : line.text).replace(ALTERNATIVE, '');
    if (!text && !name && index < start + 2 && (index === start || lines[index + 1]?.indent)) continue;
    const isSentence = index > start && line.indent <= label.indent && /[a-z]\.$/.test(text);
    if (!text || isSentence) return Math.max(index, start + 1);
    // A tool may go by another name in its own help.
    const words = name ?? (afterCommand(text, command) === undefined ? shownName(text, command) : command);
    const form = words && afterCommand(text, words);
    if (form !== undefined) {
      name = words;
      open = balance(form);
      usage.forms.push(form.replace(/(?<=\S)(?: {3,}| {2}(?=[A-Za-z]+ [a-z]+ ))[A-Za-z(#].*/, ''));
      usage.taken.add(index);
    } else if (name && line.indent > label.indent && (open > 0 || continuesForm(line, label))) {
      open += balance(text);
      extend(usage, text, index);
    } else if (!name || line.indent < label.indent + 4 || /^-|:$/.test(text)) return Math.max(index, start + 1);
  }
  return lines.length;
}

function extend(usage: Usage, text: string, index: number): void {
  usage.forms[usage.forms.length - 1] += ` ${text}`;
  usage.taken.add(index);
}

function shownName(text: string, command: string[]): string[] | undefined {
  const words = text.split(' ', command.length + 2).map((word) => word.slice(word.lastIndexOf('/') + 1));
  if (!/^\w[\w.+-]*$/.test(words[0] ?? '') || text.endsWith(':')) return undefined;
  const end = words.indexOf(command.at(-1) ?? '');
  if (end >= 0) return words.slice(0, end + 1);
  return /[[<]|^\S+(?: [A-Z_.-]+)*$/.test(text) ? words.slice(0, 1) : undefined;
}

function continuesForm({text, indent}: Line, label: Line): boolean {
  if (/^[[<{|]|^\([-<[]|^\.\.\./.test(text)) return !/ {3}[A-Za-z]+ /.test(text);
  return (
    indent > label.indent + 'usage: '.length &&
    !/ {2}|[.:]$|^\(|^[A-Z][a-z]+ [a-z]+ |(?:^| )[a-z]+ [a-z]+ [a-z]+ [a-z]+ /.test(text.replaceAll('...', ''))
  );
}

function balance(text: string): number {
  return text.split('[').length - text.split(']').length;
}
