import {summarize} from '../../src/infer/entry/prose.ts';
import type {ValueType} from '../../src/spec/kinds/all.ts';
import type {Choice, Field, Operand} from '../../src/spec/model.ts';
import {asList, type FigArgument, type FigSuggestion, namesOf, textOf} from './model.ts';

export function toField(argument: FigArgument): Field {
  const choices = new Map(asList(argument.suggestions).flatMap(toChoices));
  return {
    name: textOf(argument.name),
    type: pathTypeOf(argument),
    default: textOf(argument.default),
    ...(choices.size > 0 && {choices: [...choices.values()], open: true}),
  };
}

export function toOperands(args: FigArgument[], mayBeRequired: boolean): Operand[] {
  const taken = new Set<string>();
  const operands = args.map((argument, at): Operand => {
    const field = toField(argument);
    const wanted = field.name ?? field.type?.toUpperCase() ?? 'ARG';
    const name = taken.has(wanted) ? `${wanted}${at + 1}` : wanted;
    taken.add(name);
    return {
      ...field,
      name,
      description: summaryOf(argument),
      required: (mayBeRequired && !argument.isOptional) || undefined,
      repeat: argument.isVariadic || argument.isCommand || undefined,
      runs: argument.isCommand && at === args.length - 1 ? 'command' : undefined,
    };
  });
  const takesMore = args.at(-1)?.isScript && !operands.at(-1)?.repeat && !taken.has('ARG');
  return takesMore ? [...operands, {name: 'ARG', description: 'The arguments of the script', repeat: true}] : operands;
}

export const summaryOf = ({description}: {description?: string}) => summarize(textOf(description) ?? '') || undefined;

/** Fig's file template completes folders as well, so only the name can tell that a folder will not do. */
function pathTypeOf({name, template, generators, isScript}: FigArgument): ValueType | undefined {
  const templates = [template, ...asList(generators).map((generator) => generator.template)].flatMap(asList);
  const [files, folders] = [templates.includes('filepaths'), templates.includes('folders')];
  if (!files) return folders ? 'directory' : isScript ? 'file' : undefined;
  return !folders && /file/i.test(name ?? '') && !/dir|folder/i.test(name ?? '') ? 'file' : 'path';
}

function toChoices(suggestion: string | FigSuggestion): [string, Choice][] {
  const written = typeof suggestion === 'string' ? {name: suggestion} : suggestion;
  const inserted = textOf(written.insertValue);
  // `{cursor}` marks the start of a value that the user must finish.
  if (written.hidden || inserted?.includes('{cursor}')) return [];
  const description = summaryOf(written);
  return (inserted ? [inserted] : namesOf(written)).map((value) => [value, description ? {value, description} : value]);
}
