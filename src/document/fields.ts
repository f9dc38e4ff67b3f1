import * as z from 'zod/mini';
import {reasonOf} from '../system/error.ts';
import {compilePattern} from '../system/pattern.ts';

// Documents are read with every scalar as the text that was typed, so that `007` and `no` stay what they are.
// These fields turn that text into what a schema wants, and tell editors which YAML types to allow.

const BOOLEANS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

export const text = z.string().check(z.meta({type: ['string', 'number', 'boolean']}));

export const boolean = converted((typed) => BOOLEANS.get(typed.toLowerCase()) ?? typed, z.boolean());

/** Text for one row of a form. YAML's `>` and `|` leave line breaks in it. */
export const line = converted(oneLine, text);

/** What a run destroys. `true` and `false` mean what they say. */
export const danger = converted((typed) => {
  const isSet = BOOLEANS.get(typed.toLowerCase());
  return isSet === undefined ? oneLine(typed) : isSet ? 'This is marked as dangerous' : undefined;
}, z.optional(text));

export const number = converted((typed) => (typed.trim() && Number.isFinite(+typed) ? +typed : typed), z.number());

/** A regular expression. */
export const pattern = text.check(
  z.superRefine((written, context) => {
    try {
      compilePattern(written);
    } catch (error) {
      context.addIssue({code: 'custom', message: `${reasonOf(error)}.`});
    }
  }),
);

/** One of `words`, in any letter case. */
export function oneOf<const Word extends string>(words: readonly Word[]) {
  return converted(
    (typed) => words.find((word) => word.toLowerCase() === typed.trim().toLowerCase()) ?? typed,
    z.enum(words),
  );
}

/** A list, or one item standing for a list of one. */
export function list<Item extends z.ZodMiniType>(item: Item) {
  return converted((typed) => [typed], z.array(item));
}

/** `schema`, where plain text is first put through `convert`. */
export function converted<Schema extends z.ZodMiniType>(convert: (typed: string) => unknown, schema: Schema) {
  const prepare = z.transform((input: unknown): unknown => (typeof input === 'string' ? convert(input) : input));
  return z.pipe(prepare, schema as z.ZodMiniType<z.output<Schema>>);
}

/** An optional field with the description that editors show. */
export function optional<Schema extends z.ZodMiniType>(schema: Schema, description: string) {
  return z.optional(schema).check(z.meta({description}));
}

function oneLine(typed: string): string {
  const lines = typed.split('\n');
  return lines.length > 1 ? lines.flatMap((each) => each.trim() || []).join(' ') : typed;
}
