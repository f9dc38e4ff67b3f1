import {basename} from 'node:path';
import * as z from 'zod/mini';
import type {Fault} from '../document/faults.ts';
import {boolean, list, optional, text} from '../document/fields.ts';
import {parseDocument} from '../document/parse.ts';
import {readText} from '../system/read-text.ts';
import {checkSpec} from './check.ts';
import type {Facts} from './facts.ts';
import {command, option} from './schema.ts';

const certain = optional(boolean, 'Every version has it, so it is listed even where no source mentions it.');

const {recipes, extends: _, ...specFields} = command;

const level = {
  ...specFields,
  options: optional(z.array(z.extend(option, {certain})), 'Matched to the inferred options by their flags.'),
  without: optional(list(text), 'Flags that a source lists and the tool refuses.'),
  commands: optional(z.array(z.lazy(() => subcommand)), 'Facts about subcommands, in this same shape.'),
};

const subcommand: z.ZodMiniType<Facts> = z.strictObject({...level, certain});

export const toolSchema = z.strictObject({
  ...level,
  aliases: optional(list(text), 'Other programs of which these facts are true.'),
  wrapper: optional(boolean, 'On a typed line, the form opens on the command that it runs.'),
  takesVariableNames: optional(boolean, 'A shell builtin whose operands name variables.'),
  recipes,
});

/** A file of `tools/`. `names` are the programs that it is about; `facts` is absent where it has only recipes. */
export function readToolFile(file: string) {
  const check = ({recipes, ...facts}: z.output<typeof toolSchema>): Fault[] =>
    facts.name === basename(file, '.yaml')
      ? checkSpec({...facts, extends: 'inferred'})
      : [{path: ['name'], message: 'expected the name of the file, without .yaml.'}];
  const {name, aliases = [], recipes, ...known} = parseDocument(readText(file), file, toolSchema, check);
  const facts: Facts | undefined = Object.keys(known).length > 0 ? {name, ...known} : undefined;
  return {names: [name, ...aliases], facts, recipes};
}
