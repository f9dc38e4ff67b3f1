import type {Operand, Spec} from '../../spec/model.ts';
import {mergeOperands} from './operands.ts';
import {type Entry, readOptions} from './options.ts';
import {readUsageForm} from './usage-form.ts';

/**
 * Reads usage forms, one a line. Lines that do not start with the command's words are passed over.
 * `known` are flags documented elsewhere, which tell a word such as `-name` from a bundle of letters.
 */
export function readSynopsis(
  lines: string[],
  command: string[],
  known: ReadonlySet<string> = new Set(),
): Pick<Spec, 'options' | 'operands' | 'syntax'> {
  const forms = lines.flatMap((line) => afterCommand(line, command) ?? []).map(readUsageForm);
  const entries = forms.flatMap((form) => form.entries);
  const hasWords = usesWordFlags(entries, known);
  const options = readOptions(entries.flatMap((entry) => (hasWords(entry) ? entry : unbundle(entry))));
  const operands = mergeOperands(forms);
  const runAt = operands.findIndex((operand, index) => isCommand(operand, operands[index + 1]));
  const run = operands[runAt];
  if (run && runAt === operands.length - 1) run.repeat = true;
  if (run) return {options, operands, syntax: {optionsFirst: true}};
  const isExpression = forms.some((form) => form.endsInExpression);
  return {options, operands, ...(isExpression && {syntax: {operandsFirst: true}})};
}

/** The rest of a line that starts with the command, written with any folder, or as `git-commit`. */
export function afterCommand(line: string, command: string[]): string | undefined {
  let rest = line.trim().replace(/^[^\s[]*\//, '');
  for (const [index, word] of command.entries()) {
    const name = word.slice(word.lastIndexOf('/') + 1);
    // Global options may stand before a subcommand's name.
    if (index > 0) rest = rest.replace(/^(?:-|\s+(?:\[[^\]]*\]\S*\s+){0,8})/, '');
    if (!rest.startsWith(name)) return undefined;
    rest = rest.slice(name.length);
  }
  return /^(?:$|[\s[])/.test(rest) ? rest : undefined;
}

/** A bundle has no letter twice, and BSD manuals sort it; `-verbose` and `-name value` are words. */
function usesWordFlags(entries: Entry[], known: ReadonlySet<string>): (entry: Entry) => boolean {
  const isWord = ({head}: Entry) => {
    const letters = /^-([^\s[<=|,-]{2,})(?:\.\.\.)?$/.exec(head)?.[1]?.replace(/\.\.\.$/, '');
    if (!letters) return /^-[a-z][\w-]{2,}/.test(head);
    if (known.has(`-${letters}`) || new Set(letters).size < letters.length) return true;
    if ([...letters].every((letter) => known.has(`-${letter}`))) return false;
    return (
      /^[a-z]{4,}$/.test(letters) &&
      /[aeiou].*./.test(letters) &&
      !/[^aeiouy]{4}/.test(letters) &&
      letters !== [...letters].sort().join('')
    );
  };
  const isWordy = entries.filter(isWord).length > 1;
  return (entry) => isWord(entry) || (isWordy && /^-[a-z]+$/.test(entry.head));
}

function unbundle(entry: Entry): Entry[] {
  const letters = /^-([\w@%?#,]{2,})$/.exec(entry.head)?.[1];
  return letters ? [...letters].map((letter) => ({head: `-${letter}`, text: ''})) : [entry];
}

/** A command to run, after which the tool reads no more options. */
function isCommand({name}: Operand, next: Operand | undefined): boolean {
  if (!/^(?:command|cmd|prog|program|utility)$/i.test(name)) return false;
  return !next || /arg|param/i.test(next.name);
}
