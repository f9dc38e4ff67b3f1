import {blank} from '../command/blanks.ts';
import {formWords, literalWords} from './describe.ts';
import type {NamedCommand} from './model.ts';
import {scanScript} from './script/scan.ts';
import {fillTemplate} from './template.ts';

/**
 * A recipe is not offered where the installed tool lacks one of its flags. This gives the test of that, or undefined
 * for a command that needs none. It may have to read the tool's man page.
 */
export function offerTest(command: NamedCommand): (() => Promise<boolean>) | undefined {
  if (!isForAnyVersion(command) || !literalWords(command).some((word) => word.startsWith('-'))) return undefined;
  return async () => {
    const {takesFlags} = await import('../lookup/takes-flags.ts');
    for (const words of commandsIn(command)) if (!(await takesFlags(words))) return false;
    return true;
  };
}

/** A bundled recipe or one from tldr, as opposed to one that came with the tool or from the user. */
export const isForAnyVersion = ({place, source}: NamedCommand) => place !== undefined || source === 'tldr';

function commandsIn(command: NamedCommand): string[][] {
  const [action] = command.actions;
  if (action.kind !== 'shell') return [formWords(command)];
  return scanScript(action.script).commands.map((words) => words.map(({template}) => fillTemplate(template, blank)));
}
