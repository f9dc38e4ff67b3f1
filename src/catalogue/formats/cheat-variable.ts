import {splitWords} from '../../shell/split.ts';
import {reasonOf, UserError} from '../../system/error.ts';
import {compilePattern} from '../../system/pattern.ts';
import type {Ask, Template} from '../model.ts';
import {parseCheatCommand} from './cheat-command.ts';

export interface CheatVariable {
  ask: Ask & {choicesFrom: Template};
  /** Shell source that turns the answer on its stdin into the value. */
  map?: string;
}

const SWITCHES = ['--multi', '--prevent-extra', '--expand'];

/** navi splits at any `---`, and gives up on the file where no options follow. Here such dashes are the command's. */
const OPTIONS_START = /---(?=--[a-z]|\s+-|\s*$)/;

/** What follows `$ name:`: a command that lists suggestions, and after `---` the options for choosing among them. */
export function parseCheatVariable(text: string, ignore: (option: string) => void): CheatVariable {
  const [command = '', optionText = ''] = text.split(OPTIONS_START);
  const options = parseOptions(optionText);
  const take = (option: string) => {
    const value = options.get(option);
    options.delete(option);
    return value;
  };
  const [multi, closed, expand] = SWITCHES.map((option) => take(option) !== undefined);
  const map = take('--map');
  const ask = {
    choicesFrom: parseCheatCommand(command),
    open: !closed,
    takeSingle: true,
    anyStatus: true,
    repeat: multi,
    help: take('--header'),
    table: {
      headerLines: count(take('--header-lines') ?? take('--headers')),
      column: count(take('--column')),
      delimiter: pattern(take('--delimiter')),
    },
  };
  for (const option of options.keys()) ignore(option);
  // Several answers are words of their own already, which is all that navi's expansion is for.
  return {ask, map: expand || map?.endsWith('fn map::expand') ? undefined : map};
}

function parseOptions(text: string): Map<string, string> {
  const options = new Map<string, string>();
  const words = splitWords(text, 'sh').map((word) => word.text);
  for (let at = 0; at < words.length; at++) {
    const option = words[at] ?? '';
    options.set(option, SWITCHES.includes(option) ? '' : (words[++at] ?? ''));
  }
  return options;
}

function count(text: string | undefined): number | undefined {
  if (text === undefined || /^\d+$/.test(text)) return text === undefined ? undefined : Number(text);
  throw new UserError(`expected a number after --column or --header-lines, found "${text}".`);
}

function pattern(text: string | undefined): string | undefined {
  try {
    compilePattern(text ?? '');
    return text;
  } catch (error) {
    throw new UserError(`its --delimiter is not understood. ${reasonOf(error)}.`);
  }
}
