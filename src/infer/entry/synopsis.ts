import type {Operand, Option, Place, Spec, Syntax} from '../../spec/model.ts';
import {splitBundles} from './bundles.ts';
import {ARGUMENTS, operandsOfForms} from './operands.ts';
import {readOptions} from './options.ts';
import {readUsageForm, type ShownEntry, type UsageForm} from './usage-form.ts';

type Synopsis = Pick<Spec, 'options' | 'operands' | 'syntax'>;

const MAX_FORMS = 200;

/**
 * Reads usage forms, one a line. Lines that do not start with the command's words are passed over.
 * `known` are flags documented elsewhere, which tell a word such as `-name` from a bundle of letters.
 */
export function readSynopsis(lines: string[], command: string[], known?: ReadonlySet<string>): Synopsis {
  return readForms(
    lines.flatMap((line) => afterCommand(line, command) ?? []),
    known,
  );
}

/** As `readSynopsis`, for lines that have lost the command's words already. */
export function readForms(lines: string[], known: ReadonlySet<string> = new Set()): Synopsis {
  const forms = lines.slice(0, MAX_FORMS).map(readUsageForm);
  const working = forms.filter((form) => !onlyAsksForHelp(form));
  const shown = forms.flatMap((form) => form.entries);
  const entries = splitBundles(shown, known);
  const options = readOptions(entries);
  markRequired(options, working);
  const operands = operandsOfForms(working);
  const isSwitch = ({head}: ShownEntry) => !head.includes(' ');
  const syntax: Syntax = entries.filter(isSwitch).length > shown.filter(isSwitch).length ? {bundling: true} : {};
  const last = operands.at(-1);
  if (last && passesArgumentsOn(last, operands.at(-2))) {
    last.repeat = true;
    syntax.optionsFirst = true;
  } else if (forms.some((form) => form.endsInExpression)) syntax.operandsFirst = true;
  if (syntax.operandsFirst) markLeading(options, entries);
  else markLast(options, entries);
  const place = syntax.operandsFirst ? undefined : usualPlace(working, operands);
  if (place) syntax.place = place;
  return {options, operands, ...(Object.keys(syntax).length > 0 && {syntax})};
}

/** The rest of a line that starts with the command, written with any folder, or as `git-commit`. */
export function afterCommand(line: string, command: string[]): string | undefined {
  let rest = line.trim().replace(/^[^\s[]*\//, '');
  for (const [index, word] of command.entries()) {
    const name = word.slice(word.lastIndexOf('/') + 1);
    // Global options may stand before a subcommand's name.
    if (index > 0) rest = rest.replace(/^(?:-|\s+(?:\[[^\]]*\]\S*\s+){0,8})/, '');
    if (!rest.startsWith(name)) return undefined;
    // Commander writes a subcommand with its alias: `build|b`.
    rest = rest.slice(name.length).replace(/^\|[\w-]+/, '');
  }
  return /^(?:$|[\s[])/.test(rest) ? rest : undefined;
}

/** `tool --help` says nothing about real work. */
function onlyAsksForHelp({modes, operands, entries}: UsageForm): boolean {
  const isHelpFlag = (head: string) => /^(?:-[hV?]|(?:-v, )?--?(?:help|version|usage))(?![\w-])/.test(head);
  if (operands.length > 0) return false;
  return modes.some(isHelpFlag) || (entries.length > 0 && entries.every(({head}) => isHelpFlag(head)));
}

/** Where every form shows its options after an operand, as in `tool action [options] file`, they belong there. */
function usualPlace(forms: UsageForm[], operands: Operand[]): Place | undefined {
  const [at, ...others] = forms.flatMap(({optionsAt}) => optionsAt ?? []);
  if (!at || others.includes(0) || operands.slice(0, at).some(({prefix}) => prefix)) return undefined;
  const next = operands[at];
  return next ? {before: next.name} : 'last';
}

/** find's `-L` stands before the paths, although its other options follow them. */
function markLeading(options: Option[], entries: ShownEntry[]): void {
  const leading = new Set(entries.filter(({isLeading}) => isLeading).map(flagOf));
  for (const option of options) if (option.flags.some((flag) => leading.has(flag))) option.leading = true;
}

const flagOf = ({head}: ShownEntry) => /^[^ ,|[=]*=?/.exec(head)?.[0].replace(/^(-.*)=$/, '$1');

/** An option that the synopsis shows only after the operands goes there. A plural value then takes the remaining words. */
function markLast(options: Option[], entries: ShownEntry[]): void {
  const [early, late] = [false, true].map(
    (isLate) => new Set(entries.filter((each) => each.isLast === isLate).map(flagOf)),
  );
  for (const option of options) {
    if (!option.flags.some((flag) => late?.has(flag)) || option.flags.some((flag) => early?.has(flag))) continue;
    option.place = 'last';
    const {value} = option;
    if (value && !value.count && !value.separator && /\(s\)$|^list$|^(?:files|patterns|names)$/i.test(value.name ?? ''))
      value.greedy = true;
  }
}

/** The places that a synopsis has for several kinds of option. */
export const optionSlots = ([first = '']: string[]) => readUsageForm(first).slots;

/** An option with a value that every form shows outside square brackets. */
function markRequired(options: Option[], forms: UsageForm[]): void {
  const shown = forms.map(
    ({modes}) => new Set(modes.filter((mode) => !mode.includes('|-')).map((mode) => mode.split(/[ =]/, 1)[0])),
  );
  for (const option of options) {
    const isAlways = shown.length > 0 && shown.every((flags) => option.flags.some((flag) => flags.has(flag)));
    if (isAlways && option.value) option.required = true;
  }
}

/** A command or a script with its arguments, among which the tool reads no options. */
function passesArgumentsOn(last: Operand, before: Operand | undefined): boolean {
  const command = /^(?:command|cmd|prog|program|utility)$/i;
  if (command.test(last.name)) return true;
  if (!before || !ARGUMENTS.test(last.name)) return false;
  return command.test(before.name) || /script|program|command|class|^file$/i.test(before.name);
}
