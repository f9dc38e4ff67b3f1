import type {Draft, Item, OperandItem, OptionItem} from '../../command/draft.ts';
import {fieldName} from '../../command/secrets.ts';
import {isSecret} from '../../command/tokens.ts';
import {MASK} from '../../spec/field.ts';

/** Makes a secret of each field with a value that `hides` is true of, whatever its spec says. The spec is changed. */
export function markSecrets(draft: Draft, hides: (text: string, item: Item) => boolean | undefined): Draft {
  return draft.map((item) => {
    if (item.kind === 'option' && item.values.some((text) => hides(text, item)))
      item.option.value = {...item.option.value, type: 'secret', choices: undefined, choicesFrom: undefined};
    if (item.kind === 'operand' && hides(item.text, item))
      Object.assign(item.operand, {type: 'secret', choices: undefined});
    return item.kind === 'free' && hides(item.text, item) ? secretWord(item.text) : item;
  });
}

/** The draft of a stored command, in which every mask is a secret again, even if the spec has changed since. */
export function withMasksMarked(draft: Draft, secrets: readonly string[] = []): Draft {
  return secrets.length > 0 ? markSecrets(draft, (text) => text.endsWith(MASK)) : draft;
}

export function holdsMask(item: Item): item is OptionItem | OperandItem {
  return isSecret(item) && valuesOf(item).some((text) => text.endsWith(MASK));
}

export const fieldOf = (item: OptionItem | OperandItem) => (item.kind === 'option' ? item.option : item.operand);

/** `draft` with what `answer` gives in place of each mask. Undefined as soon as it gives nothing. */
export async function fillMasks(
  draft: Draft,
  answer: (field: string) => Promise<string | undefined>,
): Promise<Draft | undefined> {
  const filled: Item[] = [];
  for (const item of draft) {
    if (!holdsMask(item)) {
      filled.push(item);
      continue;
    }
    const values: string[] = [];
    for (const text of valuesOf(item)) {
      const secret = text.endsWith(MASK) ? await answer(fieldName(fieldOf(item))) : '';
      if (secret === undefined) return undefined;
      values.push(text.endsWith(MASK) ? text.slice(0, -MASK.length) + secret : text);
    }
    filled.push(item.kind === 'option' ? {...item, values} : {...item, text: values.join('')});
  }
  return filled;
}

const valuesOf = (item: OptionItem | OperandItem) => (item.kind === 'option' ? item.values : [item.text]);

/** A word that the spec does not know has no field to be secret in, so it gets one that gives the same word. */
function secretWord(text: string): OptionItem {
  const [flag = ''] = /^--?[\w-]+=/.exec(text) ?? [];
  const option = {flags: [flag.slice(0, -1) || 'secret'], value: {type: 'secret' as const}};
  return {kind: 'option', option, flag, joiner: '', values: [text.slice(flag.length)]};
}
