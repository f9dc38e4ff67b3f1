import type {Operand, Option, Spec} from '../spec/model.ts';
import {preferredFlag} from '../spec/option.ts';
import type {Draft} from './draft.ts';
import {isSecret, tokensOf} from './tokens.ts';

export const fieldName = (field: Option | Operand) => ('flags' in field ? preferredFlag(field) : field.name);

/** The words to store for a draft. A mask keeps the place of each secret. */
export function storedWords(spec: Spec, draft: Draft): {args: string[]; secrets: string[]} {
  const args = tokensOf(spec, draft).map(({masked, text}) => masked ?? text);
  return {args, secrets: secretFields(draft).map(fieldName)};
}

function secretFields(draft: Draft): (Option | Operand)[] {
  const fields = draft.filter(isSecret).flatMap((item) => {
    if (item.kind === 'operand') return [item.operand];
    return item.values.length > 0 ? [item.option] : ([] as (Option | Operand)[]);
  });
  return [...new Set(fields)];
}
