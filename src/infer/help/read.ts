import type {Option, Spec} from '../../spec/model.ts';
import {readSynopsis} from '../entry/synopsis.ts';
import {COMMAND_SLOT, leadingWord, readCommands, stub} from './commands.ts';
import {findDescription} from './description.ts';
import {detectFormat, type Format, syntaxOf} from './format.ts';
import {toLines} from './lines.ts';
import {describeOperands} from './operands.ts';
import {addUsageOptions, flagsOf, readListedOptions} from './options.ts';
import {readSections} from './sections.ts';
import {findUsage} from './usage.ts';

/** The spec of one level, `['ls']` or `['npm', 'install']`, from what its help printed. */
export function readHelp(text: string, command: string[]): Spec {
  const name = command.at(-1) ?? '';
  const lines = toLines(text);
  const format = detectFormat(lines.map((line) => line.text).join('\n'), text);
  const usage = findUsage(lines, command);
  const sections = readSections(lines, usage.taken);
  const listed = readListedOptions(sections, format);
  const commands = readCommands(sections, usage.forms, command);
  if (commands.length === 0) commands.push(...commandsInForms(usage.forms));
  const hasCommands = commands.length > 0;

  const names = new Set(commands.map((each) => each.name));
  const forms = usage.forms.filter((form) => !names.has(leadingWord(form) ?? ''));
  const synopsis = readSynopsis(
    forms.map((form) => `tool ${form}`),
    ['tool'],
    new Set(listed.flatMap(flagsOf)),
  );
  const options = addUsageOptions(listed, synopsis.options ?? [], forms.join('\n'));
  const operands = hasCommands ? ownOperands(forms) : (synopsis.operands ?? []);
  if (options.length === 0 && operands.length === 0 && !hasCommands) return {name};

  const description = findDescription(lines, usage.taken);
  const groups = [...new Set(options.flatMap(({group}) => group ?? []))].map((group) => ({name: group}));
  return {
    name,
    ...(description && {description}),
    syntax: {
      ...syntaxOf(format, options.flatMap(flagsOf)),
      ...(hasCommands ? {globalOptions: false} : synopsis.syntax),
    },
    options: hasCommands
      ? options.map((option) => (isPersistent(option, format) ? {...option, global: true} : option))
      : options,
    ...(groups.length > 0 && {groups}),
    operands: describeOperands(operands, sections),
    ...(hasCommands && {commands}),
  };
}

/** With no list, several forms that each start with a plain word name the subcommands. */
function commandsInForms(forms: string[]): Spec[] {
  const words = new Set(forms.flatMap((form) => leadingWord(form) ?? []));
  const marksPlaceholders = forms.some((form) => /<\w|[A-Z]{3}/.test(form));
  return words.size > 1 && marksPlaceholders ? [...words].map((word) => stub(word)) : [];
}

/** What the tool takes when no subcommand is named; never required, since one may be. */
function ownOperands(forms: string[]) {
  const own = forms.filter(
    (form) => !COMMAND_SLOT.test(form) && !/^\s*(?:\[[^\]]*\]\s*)*-|\} \.\.\.$|<cmd>/.test(form),
  );
  const operands =
    readSynopsis(
      own.map((form) => `tool ${form}`),
      ['tool'],
    ).operands ?? [];
  return operands.map(({required: _, ...operand}) => operand);
}

/** Yargs and commander read a command's options at any depth. */
function isPersistent({group = ''}: Option, format: Format): boolean {
  return format === 'yargs' || format === 'commander' || /^(?:global flags|inherited|general options)/i.test(group);
}
