import type {Placeholder, Template} from './model.ts';

export const NAME = '[A-Za-z_][\\w-]*';

/** A leading `~` is a variable that every menu has, since the home folder is not known when a menu is read. */
export const HOME: Placeholder = {name: '~'};

// `${HOME}` is the shell's and `{{end}}` a Go template's. A backslash makes `\{name}` text.
const PLACEHOLDER = new RegExp(`\\\\\\\\|\\$\\{|\\{\\{${NAME}\\}\\}|(\\\\?)\\{(${NAME})\\}`, 'g');

export function parseTemplate(text: string): Template {
  return splitTemplate(text, PLACEHOLDER, ([whole, escaped, name]) => {
    if (name === undefined) return whole;
    return escaped ? whole.slice(1) : {name};
  });
}

export function parsePathTemplate(text: string): Template {
  return /^~(?:\/|$)/.test(text) ? [HOME, ...parseTemplate(text.slice(1))] : parseTemplate(text);
}

/** `text` with each match of the global `pattern` replaced by what `partOf` makes of it. */
export function splitTemplate(
  text: string,
  pattern: RegExp,
  partOf: (match: RegExpExecArray) => Template[number],
): Template {
  const template: Template = [];
  let at = 0;
  for (const match of text.matchAll(pattern)) {
    append(template, text.slice(at, match.index));
    append(template, partOf(match));
    at = match.index + match[0].length;
  }
  append(template, text.slice(at));
  return template;
}

function append(template: Template, part: Template[number]): void {
  const last = template.at(-1);
  if (typeof part === 'string' && typeof last === 'string') template[template.length - 1] = last + part;
  else if (part !== '') template.push(part);
}

/** Each once, in the order of first use. */
export function namesIn(...templates: (Template | undefined)[]): string[] {
  return [...new Set(templates.flat().flatMap((part) => (typeof part === 'object' ? part.name : [])))];
}

export function fillTemplate(template: Template, textOf: (name: string) => string): string {
  return template.map((part) => (typeof part === 'string' ? part : textOf(part.name))).join('');
}

/** Undefined where it has a placeholder. */
export function literalOf(template: Template = []): string | undefined {
  return template.every((part) => typeof part === 'string') ? template.join('') : undefined;
}

/** A look-up by a name from a file, which may be `constructor`. */
export function own<Item>(record: Record<string, Item> | undefined, name: string): Item | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}
