import type {Option} from '../../spec/model.ts';
import {type Entry, readOptions} from '../entry/options.ts';
import type {Format} from './format.ts';
import {normalize} from './notation.ts';
import type {Section} from './sections.ts';

const PLAIN_TITLE =
  /^(?:(?:the|valid|available|all|where|command[- ]line) )*(?:options|flags|optional arguments|switches)(?: are| include)?$/i;
const MAX_TITLE_WORDS = 6;

/** The options that the sections list. */
export function readListedOptions(sections: Section[], format: Format): Option[] {
  const options = readOptions(sections.flatMap(toEntries).flatMap((entry) => normalize(entry, format)));
  for (const option of options) {
    if (/[[(;] ?required[\])]/.test(option.help ?? option.description ?? '')) option.required = true;
  }
  return options;
}

/** Adds what only the usage forms show: more flags, values that the list leaves out, and what is required. */
export function addUsageOptions(listed: Option[], shown: Option[], usage: string): Option[] {
  const owners = new Map(listed.flatMap((option) => flagsOf(option).map((flag) => [flag, option] as const)));
  const bracketed = new Set(usage.match(/(?<=[[|] ?)--?[\w-]+(?=[ =][^-|\]])/g));
  const added = shown.filter((option) => {
    const owner = option.flags.map((flag) => owners.get(flag)).find(Boolean);
    if (!owner) return !/^-(?:opts|options?|flags)$/.test(option.flags[0] ?? '');
    if (option.required) owner.required = true;
    if (!owner.value && option.value && option.flags.some((flag) => bracketed.has(flag))) {
      owner.value = option.value;
      if (option.repeat) owner.repeat = true;
    }
    return false;
  });
  return [...listed, ...added];
}

export function flagsOf({flags, negation}: Option): string[] {
  return negation ? [...flags, negation] : flags;
}

function toEntries({title, rows}: Section): Entry[] {
  if (/^(?:for )?examples?$/i.test(title)) return [];
  const group = groupName(title);
  const entries: Entry[] = [];
  let carried = '';
  for (const {head, text, isOption} of rows) {
    if (!isOption) continue;
    const isWrapped = !text && !carried && head.endsWith(',');
    if (!isWrapped) entries.push({head: carried + head, text, group});
    carried = isWrapped ? `${head} ` : '';
  }
  return entries;
}

/** Nothing for a title that is a sentence, or that says only "options". */
function groupName(title: string): string | undefined {
  const name = title.replace(/ \(.*/, '');
  if (!name || PLAIN_TITLE.test(name) || /\b(?:are|is|include|following)\b|\. /.test(name)) return undefined;
  if (name.split(' ').length > MAX_TITLE_WORDS) return undefined;
  return name.charAt(0).toUpperCase() + (name === name.toUpperCase() ? name.toLowerCase() : name).slice(1);
}
