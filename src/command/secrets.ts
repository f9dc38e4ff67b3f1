import type {Operand, Option, Spec} from '../spec/model.ts';
import {preferredFlag} from '../spec/option.ts';
import type {Draft} from './draft.ts';
import {isSecret, tokensOf} from './tokens.ts';

export const fieldName = (field: Option | Operand) => ('flags' in field ? preferredFlag(field) : field.name);

/** Stands among the names of secret fields for one in a free word or the tail, which no field can fill in again. */
const UNREAD_SECRET = 'a word passed as typed';

/** The words to store for a draft. A mask keeps the place of each secret. */
export function storedWords(spec: Spec, draft: Draft, tail: readonly string[] = []) {
  const tokens = tokensOf(spec, draft, tail);
  const words = tokens.map(({masked, text}) => masked ?? text);
  const hasUnread = tokens.some(({masked, item}) => masked !== undefined && !(item && isSecret(item)));
  return {
    args: words.slice(0, words.length - tail.length),
    tail: words.slice(words.length - tail.length),
    secrets: [...secretFields(draft).map(fieldName), ...(hasUnread ? [UNREAD_SECRET] : [])],
  };
}

function secretFields(draft: Draft): (Option | Operand)[] {
  const fields = draft.filter(isSecret).flatMap((item) => {
    if (item.kind === 'operand') return [item.operand];
    return item.values.length > 0 ? [item.option] : ([] as (Option | Operand)[]);
  });
  return [...new Set(fields)];
}
