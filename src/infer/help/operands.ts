import type {Operand} from '../../spec/model.ts';
import {readChoices} from '../entry/choices.ts';
import {guessKind} from '../entry/kind.ts';
import {readDefault, summarize} from '../entry/prose.ts';
import type {Section} from './sections.ts';

/** Adds what a list of arguments says about the operands of the usage. */
export function describeOperands(operands: Operand[], sections: Section[]): Operand[] {
  const rows = sections.flatMap((section) => section.rows).filter(({text, isOption}) => text && !isOption);
  const texts = new Map(rows.map(({head, text}) => [head.replace(/[[\]<>]|\.\.\./g, '').toLowerCase(), text]));
  return operands.map((operand) => {
    const text = texts.get(operand.name.toLowerCase())?.slice(0, 1000);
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
