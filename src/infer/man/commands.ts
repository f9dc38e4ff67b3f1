import {inside, splitOutside} from '../entry/brackets.ts';
import {afterCommand, readSynopsis} from '../entry/synopsis.ts';
import {plain} from '../roff/inline.ts';
import type {Item} from './items.ts';
import {isFlagItem} from './options.ts';

/** A subcommand that a page lists or shows in its synopsis. */
export interface Listed {
  name: string;
  aliases: string[];
  /** What follows its name in each of its forms. */
  forms: string[];
  item?: Item;
}

export const COMMAND_OPERAND = /^(?:sub-?)?(?:command|cmd|verb|action|operation|object|applet)s?$/i;
const COMMAND_SECTION = /(?:COMMANDS?|ACTIONS|VERBS|OPERATIONS)\b/i;
const NOT_COMMANDS = /INTERACTIVE|BUILT-?IN|\bKEY|EXAMPLE|ENVIRONMENT|LINE OPTIONS/i;
const NAME = /^([a-z][a-z\d_-]*)((?:(?:, | ?\| ?)[a-z][a-z\d_-]*)*):?(?:$|,? (.*))/;
const PLACEHOLDER = /^(?:files?|filename|options?|args?|command)$/;
const LEADING_OPTIONS = /^ (?:\[ ?-(?:[^[\]]|\[[^\]]*\])*\]\S* |\[[^\]]{0,20}(?:option|flag)[^\]]*\]\S* ){0,12}/i;

/** A list counts only where the synopsis has a place for a command. Others are of commands typed inside the tool. */
export function listCommands(items: Item[], usages: string[], command: string[]): Listed[] {
  const shown = usages.flatMap((usage) => shownCommands(usage, command));
  const offered = usages.flatMap((usage) => offeredCommands(usage, command));
  const words = new Set([...shown, ...offered].map(({name}) => name));
  const described = commandItems(items, command).flatMap((item): Listed[] => {
    const [, name, aliases = '', form = ''] = NAME.exec(afterCommand(item.head, command)?.trim() ?? item.head) ?? [];
    if (!name) return [];
    const others = aliases.match(/[\w-]+/g) ?? [];
    const forms = form.startsWith('- ') ? [] : [form];
    // `install, remove, purge` are three commands with one description, and `remove, rm` is one.
    const areAliases = others.length < 2 || others.some((other) => Math.min(name.length, other.length) <= 3);
    return areAliases
      ? [{name, aliases: others, forms, item}]
      : [name, ...others].map((each) => ({name: each, aliases: [], forms: [...forms], item}));
  });
  const isShown = described.filter(({name}) => words.has(name)).length * 2 > described.length;
  const isMany = new Set(shown.map(({name}) => name)).size > 1;
  const isListed = described.length > 1 && (isShown || expectsCommand(usages, command));

  const listed = new Map<string, Listed>();
  for (const found of [...(isListed ? described : []), ...(isListed || isMany ? [...shown, ...offered] : [])]) {
    const known = listed.get(found.name);
    if (known) known.forms.push(...found.forms);
    else listed.set(found.name, found);
  }
  const aliases = new Set(described.flatMap((each) => each.aliases));
  return listed.size > 1 ? [...listed.values()].filter(({name, item}) => item || !aliases.has(name)) : [];
}

/** `git remote add <name>`: a word after the command that is not set as a placeholder. */
export function shownCommands(usage: string, command: string[]): Listed[] {
  const [, name, form = ''] = /^([a-z][a-z\d-]+)(?:$| (.*))/.exec(afterOptions(usage, command)) ?? [];
  if (!name || usage.includes(`\x03${name}`) || PLACEHOLDER.test(name)) return [];
  const marksPlaceholders = !form || /[\x03<]|\b[A-Z]{3}/.test(usage) || usage.includes(`\x02${name}`);
  return marksPlaceholders ? [{name, aliases: [], forms: [form]}] : [];
}

/** `{update | install pkg...}` */
function offeredCommands(usage: string, command: string[]): Listed[] {
  const [first = ''] = splitOutside(afterOptions(usage, command), ' ');
  return splitOutside(inside(first) ?? '', '|').flatMap((alternative) => {
    const [, name, form = ''] = /^([a-z][a-z\d-]+)(?:$| (.*))/.exec(alternative) ?? [];
    return name && !PLACEHOLDER.test(name) && !usage.includes(`\x03${name}`) ? {name, aliases: [], forms: [form]} : [];
  });
}

function expectsCommand(usages: string[], command: string[]): boolean {
  return COMMAND_OPERAND.test(readSynopsis(usages.map(plain), command).operands?.[0]?.name ?? '');
}

function afterOptions(usage: string, command: string[]): string {
  return (afterCommand(plain(usage), command) ?? '').replace(LEADING_OPTIONS, '');
}

function commandItems(items: Item[], command: string[]): Item[] {
  const titled = items.filter(({isTitle, head}) => isTitle && afterCommand(head, command)?.trim());
  if (titled.length > 1) return titled;
  const isCommandList = (title: string) => COMMAND_SECTION.test(title) && !NOT_COMMANDS.test(title);
  // Some pages spread their commands over sections by topic. Their headings are usage forms.
  const withUsage = items.filter(hasUsage);
  if (withUsage.length >= 10 && withUsage.some(({section}) => !isCommandList(section))) {
    const verbs = new Set(withUsage.map(({head}) => /^\w+-/.exec(head)?.[0] ?? ''));
    const sections = new Set(withUsage.map(({section}) => section));
    const isLike = ({head, section}: Item) =>
      sections.has(section) && verbs.has(/^\w+-(?=\w+$)/.exec(head)?.[0] ?? ' ');
    return items.filter((item) => hasUsage(item) || isLike(item));
  }
  const listed = items.filter(({section, subsection}) => isCommandList(section) || isCommandList(subsection));
  // Some tools call the flags that choose their mode "commands".
  if (listed.length > 0) return listed.filter(isFlagItem).length * 2 > listed.length ? [] : listed;
  return items.filter(({section}) => /^DESCRIPTION$|SYNTAX/i.test(section));
}

const hasUsage = ({head}: Item) => /^[a-z][a-z-]+ \[-\w/.test(head);
