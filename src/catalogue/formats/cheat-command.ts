import {attempt, UserError} from '../../system/error.ts';
import type {Template} from '../model.ts';
import {mark, unmark} from '../script/marks.ts';
import {scanScript} from '../script/scan.ts';
import {splitTemplate} from '../template.ts';

/** `\w` as Rust's regex has it. */
const LETTER = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}';
const NAME = `[${LETTER}][${LETTER}-]*`;

/** `<a.zip>` or `<file name>`, but not `<(a)`, `<in >out` or `<in 2>&1`. */
const LOOKALIKE = /(?<![<\\])<(?![\s(&])([^<>\n\0]*[^<>\s&\0])>(?!(?<=\s\d>)[&/>\w])/g;
const MOST_LOOKALIKES = 100;

export const isCheatName = (name: string) => new RegExp(`^${NAME}$`, 'u').test(name);

/** A question's name for what stands between `<` and `>`. It has to work in `NAME=VALUE`. */
export const questionName = (text: string) => text.trim().replace(/[\s=]+/g, '-') || 'value';

/** As in navi, a backslash before a placeholder does not hide it. */
export function parseCheatCommand(text: string): Template {
  if (text.includes('\0')) throw new UserError('it holds a NUL character.');
  const placeholder = new RegExp(`\\\\\\\\|\\\\?<(${NAME})>`, 'gu');
  return withLookalikes(splitTemplate(text.trim(), placeholder, ([whole, name]) => (name ? {name} : whole)));
}

/**
 * navi leaves `<a.zip>` to the shell, which would read one file and overwrite the next word. Its author meant a
 * placeholder, so outside quotes it becomes one.
 */
function withLookalikes(template: Template): Template {
  const {source, names} = mark(template);
  const lookalikes = [...source.matchAll(LOOKALIKE)];
  if (lookalikes.length > MOST_LOOKALIKES) throw new UserError(`it has more than ${MOST_LOOKALIKES} pairs of < and >.`);
  const unquoted = new Set(lookalikes.map(({index}) => index).filter((index) => isUnquoted(source, index, names)));
  const marked = source.replace(LOOKALIKE, (whole, text, index) =>
    unquoted.has(index) ? `\0${names.push(questionName(text)) - 1}\0` : whole,
  );
  return unmark(marked, names);
}

/** Asks the script's reader how a placeholder would be quoted in place of the `<` at `offset`. */
function isUnquoted(source: string, offset: number, names: string[]): boolean {
  const probe = source.replace(LOOKALIKE, (_, text: string, index) => {
    // The quotes stay, since one may close between the brackets.
    return `${index === offset ? `\0${names.length}\0` : 'x'}${text.replace(/[^'"\\]/g, 'x')}`;
  });
  const template = unmark(probe, [...names, '']);
  const number = template.filter((part) => typeof part === 'object').findIndex(({name}) => name === '');
  const quoting = attempt(() => scanScript(template).slots.get(number));
  return quoting === 'alone' || quoting === 'bare' || quoting === 'tight';
}
