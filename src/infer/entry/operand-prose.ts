import type {Operand} from '../../spec/model.ts';
import {readChoices} from './choices.ts';
import {guessKind} from './kind.ts';
import {readDefault, summarize} from './prose.ts';

/** Adds what a list of arguments says about the operands of the usage. */
export function describeOperands(operands: Operand[], rows: {head: string; text: string}[]): Operand[] {
  const nameIn = (head: string) =>
    head
      .replace(/[[\]<>]|\.\.\.|…/g, '')
      .trim()
      .toLowerCase();
  const texts = new Map(rows.filter(({text}) => text).map(({head, text}) => [nameIn(head), text]));
  return operands.map((operand) => {
    const text = texts.get(nameIn(operand.name))?.slice(0, 1000);
    if (!text) return operand;
    const description = summarize(text);
    const fallback = readDefault(text);
    return {
      ...(!operand.type && !operand.choices && (readChoices(text) ?? guessKind(operand.name, operand.name, text))),
      ...operand,
      ...(description && {description}),
      ...(fallback && {default: fallback}),
    };
  });
}
