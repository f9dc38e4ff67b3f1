import type {Operand, Option, Spec} from '../../spec/model.ts';
import {flagsOf} from '../../spec/option.ts';
import {describeOperands} from '../entry/operand-prose.ts';
import {withInnerCommand} from '../entry/operands.ts';
import {summarize} from '../entry/prose.ts';
import {readForms} from '../entry/synopsis.ts';
import {COMMAND_SLOT, ownForms, readCommands} from './commands.ts';
import {detectFormat, type Format, syntaxOf} from './format.ts';
import {type Line, toLines} from './lines.ts';
import {addUsageOptions, markExclusive, readListedOptions} from './options.ts';
import {type Row, readSections} from './sections.ts';
import {findUsage} from './usage.ts';

const TAKING_NEXT_WORD: Format[] = ['argparse', 'clap', 'commander'];

/** The spec of one level, `['ls']` or `['npm', 'install']`, from what its help printed. */
export function readHelp(text: string, command: string[]): Spec {
  const name = command.at(-1) ?? '';
  const lines = toLines(text);
  const format = detectFormat(lines.map((line) => line.text).join('\n'), text);
  const usage = findUsage(lines, command);
  const sections = readSections(lines, usage.taken);
  const listed = readListedOptions(sections, format);
  const commands = readCommands(sections, usage.forms, command);

  const hasCommands = commands.length > 0;

  const forms = ownForms(usage.forms, commands);
  const synopsis = readForms(forms, new Set(listed.flatMap(flagsOf)));
  const options = addUsageOptions(listed, synopsis.options ?? [], forms.join('\n'));
  if (format === 'argparse') markExclusive(options, forms[0] ?? '');
  if (TAKING_NEXT_WORD.includes(format)) markNextWord(options, lines.map((line) => line.text).join('\n'));
  const operands = hasCommands ? ownOperands(forms, format) : (synopsis.operands ?? []);
  if (options.length === 0 && operands.length === 0 && !hasCommands) return {name};

  const description = findDescription(lines, usage.taken);
  const terms = sections.flatMap(({rows}) => rows).filter(({isOption}) => !isOption);
  const groups = [...new Set(options.flatMap(({group}) => group ?? []))].map((group) => ({name: group}));
  return withModeLetters(terms, {
    name,
    ...(description && {description}),
    syntax: {
      ...(hasCommands ? {globalOptions: false} : synopsis.syntax),
      ...syntaxOf(format, options.flatMap(flagsOf)),
    },
    options: hasCommands
      ? options.map((option) => (isPersistent(option, format) ? {...option, global: true} : option))
      : options,
    ...(groups.length > 0 && {groups}),
    operands: describeOperands(withInnerCommand(operands, description ?? ''), terms),
    ...(hasCommands && {commands}),
  });
}

/** In BusyBox's `tar c|x|t [-zv]`, the first letters are options too, and all may be written without the dash. */
function withModeLetters(terms: Row[], spec: Spec): Spec {
  const [first, ...operands] = spec.operands ?? [];
  if (!first || !/^[a-z](?:\|[a-z])+$/.test(first.name) || !spec.syntax?.bundling) return spec;
  const modes = first.name.split('|').map((letter) => ({
    flags: [`-${letter}`],
    description: terms.find(({head}) => head === letter)?.text,
  }));
  return {...spec, syntax: {...spec.syntax, oldStyle: true}, options: [...modes, ...(spec.options ?? [])], operands};
}

/** These parsers write `--x [X]` for an optional value that may stand apart, and clap `--x[=X]` for one that may not. */
function markNextWord(options: Option[], text: string): void {
  const spaced = new Set(text.match(/(?<![\w-])--?\w[\w-]{0,80}(?= \[)/g));
  for (const {flags, value} of options) {
    if (value?.optional && flags.some((flag) => spaced.has(flag))) value.nextWord = true;
  }
}

/** Cobra shows in a form of its own what the tool takes when no subcommand is named. */
function ownOperands(forms: string[], format: Format): Operand[] {
  if (format !== 'cobra') return [];
  const operands = readForms(forms.filter((form) => !COMMAND_SLOT.test(form))).operands ?? [];
  return operands.map(({required: _, ...operand}) => operand);
}

/** Yargs and commander read a command's options at any depth. */
function isPersistent({group = ''}: Option, format: Format): boolean {
  return format === 'yargs' || format === 'commander' || /^(?:global flags|inherited|general options)/i.test(group);
}

const SEARCHED_LINES = 40;
const COMPLAINT = /\b(?:error|(?:invalid|unknown|unrecognized|illegal) (?:option|flag|argument)|not defined)\b/i;
const NOT_ABOUT_THE_TOOL =
  /\b(?:v?\d+\.\d+|version|copyright|warranty)\b|^(?:try|use|see|for (?:more|help)|where|type|or|mandatory|(?:the )?default|arguments|options)\b|^\S+ [[<]|:\/\/|@|:$|^[^A-Za-z]| {3}|^\S+: /i;

/** The first sentence about the tool, among the error lines, version notes and usage that open a help text. */
function findDescription(lines: Line[], taken: Set<number>): string | undefined {
  const opening = lines.slice(0, SEARCHED_LINES);
  for (const [index, {text, indent}] of opening.entries()) {
    if (taken.has(index) || !text || COMPLAINT.test(text)) continue;
    if (text[0] === '-' || /\b(?:options|flags|commands|arguments|examples?)\b.*:$|options$/i.test(text.slice(0, 200)))
      return undefined;
    const above = opening[index - 1];
    const opensParagraph =
      !above?.text || taken.has(index - 1) || /^description:?$/i.test(above.text) || COMPLAINT.test(above.text);
    if (!opensParagraph || indent > 4 || !text.includes(' ') || NOT_ABOUT_THE_TOOL.test(text)) continue;
    const end = opening.findIndex((line, at) => at > index && (taken.has(at) || !/^[a-z(]/.test(line.text)));
    const paragraph = opening.slice(index, end < 0 ? undefined : end).map((line) => line.text);
    return summarize(paragraph.join(' ').replace(/^\S+ - /, ''));
  }
  return undefined;
}
