import type {Choice, Option} from '../../spec/model.ts';
import {type Entry, readOptions} from '../entry/options.ts';
import {MAX_HELP, summarize} from '../entry/prose.ts';
import {plain} from '../roff/inline.ts';
import type {Item} from './items.ts';

const OTHER_MATTER =
  /^(?:NAME|SYNOPSIS|SEE ALSO|AUTHORS?|BUGS|HISTORY|FILES|STANDARDS|COMPATIBILITY|DIAGNOSTICS|NOTES|CAVEATS)$|EXAMPLE|ENVIRONMENT|^EXIT|^RETURN|CONDITIONAL|BUILT-?IN|REMOVED|INTERACTIVE/i;
export const OPTION_SECTION = /OPTION|FLAGS|SWITCHES|INVOKING|INVOCATION|ARGUMENTS|PARAMETERS/i;
const NO_GROUP = /^(?:(?:COMMAND[- ]LINE |THE )?(?:OPTIONS|FLAGS|ARGUMENTS)|DESCRIPTION|USAGE|OVERVIEW|INVO\w+.*|)$/i;

export const isFlagItem = ({head}: Item) => /^-[^\s]/.test(head);

export function isOptionPlace({section, subsection}: Item): boolean {
  return !OTHER_MATTER.test(section) || OPTION_SECTION.test(section) || /^(OPTIONS|SWITCHES)$/i.test(subsection);
}

/** A title, or a tag that serves as one: `dpkg-deb actions`. */
const headsList = (item: Item) =>
  !isFlagItem(item) && (item.isTitle || / (?:actions|options|flags):?$/i.test(item.head));

/** The items that describe options of the page's own tool, each followed by those nested in it. */
export function optionItems(items: Item[], dashless: ReadonlySet<Item> = new Set()): Item[] {
  const sections = new Map<string, Item[]>();
  for (const item of items.flatMap((each) => (headsList(each) ? each.children : each))) {
    if (!isOptionPlace(item)) continue;
    if (!sections.has(item.section)) sections.set(item.section, []);
    sections.get(item.section)?.push(item);
  }
  const hasOptionSection = [...sections].some(([title, all]) => OPTION_SECTION.test(title) && all.some(isFlagItem));
  return [...sections].flatMap(([title, all]) => {
    // Beside `N-M`, `-M` is a range.
    const ranges = new Set(all.flatMap(({head}) => /^[A-Z](-[A-Z])$/.exec(head)?.[1] ?? []));
    const found = all.filter((item) => (isFlagItem(item) && !ranges.has(item.head)) || dashless.has(item));
    if (OPTION_SECTION.test(title)) return found.flatMap(withNested);
    // Elsewhere a few dashes in a long list are keys or operators.
    const firm = found.filter(({isLoose}) => !isLoose || !hasOptionSection);
    const isList = !hasOptionSection || /^DESCRIPTION/i.test(title) || firm.length * 2 >= all.length;
    return isList ? firm.flatMap(withNested) : [];
  });
}

/** The items that may describe operands. The same word elsewhere is a key of a file or of the tool's output. */
export function operandEntries(items: Item[]): Entry[] {
  const isPlace = (section: string) =>
    OPTION_SECTION.test(section) || /^DESCRIPTION$|OPERANDS|POSITIONAL|USAGE/i.test(section);
  return items
    .filter((item) => !isFlagItem(item) && isPlace(item.section))
    .map((item) => ({head: item.head, text: proseOf(item)}));
}

export function readItemOptions(items: Item[]): Option[] {
  const firm = items.filter(({isLoose}) => !isLoose);
  const options = readOptions(toEntries(firm));
  const known = new Set(options.flatMap(({flags, negation}) => [...flags, negation]));
  const loose = readOptions(toEntries(items.filter(({isLoose}) => isLoose)));
  return addListedChoices([...options, ...loose.filter(({flags}) => !flags.some((flag) => known.has(flag)))], firm);
}

/** The prose of an item and of the list inside it, one paragraph a line. */
export function proseOf({paragraphs, children}: Item): string {
  const lines: string[] = [];
  let length = 0;
  const add = (line: string) => {
    lines.push(line);
    length += line.length;
  };
  for (const paragraph of paragraphs) if (length < MAX_HELP) add(plain(paragraph));
  for (const child of children) if (length < MAX_HELP) add(`${child.head}: ${plain(child.paragraphs[0] ?? '')}`);
  // Where an option applies is worth saying, but not as its summary.
  return lines
    .join('\n')
    .replace(/^[-:] /, '')
    .replace(/^(This option is (?:only )?valid [^.]*\.)\s([\s\S]+)/, '$2\n$1');
}

function withNested(item: Item): Item[] {
  const example = `${item.head.split(' ', 1)[0]} `;
  const nested = item.children.filter(({head}) => /^--?[A-Za-z]/.test(head) && !head.startsWith(example));
  return [item, ...nested.flatMap(withNested)];
}

/** Headings in a row share the prose of the last. A letter beside a long flag is its other spelling. */
function toEntries(items: Item[]): Entry[] {
  const entries: Entry[] = [];
  let heads: string[] = [];
  for (const [at, item] of items.entries()) {
    const previous = heads.at(-1) ?? '';
    if (
      previous.endsWith(',') ||
      (/^-<\w+>$/.test(previous) && isFlagItem(item)) ||
      (isLetter(previous) && isWord(item.head) && !isLetter(heads.at(-2) ?? '')) ||
      isPair(heads, item)
    ) {
      heads[heads.length - 1] = `${previous.replace(/,$/, '')}, ${item.head}`;
    } else heads.push(item.head);
    const text = proseOf(item);
    const next = items[at + 1];
    if (!text && next?.section === item.section && next.subsection === item.subsection) continue;
    for (const head of heads)
      entries.push({
        head: withoutDigitFlag(head, text),
        text,
        group: groupOf(item),
        title: item.subsection || item.section,
        isDashless: head[0] !== '-',
      });
    heads = [];
  }
  return entries;
}

/** `-#` is a real flag to some tools, and stands for any digit where the prose speaks of one. */
const withoutDigitFlag = (head: string, text: string) =>
  head.startsWith('-#') && /\b(?:digit|level)\b/.test(text) ? head.replace(/^-#,? ?/, '') : head;
const isLetter = (head: string) => /^-\w{1,2}(?![\w-])(?!.* --| \w+=)/.test(head.replace(/^-<\w+>, /, ''));
const isWord = (head: string) => /^--(?!.*, -)/.test(head);
const isPair = (heads: string[], item: Item) => heads.length === 1 && isWord(heads[0] ?? '') && isLetter(item.head);

function groupOf({section, subsection}: Item): string | undefined {
  const title = [subsection, section]
    .map((each) => each.replace(/^[\d.]+ |:$/g, ''))
    .find((each) => !NO_GROUP.test(each));
  if (!title || title.length > 70) return undefined;
  return title.charAt(0).toUpperCase() + (/[a-z]/.test(title) ? title.slice(1) : title.slice(1).toLowerCase());
}

/** A list of words inside an option's item names its values. */
function addListedChoices(options: Option[], items: Item[]): Option[] {
  const owners = new Map(options.flatMap((option) => option.flags.map((flag) => [flag, option] as const)));
  for (const {head, children} of items) {
    if (children.length < 2) continue;
    const value = owners.get(/^-[\w-]+/.exec(head)?.[0] ?? '')?.value;
    const choices = children.flatMap(toChoices);
    if (!value || value.type || value.literal || choices.length < 2 || choices.length * 2 < children.length) continue;
    if (!value.choices || value.open) Object.assign(value, {choices, open: true});
  }
  return options;
}

function toChoices({head, paragraphs}: Item): Choice[] {
  const words = head.replace(/ \(default\)$|:$/, '').split(/, | or | ?\| ?/);
  const values = words.map((word) => /^['"`]?(?![A-Z]+_)([A-Za-z\d][\w+.-]*)['"]?$/.exec(word)?.[1]);
  const description = summarize(plain(paragraphs[0] ?? '').replace(/^[-:] /, ''));
  if (!values.every((value) => value !== undefined)) return [];
  return values.map((value) => (description ? {value, description} : value));
}
