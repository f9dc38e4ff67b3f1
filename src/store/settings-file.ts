import * as z from 'zod/mini';
import {boolean, optional} from '../document/fields.ts';
import {parseDocument} from '../document/parse.ts';
import {readText} from '../system/read-text.ts';

const settingsSchema = z.optional(
  z.strictObject({
    version: optional(z.literal('1'), 'The version of this format.'),
    history: optional(boolean, 'Whether runs are recorded.'),
  }),
);

/** Undefined for a file that holds only comments. */
export function readSettings(file: string) {
  return parseDocument(readText(file), file, settingsSchema);
}
