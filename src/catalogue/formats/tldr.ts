// The pages of github.com/tldr-pages/tldr, as its client specification and style guide describe them.
import {blankField, wordsOfName} from '../../spec/blank.ts';
import type {Blank, Recipe} from '../../spec/model.ts';

/** Short, since the cache holds tens of thousands. */
export type TldrExample = [tool: string, title: string, line: string];

export function readTldrPage(text: string): TldrExample[] {
  const tool = /^# +(\S+)/m.exec(text)?.[1];
  if (!tool) return [];
  return [...text.matchAll(/^- (.+?):?[ \t]*\r?\n\s*^`(.+)`[ \t]*\r?$/gm)].flatMap(([, title = '', line = '']) => {
    // Some examples are keys to press, and the page of an alias only points to another page.
    const isCommand = !line.startsWith('<') && !(line.startsWith('tldr ') && tool !== 'tldr');
    // Brackets mark the letters that a flag is named after: "[c]reate".
    return isCommand ? [[tool, title.replace(/\[(\w+)\]/g, '$1').replaceAll('`', ''), line] as TldrExample] : [];
  });
}

/** Escaped braces, or a placeholder. One whose text ends in a brace takes that brace too. */
const PLACEHOLDER = /\\\{\\\{|\\\}\\\}|\{\{(.*?)\}\}(?!\})|(?<![$\\{])\{(?=[A-Za-z_][\w-]*\})/g;

export function tldrRecipe([, title, line]: TldrExample): Recipe {
  const ask: Record<string, Blank> = {};
  const names = new Map<string, string>();
  const template = line.replace(PLACEHOLDER, (whole, text?: string) => {
    if (text === undefined) return whole === '{' ? '\\{' : whole.replaceAll('\\', '');
    // `{{[-a|--all]}}` is one option in its two spellings.
    const spellings = /^\[(.+\|.+)\]$/.exec(text)?.[1];
    if (spellings) return spellings.split('|').at(-1) ?? '';
    if (!names.has(text)) {
      const {name, ...blank} = blankOf(text);
      let unique = name;
      for (let count = 2; Object.hasOwn(ask, unique); count++) unique = `${name}${count}`;
      names.set(text, unique);
      ask[unique] = blank;
    }
    return `{${names.get(text)}}`;
  });
  return {name: title, source: 'tldr', ask, ...(needsShell(template) ? {shell: template} : {run: template})};
}

/** A placeholder names a value (`path/to/file`), offers several (`start|stop`) or is a sample (`8080`, `*.txt`). */
function blankOf(text: string): Blank & {name: string} {
  const [, first, more] = /^(\S+?)1?( \S+2)? \.\.\.$/.exec(text) ?? [];
  if (first) return {...blankOf(more ? first.replace(/1(?=\.\w|$)/, '') : first), repeat: true};
  if (/\bpath\/to\//.test(text)) return pathBlank(text.slice(text.lastIndexOf('path/to/') + 'path/to/'.length));
  if (/^[A-Za-z_][\w-]*$/.test(text)) return {name: text};
  if (/^[\w.+-]+(\|[\w.+-]+)+$/.test(text))
    return {name: 'choice', choices: text.split('|').filter((each) => each !== '...'), open: true};
  const name = /^\d+$/.test(text) ? 'number' : /^https?:\/\//.test(text) ? 'url' : 'value';
  return {name, type: 'text', help: `For example: ${text}`};
}

/** An example cannot say whether its file is read or written, so the path need not exist. */
function pathBlank(rest: string): Blank & {name: string} {
  const [, stem = '', extension] = /([^/.]*)(\.[^/]*)?\/?$/.exec(rest) ?? [];
  const name = /^[A-Za-z_][\w-]*$/.test(stem) ? stem : 'path';
  const words = wordsOfName(name);
  const named = words.includes('or') ? undefined : blankField(name).type;
  const type = named === 'directory' || named === 'file' ? named : extension ? 'file' : 'path';
  return {name, type, output: true};
}

/** Whether it has an operator, an expansion or a pattern outside quotes. */
function needsShell(line: string): boolean {
  const unquoted = line.replace(/\\.|'[^']*'|"(?:\\.|[^"\\$`])*"/g, '');
  return /[|&;<>()$`*?]|^\w+=|\{[^{}]*(?:,|\.\.)[^{}]*\}/.test(unquoted);
}
