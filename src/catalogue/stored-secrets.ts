import type {Draft} from '../command/draft.ts';
import {fillMasks, maskedItems, secretName} from '../command/secrets.ts';
import {UserError} from '../system/error.ts';
import {listed} from '../text/suggest.ts';

/**
 * Fills the masks of a stored command with the values that are `given` by name, and asks for the others. `title` is
 * what messages call the command. Undefined where the user backs out.
 */
export async function withStoredSecrets(
  stored: Draft,
  title: string,
  given: Record<string, string[]>,
  ask?: (title: string, field: string) => Promise<string | undefined>,
): Promise<Draft | undefined> {
  const keys = new Set(maskedItems(stored).map((item) => keyOf(secretName(item))));
  const unused = new Map(Object.entries(given).map(([key, values]) => [key, [...values]]));
  const unknown = [...unused.keys()].find((key) => !keys.has(key));
  if (unknown !== undefined) {
    const takes = keys.size > 0 ? `It takes ${listed([...keys], 'and')}.` : 'Words for its command go after --.';
    throw new UserError(`${title} has no value named "${unknown}". ${takes}`);
  }
  const draft = await fillMasks(stored, async (field) => {
    const value = unused.get(keyOf(field))?.shift();
    if (value !== undefined || ask) return value ?? ask?.(title, field);
    throw new UserError(`${title} needs its secret ${field}. Give it as ${keyOf(field)}=VALUE, or leave out --yes.`);
  });
  const [surplus] = [...unused].find(([, values]) => values.length > 0) ?? [];
  if (draft && surplus)
    throw new UserError(`${title} has more values for ${surplus} than it takes. Leave the others out.`);
  return draft;
}

/** `token` for `--token`, `pass` for `pass=` */
const keyOf = (field: string) => field.replace(/^-+|=$/g, '');
