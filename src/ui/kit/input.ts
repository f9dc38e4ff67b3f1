import type {Key} from '../../terminal/keys.ts';
import {graphemes, LONGEST_GRAPHEME} from '../../text/width.ts';
import {actionOf, type Binding} from './keymap.ts';

/** A line being typed. `cursor` is an index into `text`. */
export interface Input {
  text: string;
  cursor: number;
  /** What Ctrl-Y brings back. */
  killed?: string;
}

export const inputOf = (text = ''): Input => ({text, cursor: text.length});

const EDITS = {
  left: (input: Input) => ({...input, cursor: previous(input)}),
  right: (input: Input) => ({...input, cursor: next(input)}),
  wordLeft: (input: Input) => ({...input, cursor: wordStart(input, WORD)}),
  wordRight: (input: Input) => ({...input, cursor: wordEnd(input)}),
  start: (input: Input) => ({...input, cursor: 0}),
  end: (input: Input) => ({...input, cursor: input.text.length}),
  backspace: (input: Input) => ({...kill(input, previous(input)), killed: input.killed}),
  delete: (input: Input) => ({...kill(input, next(input)), killed: input.killed}),
  killToStart: (input: Input) => kill(input, 0),
  killToEnd: (input: Input) => kill(input, input.text.length),
  killToSpace: (input: Input) => kill(input, wordStart(input, /\S/)),
  killWordLeft: (input: Input) => kill(input, wordStart(input, WORD)),
  killWordRight: (input: Input) => kill(input, wordEnd(input)),
  yank: (input: Input) => insert(input, input.killed ?? ''),
};

const EDIT_KEYS: Binding<keyof typeof EDITS>[] = [
  {keys: ['left', 'ctrl-b'], action: 'left', help: 'A character left'},
  {keys: ['right'], action: 'right', help: 'A character right'},
  {keys: ['alt-b', 'ctrl-left', 'alt-left'], action: 'wordLeft', help: 'A word left'},
  {keys: ['alt-f', 'ctrl-right', 'alt-right'], action: 'wordRight', help: 'A word right'},
  {keys: ['ctrl-a', 'home'], action: 'start', help: 'To the start'},
  {keys: ['ctrl-e', 'end'], action: 'end', help: 'To the end'},
  {keys: ['backspace'], action: 'backspace', help: 'Delete the character before'},
  {keys: ['ctrl-d', 'delete'], action: 'delete', help: 'Delete the character under the cursor'},
  {keys: ['ctrl-u'], action: 'killToStart', help: 'Cut to the start'},
  {keys: ['ctrl-k'], action: 'killToEnd', help: 'Cut to the end'},
  {keys: ['ctrl-w'], action: 'killToSpace', help: 'Cut back to a space'},
  {keys: ['alt-backspace'], action: 'killWordLeft', help: 'Cut the word before'},
  {keys: ['alt-d'], action: 'killWordRight', help: 'Cut the word after'},
  {keys: ['ctrl-y'], action: 'yank', help: 'Put back what was cut'},
];

export const INPUT_KEYS = EDIT_KEYS.map((binding) => ({...binding, fixed: true}));

/** The same input where the key means nothing to it. */
export function editInput(input: Input, key: Key): Input {
  if (key.text !== undefined) return insert(input, key.text);
  const action = actionOf(INPUT_KEYS, key);
  return action ? EDITS[action](input) : input;
}

export const characterAt = ({text, cursor}: Input) => graphemes(text.slice(cursor, cursor + LONGEST_GRAPHEME))[0] ?? '';

const WORD = /[\w\x80-\uffff]/;

const next = (input: Input) => input.cursor + characterAt(input).length;

function previous({text, cursor}: Input): number {
  return cursor - (graphemes(text.slice(Math.max(0, cursor - LONGEST_GRAPHEME * 2), cursor)).at(-1)?.length ?? 0);
}

function wordStart({text, cursor}: Input, inWord: RegExp): number {
  let at = cursor;
  while (at > 0 && !inWord.test(text.charAt(at - 1))) at--;
  while (at > 0 && inWord.test(text.charAt(at - 1))) at--;
  return at;
}

function wordEnd({text, cursor}: Input): number {
  let at = cursor;
  while (at < text.length && !WORD.test(text.charAt(at))) at++;
  while (at < text.length && WORD.test(text.charAt(at))) at++;
  return at;
}

function insert({text, cursor, killed}: Input, added: string): Input {
  return {text: text.slice(0, cursor) + added + text.slice(cursor), cursor: cursor + added.length, killed};
}

function kill({text, cursor, killed}: Input, to: number): Input {
  const [start, end] = [Math.min(cursor, to), Math.max(cursor, to)];
  return {text: text.slice(0, start) + text.slice(end), cursor: start, killed: text.slice(start, end) || killed};
}
