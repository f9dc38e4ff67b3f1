import type {TypedAlias} from '../shell/aliases.ts';
import type {Invocation, Token, Word} from './draft.ts';
import type {Alias} from './line.ts';
import {tokensOf} from './tokens.ts';

/** For a command that has just been read. Undefined where its canonical form mixes the alias's words with others. */
export function aliasIn({tool, spec, draft}: Invocation, {words, ...alias}: TypedAlias): Alias | undefined {
  const own = new Set<Word | undefined>(words);
  const tokens = tokensOf(spec, draft);
  const fromAlias = tokens.filter((token) => own.has(sourceOf(token)));
  if (fromAlias.some((token, at) => token !== tokens[at])) return undefined;
  return {...alias, standsFor: [tool, ...fromAlias].map(({text}) => text)};
}

/** The flags of a bundle come from their option's first word. Its value may be a later one. */
function sourceOf({item, text, role}: Token): Word | undefined {
  const source = item?.source ?? [];
  return source.findLast((word) => word.text === text) ?? source.at(role === 'value' ? -1 : 0);
}
