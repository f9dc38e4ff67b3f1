import {splitWords} from '../shell/split.ts';
import {UserError} from '../system/error.ts';
import type {Template} from './model.ts';
import {mark, unmark} from './script/marks.ts';
import type {TemplateWord} from './script/scan.ts';
import {HOME, namesIn} from './template.ts';

/** A part of a finished word. With a `name`, it is a value. */
export interface Piece {
  text: string;
  name?: string;
}

const OPERATOR = /^(?:\|\|?|&&?|;|\d?>>?|2>&1|2>\/dev\/null|<)$/;

/** The words of a `run` or `form`, split before any value goes in. */
export function splitCommand(template: Template): Template[] {
  const {source, names} = mark(template);
  const words = splitWords(source, 'sh');
  if (words.length === 0) throw new UserError('the command is empty.');
  const operator = words.find(({typed}) => OPERATOR.test(typed))?.typed;
  if (operator) {
    throw new UserError(`no shell reads this, so ${operator} would be an argument. Use "shell", or put it in quotes.`);
  }
  if (/^\w+=/.test(words[0]?.typed ?? '')) throw new UserError('no shell reads this, so put env before NAME=VALUE.');
  return words.map(({text, typed}) =>
    /^~(?:\/|$)/.test(typed) ? [HOME, ...unmark(text.slice(1), names)] : unmark(text, names),
  );
}

/**
 * The words that a word becomes. It is repeated for each of several values. With no value it is left out, if it is
 * the placeholder alone or an option such as `--since={since}`.
 */
export function expandWord({template, whole}: TemplateWord, valuesOf: (name: string) => string[]): Piece[][] {
  const names = whole ? [] : namesIn(template);
  const [first] = template;
  const dispensable = template.length === 1 || (typeof first === 'string' && first.startsWith('-'));
  if (dispensable && names.some((name) => valuesOf(name).length === 0)) return [];
  const repeated = names.find((name) => valuesOf(name).length > 1);
  return (repeated ? valuesOf(repeated) : ['']).map((each) =>
    template.map((part) => {
      if (typeof part === 'string') return {text: part};
      return {name: part.name, text: part.name === repeated ? each : valuesOf(part.name).join(' ')};
    }),
  );
}

export const textOf = (pieces: Piece[]) => pieces.map(({text}) => text).join('');

export const asWords = (templates: Template[]): TemplateWord[] =>
  templates.map((template) => ({template, whole: false}));
