import type {Place} from '../../document/faults.ts';
import {fieldProblem, pathType} from '../../spec/field.ts';
import {listed} from '../../text/suggest.ts';
import type {Ask, Template, Variable} from '../model.ts';
import type {WrittenQuestion, WrittenVariable} from '../schema.ts';
import {literalOf, NAME, parsePathTemplate, parseTemplate} from '../template.ts';
import {checkedScript} from './action.ts';

const SOURCES = ['value', 'env', 'file', 'command'] as const;

export function toDefinitions<Written, Definition>(
  written: Record<string, Written> = {},
  place: Place,
  convert: (written: Written, place: Place) => Definition,
): Record<string, Definition> {
  const isName = new RegExp(`^${NAME}$`);
  return Object.fromEntries(
    Object.entries(written).map(([name, each]) => {
      if (!isName.test(name)) place.at(name).fault(`"${name}" cannot be a {name}. Use letters, digits, _ and -.`);
      return [name, convert(each, place.at(name))];
    }),
  );
}

export function toVariable(written: WrittenVariable, place: Place): Variable {
  if (SOURCES.filter((source) => written[source] !== undefined).length !== 1) {
    place.fault(`a variable needs just one of ${listed(SOURCES, 'or')}. For a fallback, use "default".`);
  }
  return {
    ...written,
    value: pathOrText(written.value),
    file: pathOrText(written.file),
    default: pathOrText(written.default),
    command: script(written.command, place.at('command')),
  };
}

export function toAsk(written: WrittenQuestion, place: Place): Ask {
  const looksInFolder = written.in !== undefined || written.contains !== undefined;
  const ask: Ask = {
    ...written,
    type: written.type ?? (looksInFolder ? 'file' : undefined),
    in: pathOrText(written.in),
    contains: written.contains === undefined ? undefined : parseTemplate(written.contains),
    default: written.default === undefined ? undefined : parseTemplate(written.default),
    choicesFrom: script(written.choicesFrom, place.at('choicesFrom')),
  };
  if (looksInFolder && !pathType({type: ask.type})) {
    place.at('type').fault('"in" and "contains" go with the type file, directory or path.');
  }
  const fallback = ask.default && literalOf(ask.default);
  const problem = fallback && fieldProblem(written, fallback);
  if (problem) place.at('default').fault(`the default does not suit its question: ${problem}`);
  return ask;
}

const pathOrText = (text: string | undefined) => (text === undefined ? undefined : parsePathTemplate(text));

function script(text: string | undefined, place: Place): Template | undefined {
  if (text === undefined) return undefined;
  const template = parseTemplate(text.trim());
  place.attempt(() => checkedScript(template));
  return template;
}
