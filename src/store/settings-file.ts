import * as z from 'zod/mini';
import type {Fault} from '../document/faults.ts';
import {boolean, list, oneOf, optional, text} from '../document/fields.ts';
import {parseDocument} from '../document/parse.ts';
import {readText} from '../system/read-text.ts';
import {DEFAULT_KEYS, type KeyName, type Settings, STYLE_NAMES, type StyleCodes} from './settings-model.ts';

/** Text that `parse` turns into a value, or refuses by giving nothing. */
function parsed<Value>(expected: string, parse: (written: string) => Value | undefined) {
  const error = ({input}: {input: unknown}) => `expected ${expected}, found "${input}".`;
  return z.pipe(
    text.check(z.refine((written) => parse(written) !== undefined, {error})),
    z.transform((written) => parse(written) as Value),
  );
}

// Ctrl-H, I, J and M are Backspace, Tab and Enter to a terminal. Ctrl-C and Ctrl-Z always cancel and suspend.
const KEY =
  /^(?:ctrl-[abd-gk-ln-y]|alt-[a-z\d]|f(?:[1-9]|1[0-2])|(?:shift-)?tab|delete|(?:ctrl-|alt-|shift-)?(?:up|down|pageup|pagedown))$/;

const key = parsed('a key such as ctrl-g, alt-x or f5 (not ctrl-c, h, i, j, m or z)', (written) => {
  const name = written.toLowerCase().replace('^', 'ctrl-').replace('+', '-');
  return KEY.test(name) ? name : undefined;
});

const ATTRIBUTES = ['', 'bold', 'dim', 'italic', 'underline', '', '', 'reverse'];
const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** `bold blue`, `black on yellow`, `underline 208`, `#005f87`, `plain` */
function styleCodes(written: string): StyleCodes | undefined {
  const [attributes, colors]: [number[], string[]] = [[], []];
  for (const [, on, word = ''] of written.toLowerCase().matchAll(/(on +)?(\S+)/g)) {
    const color = colorCode(word, on ? 40 : 30);
    if (color) colors.push(color);
    else if (!on && ATTRIBUTES.includes(word)) attributes.push(ATTRIBUTES.indexOf(word));
    else if (word !== 'plain') return undefined;
  }
  return written.trim() ? [attributes.join(';'), colors.join(';')] : undefined;
}

/** `base` is the code of black: 30 for text and 40 for its background. */
function colorCode(word: string, base: number): string | undefined {
  const named = COLORS.indexOf(word.replace(/^bright-/, ''));
  if (named >= 0) return String(base + named + (word.startsWith('bright-') ? 60 : 0));
  if (/^\d{1,3}$/.test(word) && Number(word) < 256) return `${base + 8};5;${Number(word)}`;
  return /^#[\da-f]{6}$/.test(word) ? `${base + 8};2;${Buffer.from(word.slice(1), 'hex').join(';')}` : undefined;
}

const style = parsed('a style such as "bold blue", "black on yellow", 208 or "#005f87" in quotes', styleCodes);

const auditPlace = parsed('syslog or an absolute path', (written) =>
  /^(?:syslog$|\/)/.test(written) ? written : undefined,
);

const allOptional = <Name extends string, Schema extends z.ZodMiniType>(names: readonly Name[], schema: Schema) =>
  z.strictObject(Object.fromEntries(names.map((name) => [name, z.optional(schema)])));

const KEY_NAMES = Object.keys(DEFAULT_KEYS) as KeyName[];

const settingsSchema = z.optional(
  z.strictObject({
    version: optional(z.literal('1'), 'The version of this format.'),
    history: optional(boolean, 'Whether runs are recorded.'),
    tldr: optional(text, 'A folder of tldr pages.'),
    audit: optional(auditPlace, 'In the system file: syslog, or the file that gets a line for each run.'),
    keys: optional(allOptional(KEY_NAMES, list(key)), 'Other keys for these actions.'),
    theme: optional(oneOf(['default', 'light']), 'The set of colours.'),
    colors: optional(allOptional(STYLE_NAMES, style), 'Other styles for these parts of the screen.'),
    mouse: optional(boolean, 'The wheel scrolls and a click focuses.'),
  }),
);

export function readSettings(file: string): Settings {
  return parseDocument(readText(file), file, settingsSchema, (settings) => keyClashes(settings?.keys)) ?? {};
}

/** Settings from before these actions existed may give their keys to others, and stay valid. */
const YIELDING: KeyName[] = ['editLine', 'moveLeft', 'moveRight', 'hosts'];

/** A key that two actions share would leave one of them with none. */
function keyClashes(keys: Settings['keys'] = {}): Fault[] {
  const keysOf = (name: KeyName): string[] => keys[name] ?? (YIELDING.includes(name) ? [] : [DEFAULT_KEYS[name]]);
  return KEY_NAMES.flatMap((name) => {
    const path = ['keys', name];
    if (keys[name]?.length === 0) return {path, message: 'expected at least one key.'};
    return (keys[name] ?? []).flatMap((each) => {
      const other = KEY_NAMES.find((candidate) => candidate !== name && keysOf(candidate).includes(each));
      return other ? {path, message: `${each} is also the key for "${other}". Give one of them another key.`} : [];
    });
  });
}
