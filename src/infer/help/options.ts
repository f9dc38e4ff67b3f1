import type {Choice, Option} from '../../spec/model.ts';
import {inside, splitOutside} from '../entry/brackets.ts';
import {type Entry, readOptions} from '../entry/options.ts';
import {summarize} from '../entry/prose.ts';
import {MAX_FORM} from '../entry/usage-form.ts';
import {ownersOf} from '../merge/options.ts';
import type {Format} from './format.ts';
import {normalize} from './notation.ts';
import type {Row, Section} from './sections.ts';

const PLAIN_TITLE =
  /^(?:(?:the|valid|available|all|where|command[- ]line) )*(?:options|flags|optional arguments|switches)(?: are| include)?$/i;
const MAX_TITLE_WORDS = 6;

/** The options that the sections list. */
export function readListedOptions(sections: Section[], format: Format): Option[] {
  const options = readOptions(sections.flatMap(toEntries).flatMap((entry) => normalize(entry, format)));
  const tables = readValueTables(sections);
  for (const option of options) {
    if (/[[(;] ?required[\])]/.test(option.help ?? option.description ?? '')) option.required = true;
    const {value} = option;
    const choices = value?.name && !value.choices && !value.type && tables.get(value.name);
    if (choices) Object.assign(value, {choices, open: true});
  }
  return options;
}

/** Adds what only the usage forms show: more flags, values that the list leaves out, and what is required. */
export function addUsageOptions(listed: Option[], shown: Option[], usage: string): Option[] {
  const owners = ownersOf(listed);
  const bracketed = new Set(usage.match(/(?<=[[|] ?)--?[\w-]+(?=[ =][^-|\]])/g));
  const added = shown.filter((option) => {
    const owner = option.flags.map((flag) => owners.get(flag)).find(Boolean);
    if (!owner) return !/^-(?:opts|options?|flags|-?long-?options?|\*)$/.test(option.flags[0] ?? '');
    if (option.required && owner.value) owner.required = true;
    if (option.place) owner.place = option.place;
    if (option.leading) owner.leading = true;
    if (option.value?.greedy && option.place && owner.value) owner.value = {...owner.value, greedy: true};
    if (!owner.value && option.value && option.flags.some((flag) => bracketed.has(flag))) {
      owner.value = option.value;
      if (option.repeat) owner.repeat = true;
    }
    return false;
  });
  return [...listed, ...added];
}

/** In argparse's usage, `[--fast | --slow]` is a group of which one may be set. */
export function markExclusive(options: Option[], form: string): void {
  const owners = ownersOf(options);
  for (const group of splitOutside(form.slice(0, MAX_FORM), ' ')) {
    const flags = splitOutside(inside(group) ?? '', '|').map((each) => each.split(' ', 1)[0] as string);
    const members = new Set(flags.flatMap((flag) => owners.get(flag) ?? []));
    if (members.size < 2) continue;
    for (const member of members) member.conflicts = flags.filter((flag) => (owners.get(flag) ?? member) !== member);
  }
}

function toEntries({title, rows}: Section): Entry[] {
  if (/\b(?:examples?|defaults to):?$/i.test(title) || isTableOfValues(rows)) return [];
  const group = groupName(title);
  const entries: Entry[] = [];
  let carried = '';
  for (const {head, text, isOption} of rows) {
    if (!isOption) continue;
    const isWrapped = !text && !carried && head.endsWith(',');
    if (!isWrapped) entries.push({head: carried + head, text, group, title, areAliases: true});
    carried = isWrapped ? `${head} ` : '';
  }
  return entries;
}

/** A table of forms such as `N`, `N-`, `N-M` and `-M` holds no option. */
function isTableOfValues(rows: Row[]): boolean {
  const [only, ...others] = rows.filter(({isOption}) => isOption);
  const terms = rows.filter(({isOption, text, indent}) => !isOption && text && indent === only?.indent);
  return others.length === 0 && terms.length > 2 && /^-[A-Z]$/.test(only?.head ?? '');
}

/** Nothing for a title that is a sentence, or that says only "options". */
function groupName(title: string): string | undefined {
  const name = title.replace(/ \([^()]*\)|:$/g, '');
  if (!name || PLAIN_TITLE.test(name) || /\b(?:are|is|may|can|include|following)\b|\. /.test(name)) return undefined;
  const isSentence = name === title && /^[A-Z][a-z]+ [a-z]/.test(name) && !/options|flags/.test(name);
  if (isSentence || name.split(' ').length > MAX_TITLE_WORDS) return undefined;
  return name.charAt(0).toUpperCase() + (name === name.toUpperCase() ? name.toLowerCase() : name).slice(1);
}

/** The lists under titles such as `FORMAT is one of the following:`, by the placeholder that they explain. */
function readValueTables(sections: Section[]): Map<string, Choice[]> {
  const tables = new Map<string, Choice[]>();
  for (const {title, rows} of sections) {
    const name = /^(?:The )?([A-Z][A-Z_]+)(?: argument)? (?:is one of|may be|can be|must be)/.exec(title)?.[1];
    if (!name) continue;
    const terms = rows.filter(({head, indent}) => indent > 0 && /^[a-z\d][\w.-]*$/.test(head));
    const choices = terms.map(({head, text}) => (text ? {value: head, description: summarize(text)} : head));
    if (choices.length > 1) tables.set(name, choices);
  }
  return tables;
}
