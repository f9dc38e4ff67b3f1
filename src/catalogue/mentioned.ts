import {fieldProblem, pathType} from '../spec/field.ts';
import type {Ask, NamedCommand} from './model.ts';

/** The values that can be told from English, each with the blanks that take it. */
const SORTS: [word: RegExp, takes: (ask: Ask) => boolean][] = [
  [/^\d+$/, ({type}) => type === 'integer' || type === 'number' || type === 'port' || type === 'pid'],
  [/^[a-z]+:\/\/./, ({type}) => type === 'url'],
  [/^\d+(?:\.\d+){3}$|^[\w.-]+\.(?:com|org|net|io|dev|edu|gov)$/, ({type}) => type === 'host'],
  [/^\.{0,2}\/\w|^\w[\w./-]*\.[a-z][a-z\d]{0,4}$/i, (ask) => Boolean(pathType(ask))],
];

/**
 * A recipe with the values of the search that found it as its defaults: the 8080 of "what is using port 8080". Only
 * where one value meets one blank of its sort, as the order of a sentence says little about that of a command.
 */
export function withMentioned(command: NamedCommand, query = ''): NamedCommand {
  if (command.kind !== 'recipe') return command;
  const words = query.split(/\s+/).map((word) => word.replace(/[,.;:?!]+$/, ''));
  const ask = {...command.ask};
  for (const sort of SORTS) {
    const [value, otherValue] = words.filter((word) => SORTS.find(([pattern]) => pattern.test(word)) === sort);
    const [blank, otherBlank] = Object.entries(ask).filter(([, each]) => sort[1](each));
    if (!value || !blank || otherValue || otherBlank) continue;
    const [name, own] = blank;
    if (!fieldProblem({type: own.type, choices: own.choices}, value)) ask[name] = {...own, default: [value]};
  }
  return {...command, ask};
}
