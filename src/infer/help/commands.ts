import type {Spec} from '../../spec/model.ts';
import {summarize} from '../entry/prose.ts';
import type {Row, Section} from './sections.ts';

export const COMMAND_SLOT = /(?:^|[\s[<])(?:sub)?command(?:[\s\]>]|$)/i;
const NAME = /^[a-z\d][\w.:-]*$/;
const OTHER_LIST =
  /option|flag|argument|args|positional|example|usage|topic|environment|variable|alias|value|format|status|command[- ]line/i;

/** The subcommands that the sections list, as stubs to be read when they are entered. */
export function readCommands(sections: Section[], forms: string[], command: string[]): Spec[] {
  const read = (rows: Row[]) => rows.flatMap((row) => readRow(row, command));
  const lists = sections.filter(({title}) => title && !OTHER_LIST.test(title));
  const isTitled = ({title}: Section) => /\b(?:sub-?)?commands\b|defined functions:|^(?:sub)?command:?$/i.test(title);
  const hasSlot = lists.some(isTitled) && forms.some((form) => COMMAND_SLOT.test(form));
  // Once there are commands, they may be sorted under any titles.
  const isList = ({rows}: Section) => {
    const indented = rows.filter(({indent}) => indent > 0);
    return hasSlot && indented.length > 0 && indented.every(({head, text}) => text && NAME.test(head));
  };
  const found = [
    ...lists.filter((each) => isTitled(each) || isList(each)).flatMap(({rows}) => read(rows)),
    ...readSubparsers(sections, forms, read),
  ];
  if (found.length === 0) return readLeadingWords(forms);
  const seen = new Set<string>();
  return found.filter(({name, aliases = []}) => !seen.has(name) && [name, ...aliases].map((each) => seen.add(each)));
}

/** The forms of this level. One that adds a plain word to the first is some mode's, even if no list names it. */
export function ownForms(forms: string[], commands: Spec[]): string[] {
  const names = new Set(commands.map(({name}) => name));
  const isFirstPlain = leadingWord(forms[0] ?? '') !== undefined;
  return forms.filter((form) => {
    const word = leadingWord(form);
    return word === undefined || !(names.has(word) || (!isFirstPlain && form.trimStart().startsWith(`${word} [`)));
  });
}

/** The word that a form such as `add [-f] <name>` starts with, where placeholders are marked and it is not. */
function leadingWord(form: string): string | undefined {
  return /^\s*(?:\[[^\]]*\] )?([a-z][a-z-]+)(?= [[<(-]|\||$)/.exec(form)?.[1];
}

function stub(name: string, description = '', aliases: string[] = []): Spec {
  return {name, ...(description && {description}), ...(aliases.length > 0 && {aliases}), extends: 'inferred'};
}

/** With no list, several forms that each start with a plain word name the subcommands. */
function readLeadingWords(forms: string[]): Spec[] {
  const words = new Set(forms.flatMap((form) => leadingWord(form) ?? []));
  const marksPlaceholders = forms.some((form) => /<\w|[A-Z]{3}/.test(form));
  return words.size > 1 && marksPlaceholders ? [...words].map((word) => stub(word)) : [];
}

/** Argparse shows `{add,rm} ...` in the usage, and describes some of them in rows set under that word. */
function readSubparsers(sections: Section[], forms: string[], read: (rows: Row[]) => Spec[]): Spec[] {
  const words = forms[0]?.trim().split(' ').slice(-2) ?? [];
  const [slot = '', dots] = words;
  if (dots !== '...') return [];
  const rows = sections.find((section) => section.rows.some(({head}) => head === slot))?.rows ?? [];
  const parent = rows.find(({head}) => head === slot);
  const described = parent ? read(rows.filter(({indent}) => indent === parent.indent + 2)) : [];
  const names = /^\{.*\}$/.test(slot) ? slot.slice(1, -1).split(',') : [];
  return [...described, ...names.map((name) => stub(name))];
}

function readRow({head, text, indent, isOption}: Row, command: string[]): Spec[] {
  if (isOption || indent === 0) return [];
  if (!text && /^[\w[][\w.[-]*,(?: [\w[][\w.[-]*,?)*$/.test(head))
    return (head.match(/\w[\w.-]*/g) ?? []).map((name) => stub(name));
  // Yargs repeats the whole command before each name.
  const words = head.split(' ');
  const parentAt = words.indexOf(command.at(-1) ?? '');
  const term = parentAt >= 0 && parentAt < words.length - 1 ? words.slice(parentAt + 1).join(' ') : head;
  const shown = /^([\w.:-]+(?:(?:, |\|)[\w.:-]+)*)\*?(?: \(([\w, -]+)\))?(?: [[<{A-Z-].*)?$/.exec(
    term.replace(/:$/, ''),
  );
  const [name = '', ...aliases] = `${shown?.[1] ?? ''}|${shown?.[2] ?? ''}`.split(/, |\|/).filter(Boolean);
  if (!NAME.test(name) || term === command.at(-1)) return [];
  const tagged = /\[alias(?:es)?: ([^\]]{1,200})\]/.exec(text)?.[1]?.split(', ') ?? [];
  return [stub(name, summarize(text), [...aliases, ...tagged])];
}
