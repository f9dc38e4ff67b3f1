import {afterCommand} from '../entry/synopsis.ts';
import {plain} from '../roff/inline.ts';
import type {Item} from './items.ts';

/** A subcommand that a page lists or shows in its synopsis. */
export interface Listed {
  name: string;
  aliases: string[];
  /** What follows its name in each of its forms. */
  forms: string[];
  item?: Item;
}

const COMMAND_SECTION = /(?:COMMANDS?|ACTIONS|VERBS|OPERATIONS)\b/i;
const NOT_COMMANDS = /INTERACTIVE|BUILT-?IN|KEY|EXAMPLE|ENVIRONMENT|LINE OPTIONS/i;
const NAME = /^([a-z][a-z\d_-]*)((?:(?:, | ?\| ?)[a-z][a-z\d_-]*)*)(?:$|,? (.*))/;
export const COMMAND_OPERAND = /^(?:sub-?)?(?:command|cmd|verb|action|operation|object)s?$/i;

/** `expectsCommand`: the synopsis shows a place for one, so that a list of commands is not of those typed inside. */
export function listCommands(items: Item[], usages: string[], command: string[], expectsCommand: boolean): Listed[] {
  const listed = new Map<string, Listed>();
  const shown = usages.flatMap((usage) => shownCommands(usage, command));
  const described = commandItems(items).flatMap((item) => {
    const [, name, aliases = '', form = ''] = NAME.exec(afterCommand(item.head, command)?.trim() ?? item.head) ?? [];
    return name ? {name, aliases: aliases.match(/[\w-]+/g) ?? [], forms: [form], item} : [];
  });
  const words = new Set(usages.flatMap((usage) => plain(usage).split(/[^\w-]+/)));
  const isShown = described.filter(({name}) => words.has(name)).length * 2 > described.length;
  const isMany = new Set(shown.map(({name}) => name)).size > 1;

  for (const found of [...(expectsCommand || isShown ? described : []), ...(isMany ? shown : [])]) {
    const known = listed.get(found.name);
    if (known) known.forms.push(...found.forms);
    else listed.set(found.name, found);
  }
  return listed.size > 1 ? [...listed.values()] : [];
}

function commandItems(items: Item[]): Item[] {
  const isCommandList = (title: string) => COMMAND_SECTION.test(title) && !NOT_COMMANDS.test(title);
  const all = items.flatMap((item) => (item.isTitle && item.children.some(hasUsage) ? item.children : item));
  // Some pages spread their commands over sections by topic. Their headings are usage forms.
  const withUsage = all.filter(hasUsage);
  if (withUsage.length >= 10 && withUsage.some(({section}) => !isCommandList(section))) return withUsage;
  const listed = all.filter(({section, subsection}) => isCommandList(section) || isCommandList(subsection));
  return listed.length > 0 ? listed : all.filter(({section}) => /^DESCRIPTION$/i.test(section));
}

const hasUsage = ({head}: Item) => /^[a-z][a-z-]+ \[-\w/.test(head);

/** `git remote add <name>`: a word after the command that is not set as a placeholder. */
function shownCommands(usage: string, command: string[]): Listed[] {
  const rest = afterCommand(plain(usage), command) ?? '';
  const [, name, form = ''] =
    /^ (?:\[-[^\]]*\] |\[[^\]]*options?[^\]]*\]\S* ){0,8}([a-z][a-z\d-]+)(?:$| (.*))/i.exec(rest) ?? [];
  if (!name || /[A-Z]/.test(name) || usage.includes(`\x03${name}`)) return [];
  const marksPlaceholders = !form || /[\x03<]|\b[A-Z]{3}/.test(usage) || usage.includes(`\x02${name}`);
  return marksPlaceholders && !/^(?:files?|filename|options?|args?)$/.test(name)
    ? [{name, aliases: [], forms: [form]}]
    : [];
}
