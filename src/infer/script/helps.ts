import type {Spec} from '../../spec/model.ts';
import {summarize} from '../entry/prose.ts';
import {afterCommand} from '../entry/synopsis.ts';
import {readHelp} from '../help/read.ts';

/** The most usage texts that are read for one command. */
const MAX_HELPS = 4;
/** A subcommand's line is looked for in this many lines of each text. */
const MAX_LINES = 400;

/** The usage texts that are about the whole script rather than one of its `subcommands`, read as help. */
export function mainHelps(texts: string[], command: string[], subcommands: ReadonlyMap<string, unknown>): Spec[] {
  const general = texts.filter((text) => {
    const subjects = new Set(
      formsIn(text, command).map((form) => /^\s*(?:\[[^\]]*\]\S*\s+){0,8}(\S*)/.exec(form)?.[1]),
    );
    return subjects.size !== 1 || !subcommands.has([...subjects][0] ?? '');
  });
  return general.slice(0, MAX_HELPS).map((text) => readHelp(text, command));
}

/** The texts that are about a subcommand alone, and its own line in those about all of them. */
export function subcommandHelps(texts: string[], command: string[]): Spec[] {
  const name = command.at(-1) ?? '';
  const mentions = texts.filter((text) => text.includes(name)).slice(0, 5 * MAX_HELPS);
  const helps = mentions.map((text): Spec | undefined => {
    const forms = formsIn(text, command);
    if (forms.length > 0 && forms.length === formsIn(text, command.slice(0, 1)).length) return readHelp(text, command);
    // A list of commands leaves out the script's name: `  add <file>   Add a file`.
    const form =
      forms[0] ??
      linesOf(text)
        .map((line) => (/^\s/.test(line) ? afterCommand(line, [name]) : undefined))
        .find(Boolean);
    if (form === undefined || /^ \|/.test(form)) return undefined;
    const [words = '', ...prose] = form.split(/\s{2,}|\t| [#-] /);
    const description = summarize(
      prose
        .join(' ')
        .trim()
        .replace(/^[#-] /, ''),
    );
    return {...readHelp(`Usage: tool${words}`, ['tool']), description: description || undefined};
  });
  return helps.filter((help) => help !== undefined);
}

const linesOf = (text: string) => text.split('\n', MAX_LINES);

/** What follows the command's words in each line that starts with them. */
function formsIn(text: string, command: string[]): string[] {
  return linesOf(text).flatMap((line) => afterCommand(line.replace(/^\s*(?:usage|or):/i, ''), command) ?? []);
}
