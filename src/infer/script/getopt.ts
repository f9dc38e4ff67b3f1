import {attempt} from '../../system/error.ts';
import {type Notation, specFromOptstring} from '../optstring.ts';
import type {Finding} from './finding.ts';
import {type Command, commandsIn} from './nodes.ts';
import {parseScript} from './tree.ts';
import type {Variables} from './variables.ts';

const CALL =
  /(?:\$\(|`)\s*(?:[A-Z_]+=\w* +)?(?:command +)?"?(?:[\w/-]{0,60}(?:gnu-?)?getopt|\$\{?\w{0,20}getopt\w{0,20}\}?)"?\s/i;

/** What a call of getopt(1) inside `command` accepts. Its options are left out where its notation cannot be worked out. */
export function readGetopt(command: Command, variables: Variables): Finding | undefined {
  for (const {text, live} of command.words) {
    const call = live ? CALL.exec(text) : null;
    if (!call) continue;
    const rest = text.slice(call.index + call[0].length);
    const [inner] = commandsIn(parseScript(`getopt ${call[0].startsWith('`') ? rest.split('`')[0] : rest}`));
    const words = inner?.words.slice(1).map((word) => variables.expand(word.text)) ?? [];
    const notation = notationOf(words);
    if (notation.optstring === undefined) continue;
    const known = (part = '') => (/[$`]/.test(part) ? '' : part);
    const {optstring, longoptions, alternative} = notation;
    const spec = attempt(() =>
      specFromOptstring('', {optstring: known(optstring), longoptions: known(longoptions), alternative}),
    );
    const isWhole = spec && !/[$`]/.test(`${optstring}${longoptions}`);
    return {options: spec?.options ?? [], syntax: spec?.syntax ?? {}, prefixes: isWhole ? [] : ['-']};
  }
  return undefined;
}

function notationOf(words: string[]): Notation {
  const notation: Notation = {longoptions: ''};
  let at = 0;
  for (; words[at]?.startsWith('-') && words[at] !== '--'; at++) {
    const word = words[at] as string;
    const [, switches = '', letter, attached] =
      (word.startsWith('--') ? /^--(a?)(?:([lnos])[a-z]*(?:=(.*))?$)?/s : /^-([aqQuT]*)(?:([lnos])(.+)?)?/s).exec(
        word,
      ) ?? [];
    if (switches.includes('a')) notation.alternative = true;
    const value = letter && (attached ?? words[++at]);
    if (letter === 'o') notation.optstring = value;
    if (letter === 'l') notation.longoptions += `,${value ?? ''}`;
  }
  // Without -o, the first word after getopt's own options is the optstring.
  notation.optstring ??= words[words[at] === '--' ? at + 1 : at];
  return notation;
}
