import type {Choice} from '../../spec/model.ts';
import {isFault, UserError} from '../../system/error.ts';
import {withinTime} from '../../text/pattern.ts';
import {visible} from '../../text/visible.ts';
import type {Ask, Question} from '../model.ts';
import {outputOf} from './output.ts';
import type {Resolver} from './resolver.ts';

/** What a question's `choicesFrom` adds to it. Where any text will do, a command that fails costs only suggestions. */
export async function listChoices({name}: Question, ask: Ask, resolver: Resolver): Promise<Partial<Question>> {
  const {scope, context} = resolver;
  await resolver.resolveAll(ask.choicesFrom);
  try {
    const {command, text} = await outputOf(ask.choicesFrom ?? [], resolver);
    const choices = [...(ask.choices ?? []), ...parseChoices(text, ask.table)];
    if (choices.length === 0) throw new UserError(`\`${command}\` lists none.`);
    context.trace?.(visible(`${name} has ${choices.length} to choose from, listed by \`${command}\``));
    return {choices};
  } catch (error) {
    if (!isFault(error)) throw error;
    if (!ask.open) throw new UserError(`Cannot list the choices for ${name} of ${scope.menu.file}: ${error.message}`);
    context.trace?.(visible(`${name} has no suggestions: ${error.message}`));
    return {help: [ask.help, `No suggestions: ${error.message}`].filter(Boolean).join('\n')};
  }
}

/** One choice a line, with its description after a tab; or a column of a table, described by its whole row. */
function parseChoices(output: string, table: Ask['table']): Choice[] {
  const lines = output
    .split(/\r?\n/)
    .slice(table?.headerLines)
    .filter((line) => line.trim() !== '');
  const rows = table ? tableRows(lines, table) : lines.map((line) => line.split('\t'));
  const choices = new Map<string, Choice>();
  for (const [value, ...rest] of rows) {
    const description = rest.join(' ').trim();
    if (value && !choices.has(value)) choices.set(value, description ? {value, description} : value);
  }
  return [...choices.values()];
}

function tableRows(lines: string[], {column, delimiter = '\\s\\s+'}: NonNullable<Ask['table']>) {
  if (!column) return lines.map((line) => [line]);
  return withinTime(delimiter, () => lines.map((line) => [line.split(new RegExp(delimiter))[column - 1] ?? '', line]));
}
