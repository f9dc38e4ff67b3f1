import {UserError} from '../../system/error.ts';
import type {Template} from '../model.ts';
import type {Script, Word} from '../script/scan.ts';
import {EXPANSION} from '../script/word.ts';
import type {LookUp} from '../values/value.ts';
import {expandWord, type Piece, textOf} from '../words.ts';
import {type Role, rolesOf} from './roles.ts';

export function checkScript({integers, commands}: Script, lookUp: LookUp): void {
  for (const name of integers) {
    if (/^[+-]?\d+$/.test(lookUp(name).texts.join(' '))) continue;
    throw new UserError(`The shell calculates with the value of ${name}, so it has to be a whole number.`);
  }
  for (const words of commands) checkCommand(words, lookUp);
}

/** Refuses a value that a simple command would read as an option or as a part of a program. */
export function checkCommand(words: Word[], lookUp: LookUp): void {
  const expanded = words.flatMap((word) => expandWord(word, (name) => lookUp(name).texts));
  const roles = rolesOf(expanded.map((pieces) => ({text: textOf(pieces), literal: pieces.every(({name}) => !name)})));
  for (const [index, role] of roles.entries()) {
    const pieces = expanded[index] ?? [];
    checkStart(pieces, role, lookUp);
    if (role.code) checkCode(pieces, role, lookUp);
  }
}

/** Refuses a template that hands a shell a value as its command, which no value can be trusted to be. */
export function checkTemplate(words: Template[]): void {
  const texts = words.map((word) => word.map((part) => (typeof part === 'string' ? part : 'x')).join(''));
  const roles = rolesOf(texts.map((text) => ({text, literal: true})));
  for (const [index, {code, tool}] of roles.entries()) {
    const [part, ...rest] = words[index] ?? [];
    if (code !== 'shell' || roles[index - 1]?.code || typeof part !== 'object' || rest.length > 0) continue;
    if (/^(?:read|unset|local|declare|typeset)$/.test(tool)) continue;
    throw new UserError(`${tool} would run {${part.name}} as a command. Write the command, with the value as a word.`);
  }
}

function checkStart(pieces: Piece[], {tool, prefixes}: Role, lookUp: LookUp): void {
  const first = pieces.find(({text, name}) => (name ? text : text.replaceAll(EXPANSION, '')) !== '');
  if (!first?.name || textOf(pieces) === '-' || !prefixes.includes(first.text.charAt(0))) return;
  const value = lookUp(first.name);
  if (value.authored || value.allowDash) return;
  throw new UserError(
    `The value of ${first.name} starts with "${first.text.charAt(0)}", so ${tool} could read it as an option.\n` +
      `For a file, start it with ./ instead. For other text, the menu needs -- before {${first.name}}.`,
  );
}

function checkCode(pieces: Piece[], {tool, code}: Role, lookUp: LookUp): void {
  // A mark that the program itself uses may be a delimiter there, as in sed's s,a,b,
  const written = pieces.map(({text, name}) => (name ? '' : text)).join('');
  const marks = code === 'shell' ? './,:@%+=-' : `.- ${[...'/,:@%+='].filter((m) => !written.includes(m)).join('')}`;
  for (const {name, text} of pieces) {
    if (!name || lookUp(name).authored) continue;
    if ([...text.replace(/[\w\xa1-\ud7ff]/g, '')].every((character) => marks.includes(character))) continue;
    throw new UserError(
      `${tool} reads the value of ${name} as part of a program, so it may hold only letters, digits and "_${marks}".\n` +
        'To allow any text, the menu has to pass it as an argument of its own.',
    );
  }
}
