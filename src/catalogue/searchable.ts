import type {Searchable} from '../search/literal.ts';
import {labelOf, literalWords} from './describe.ts';
import type {NamedCommand} from './model.ts';

/** What a command is found by. The build indexes the bundled recipes with this too. */
export function searchableOf(command: NamedCommand): Searchable {
  const {kind, title, also, help} = command;
  if (kind === 'recent') return {names: [title]};
  if (kind !== 'recipe') return {names: [labelOf(command)], description: title, more: help};
  return {
    names: [],
    description: title,
    also,
    subject: subjectOf(command).join(' '),
    more: [help, ...literalWords(command), ...Object.keys(command.ask ?? {})].filter(Boolean).join(' '),
  };
}

/** The tool that a recipe is about, and the words that follow it as subcommands do: `git stash list`. */
export function subjectOf(command: NamedCommand): string[] {
  const {tool = ''} = command;
  const words = literalWords(command);
  const following = words.includes(tool) ? words.slice(words.indexOf(tool) + 1) : [];
  const end = following.findIndex((word) => !/^[a-z][a-z\d-]*$/.test(word));
  return [tool, ...following.slice(0, end < 0 ? undefined : end)];
}
