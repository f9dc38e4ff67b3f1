import {UserError} from '../../system/error.ts';
import type {Template} from '../model.ts';
import type {Script, TemplateWord} from '../script/scan.ts';
import {EXPANSION} from '../script/word.ts';
import type {LookUp} from '../values/value.ts';
import {expandWord, type Piece, textOf} from '../words.ts';
import {type Role, rolesOf} from './roles.ts';

/** The value of this name cannot go where the command has it. */
export class Refused extends UserError {
  constructor(
    readonly valueName: string,
    message: string,
  ) {
    super(message);
  }
}

export function checkScript({integers, commands}: Script, lookUp: LookUp): void {
  for (const words of commands) checkCommand(words, lookUp);
  for (const name of integers) {
    if (/^[+-]?\d+$/.test(lookUp(name).texts.join(' '))) continue;
    throw new Refused(name, `The shell calculates with the value of ${name}, so it has to be a whole number.`);
  }
}

/** Refuses a value that a simple command would read as an option or as a part of a program. */
export function checkCommand(words: TemplateWord[], lookUp: LookUp): void {
  for (const {pieces, role} of readWords(words, lookUp)) {
    checkStart(pieces, role, lookUp);
    if (role.runs) checkCode(pieces, role, lookUp);
  }
}

/** Refuses a template in which a value alone is the whole command that a shell runs. */
export function checkTemplate(words: Template[]): void {
  const texts = words.map((word) => word.map((part) => (typeof part === 'string' ? part : 'x')).join(''));
  const roles = rolesOf(texts.map((text) => ({text, literal: true})));
  for (const [index, {runs, tool, isDoubtful}] of roles.entries()) {
    const [part, ...rest] = words[index] ?? [];
    if (runs !== 'shell' || isDoubtful || roles[index - 1]?.runs || typeof part !== 'object' || rest.length > 0)
      continue;
    throw new UserError(`${tool} would run {${part.name}} as a command. Write the command, with the value as a word.`);
  }
}

/** The words of a simple command with their values in, and how each will be read. */
export function readWords(words: TemplateWord[], lookUp: LookUp): {pieces: Piece[]; role: Role}[] {
  const expanded = words.flatMap((word) => expandWord(word, (name) => lookUp(name).texts));
  const roles = rolesOf(
    expanded.map((pieces) => ({
      text: textOf(pieces),
      literal: pieces.every(({name}) => !name),
      isData: leadingData(pieces, lookUp) !== undefined,
    })),
  );
  return roles.map((role, index) => ({pieces: expanded[index] ?? [], role}));
}

/** The value that starts this word, if the tool could read it as an option although the author did not allow that. */
export function optionLike(pieces: Piece[], {prefixes}: Role, lookUp: LookUp): Required<Piece> | undefined {
  const first = leadingData(pieces, lookUp);
  return first && textOf(pieces) !== '-' && prefixes.includes(first.text.charAt(0)) ? first : undefined;
}

/** The value that starts this word, unless the menu's author wrote it or allowed it to be an option. */
function leadingData(pieces: Piece[], lookUp: LookUp): Required<Piece> | undefined {
  const {name, text = ''} = pieces.find(({text, name}) => (name ? text : text.replaceAll(EXPANSION, '')) !== '') ?? {};
  return name && !lookUp(name).authored && !lookUp(name).allowDash ? {name, text} : undefined;
}

function checkStart(pieces: Piece[], role: Role, lookUp: LookUp): void {
  const first = optionLike(pieces, role, lookUp);
  if (!first) return;
  throw new Refused(
    first.name,
    `The value of ${first.name} starts with "${first.text.charAt(0)}", so ${role.tool} could read it as an option.\n` +
      `For a file, start it with ./ instead. For other text, the menu needs -- before {${first.name}}.`,
  );
}

function checkCode(pieces: Piece[], {tool, runs}: Role, lookUp: LookUp): void {
  // A mark that the program itself uses may be a delimiter there, as in sed's s,a,b,
  const written = pieces.map(({text, name}) => (name ? '' : text)).join('');
  const marks = runs !== 'code' ? './,:@%+=-' : `.- ${[...'/,:@%+='].filter((m) => !written.includes(m)).join('')}`;
  for (const {name, text} of pieces) {
    if (!name || lookUp(name).authored) continue;
    if ([...text.replace(/[\w\xa1-\ud7ff]/g, '')].every((character) => marks.includes(character))) continue;
    throw new Refused(
      name,
      `${tool} reads the value of ${name} as part of a program, so it may hold only letters, digits and "_${marks}".\n` +
        'To allow any text, the menu has to pass it as an argument of its own.',
    );
  }
}
