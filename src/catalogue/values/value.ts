import {MASK} from '../../spec/field.ts';
import {UserError} from '../../system/error.ts';
import {LIMITS, mebibytes} from '../../system/limits.ts';
import type {Template} from '../model.ts';
import {fillTemplate, namesIn} from '../template.ts';

/** What a name stands for in one run. */
export interface Value {
  /** One, except for a question that is optional or repeats. */
  texts: string[];
  /** It is a secret, or made from one. */
  secret?: boolean;
  /** All of it is written in the menu, so it is the author's command and not someone's data. */
  authored?: boolean;
  /** It is shell source that the snippet's author wrote as a default. */
  isSource?: boolean;
  allowDash?: boolean;
}

export type LookUp = (name: string) => Value;

export const shownTexts = ({texts, secret}: Value) => (secret ? texts.map(() => MASK) : texts);

/** A template outside any command, as one text. */
export function combine(template: Template, lookUp: LookUp): Value & {texts: [string]} {
  const values = namesIn(template).map(lookUp);
  // Variables that each use the one before twice would fill the memory.
  let length = 0;
  const text = fillTemplate(template, (name) => {
    const part = lookUp(name).texts.join(' ');
    length += part.length;
    if (length <= LIMITS.commandBytes) return part;
    throw new UserError(`{${name}} makes a value longer than the limit of ${mebibytes(LIMITS.commandBytes)}.`);
  });
  return {texts: [text], secret: values.some(({secret}) => secret), authored: values.every(({authored}) => authored)};
}
