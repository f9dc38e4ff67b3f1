import type {Word} from '../script/scan.ts';
import {EXPANSION} from '../script/word.ts';
import type {LookUp} from '../values/value.ts';
import {expandWord, type Piece, textOf} from '../words.ts';
import {type Role, rolesOf} from './roles.ts';

/** The words of a simple command with their values in, and how each will be read. */
export function readWords(words: Word[], lookUp: LookUp): {pieces: Piece[]; role: Role}[] {
  const expanded = words.flatMap((word) => expandWord(word, (name) => lookUp(name).texts));
  const roles = rolesOf(expanded.map((pieces) => ({text: textOf(pieces), literal: pieces.every(({name}) => !name)})));
  return roles.map((role, index) => ({pieces: expanded[index] ?? [], role}));
}

/** The value that starts this word, if the tool could read it as an option against the author's will. */
export function optionLike(pieces: Piece[], {prefixes}: Role, lookUp: LookUp): Required<Piece> | undefined {
  const {name, text = ''} = pieces.find(({text, name}) => (name ? text : text.replaceAll(EXPANSION, '')) !== '') ?? {};
  if (!name || textOf(pieces) === '-' || !prefixes.includes(text.charAt(0))) return undefined;
  const {authored, allowDash} = lookUp(name);
  return authored || allowDash ? undefined : {name, text};
}
