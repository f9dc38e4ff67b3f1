import {pathType} from '../../spec/field.ts';
import type {Operand} from '../../spec/model.ts';
import {readChoices} from './choices.ts';
import {guessKind} from './kind.ts';
import {readDefault, sentencesOf, summarize} from './prose.ts';

/** What operands with the usual names are, for where the documents do not say. */
const USUAL: [name: RegExp, description: string][] = [
  [/^(?:pattern|regexp?)s?$/i, 'The pattern to look for'],
  [/^(?:args?|arguments?)$/i, 'Further words to pass'],
  [/^(?:host|hostname|server)$/i, 'The name or address of the machine'],
  [/^urls?$/i, 'The address to use'],
  [/^(?:pkg|package)s?$/i, 'The name of a package'],
  [/^pids?$/i, 'The number of a process'],
];

/** Adds what a list of arguments says about the operands of the usage, or else what the `prose` says. */
export function describeOperands(operands: Operand[], rows: {head: string; text: string}[], prose = ''): Operand[] {
  const nameIn = (head: string) =>
    head
      .replace(/^\[--\] |[[\]<>]|\.\.\.|…/g, '')
      .trim()
      .toLowerCase();
  const texts = new Map(rows.filter(({text}) => text).map(({head, text}) => [nameIn(head), text]));
  return operands.map((operand) => {
    const text = texts.get(nameIn(operand.name))?.slice(0, 1000);
    if (!text) {
      const description = definitionOf(operand.name, prose);
      return description ? {...operand, description} : operand;
    }
    const description = summarize(text.replace(/^is (\w)/, (_, first) => first.toUpperCase()));
    const fallback = readDefault(text);
    return {
      ...(!operand.type &&
        !operand.choices &&
        ((/file/i.test(operand.name) ? undefined : readChoices(text)) ?? guessKind(operand.name, operand.name, text))),
      ...operand,
      ...(description && {description}),
      ...(fallback && {default: fallback}),
    };
  });
}

/** Describes an operand by its type or name, where no source has described it. */
export function withUsualDescription(operand: Operand): Operand {
  const description = operand.description ?? usualDescription(operand);
  return description ? {...operand, description} : operand;
}

function usualDescription(operand: Operand): string | undefined {
  const {name, runs, output, repeat} = operand;
  const type = pathType(operand);
  if (runs) return 'The command to run, with its arguments';
  if (!type) return USUAL.find(([pattern]) => pattern.test(name))?.[1];
  if (output) return 'Where the result goes';
  const nouns = {
    file: ['file', 'files'],
    directory: ['folder', 'folders'],
    path: ['file or folder', 'files or folders'],
  };
  return `The ${nouns[type][repeat ? 1 : 0]} to ${/^(?:source|src|input)/i.test(name) ? 'read from' : 'work on'}`;
}

/** A sentence that says what the operand is: "DURATION is a number of seconds", "Copy SOURCE to DEST". */
function definitionOf(name: string, prose: string): string | undefined {
  if (!/^[\w -]{2,}$/.test(name)) return undefined;
  const sentences = prose.split('\n').flatMap(sentencesOf);
  const defines = new RegExp(
    `^(?:(?:The|Each|An?) )?(?:optional )?(?:(?:argument|operand|parameter) )?<?${name}>?(?: (?:argument|operand|parameter)s?)? (?:(?:is|are) (?=an?\\b|the |one |either )|(?=(?:may|can|must|should) be |specif|names |gives |selects |identifies |denotes ))`,
    'i',
  );
  const definition = sentences.find((sentence) => defines.test(sentence))?.replace(defines, '');
  // Only capitals or brackets tell the operand from the same word in its everyday sense.
  const mention = new RegExp(name === name.toUpperCase() ? `\\b${name}s?\\b` : `<${name}>`);
  const isAbout = (summary: string) => mention.test(summary) && !/(?:^| )--?\w| is -|^If |\[\S+\] \[/.test(summary);
  const text = definition
    ? summarize(definition.charAt(0).toUpperCase() + definition.slice(1))
    : sentences
        .slice(0, 12)
        .filter((sentence) => mention.test(sentence))
        .map(summarize)
        .find(isAbout);
  return text?.replace(/<([\w-]+)>/g, '$1');
}
