import type {Operand, Option, Spec} from '../spec/model.ts';
import {preferredFlag} from '../spec/option.ts';
import type {Draft} from './draft.ts';
import {isSecret, tokensOf} from './tokens.ts';

export const fieldName = (field: Option | Operand) => ('flags' in field ? preferredFlag(field) : field.name);

/** Stands among the names of secret fields for one in a free word or the tail. */
const UNREAD_SECRET = 'unread';

/**
 * The words to store for a draft. A mask keeps the place of each secret. A tail that holds one joins the arguments,
 * where the mask can be filled in again.
 */
export function storedWords(spec: Spec, draft: Draft, tail: readonly string[] = []) {
  const tokens = tokensOf(spec, draft, tail);
  const unread = tokens.filter(({masked, item}) => masked !== undefined && !(item && isSecret(item)));
  const kept = unread.some(({role}) => role === 'tail') ? [] : [...tail];
  return {
    args: tokens.slice(0, tokens.length - kept.length).map(({masked, text}) => masked ?? text),
    tail: kept,
    secrets: [...secretFields(draft).map(fieldName), ...(unread.length > 0 ? [UNREAD_SECRET] : [])],
  };
}

function secretFields(draft: Draft): (Option | Operand)[] {
  const fields = draft.filter(isSecret).flatMap((item) => {
    if (item.kind === 'operand') return [item.operand];
    return item.values.length > 0 ? [item.option] : ([] as (Option | Operand)[]);
  });
  return [...new Set(fields)];
}
