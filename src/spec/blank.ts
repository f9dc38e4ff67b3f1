import {KINDS, VALUE_TYPES} from './kinds/all.ts';
import type {ListName} from './kinds/kind.ts';
import type {Field} from './model.ts';

/** Blanks for text that the machine has a list of. */
const LISTED = new Map<string, ListName>([
  ['branch', 'branches'],
  ['commit', 'commits'],
  ['group', 'groups'],
  ['interface', 'interfaces'],
  ['mount', 'mounts'],
  ['process', 'process-names'],
  ['remote', 'remotes'],
  ['signal', 'signals'],
  ['tag', 'tags'],
  ['unit', 'units'],
  ['user', 'users'],
]);

export type BlankField = Pick<Field, 'type' | 'output' | 'list'> & {repeat?: boolean};

/**
 * What a blank's name says about its value. The last word gives the kind, and the plural of a path's word means
 * several. A first word `new` or `output` marks something that does not exist yet.
 */
export function blankField(name: string): BlankField {
  const words = wordsOfName(name);
  const [first, last = ''] = [words[0], words.at(-1)];
  const list = LISTED.get(last);
  if (list) return first === 'new' ? {} : {list: [list]};
  const singular = typeNamed(last.replace(/ies$/, 'y').replace(/s$/, ''));
  const type = typeNamed(last) ?? (singular && KINDS[singular].path && singular);
  if (!type) return {};
  const isOutput = KINDS[type].path && (first === 'new' || first === 'output');
  return {type, ...(isOutput && {output: true}), ...(!typeNamed(last) && {repeat: true})};
}

/** In lower case and without numbers, so that `FILE2` is a file. */
export const wordsOfName = (name: string): string[] => name.toLowerCase().match(/\p{L}+/gu) ?? [];

const typeNamed = (word: string) => VALUE_TYPES.find((type) => KINDS[type].blankWords?.includes(word));
