import type {Dialect} from '../shell/dialect.ts';
import {splitWords} from '../shell/split.ts';
import {MASK} from '../spec/field.ts';
import {UserError} from '../system/error.ts';
import {groupBy} from '../system/group-by.ts';
import type {Invocation, Token, Word} from './draft.ts';
import {writtenToken} from './line.ts';
import {markSecrets} from './secrets.ts';
import {tokensOf} from './tokens.ts';

// Words that the user edits as one line of text, quoted as in a shell and with their secrets masked.

export interface TextStyle {
  dialect: Dialect;
  /** The line goes back to a shell's prompt, so a new word may be left for that shell to expand. */
  keepsExpansions?: boolean;
}

export interface EditedWords {
  words: Word[];
  /** For `markSecrets`. */
  masks: Map<string, string>;
}

export const textOf = (tokens: readonly Token[], {dialect}: TextStyle) =>
  tokens.map((token) => writtenToken(token, {dialect, masked: true})).join(' ');

/** Reads `text`, an edit of `textOf(tokens)`. A word that was left alone is the same word again, secret included. */
export function wordsOfText(text: string, tokens: readonly Token[], style: TextStyle): EditedWords {
  const unchanged = groupBy(tokens, (token) => textOf([token], style));
  const hadSecret = tokens.some(({masked}) => masked !== undefined);
  const masks = new Map<string, string>();
  const words = splitWords(text, style.dialect).map((word): Word => {
    const token = unchanged.get(word.typed)?.shift();
    // A changed word that still has a mask lacks its secret, and the rules ask for it.
    const masked = token ? token.masked : hadSecret && word.text.includes(MASK) ? word.text : undefined;
    if (masked !== undefined) masks.set((token ?? word).text, masked);
    if (token) return {text: token.text, typed: token.typed, live: token.live};
    return style.keepsExpansions ? word : {text: word.text};
  });
  return {words, masks};
}

/** The tool and all its words. The tail is not edited. */
const lineTokens = ({tool, spec, draft}: Invocation): Token[] => [{...tool, role: 'tool'}, ...tokensOf(spec, draft)];

export const lineAsText = (invocation: Invocation, style: TextStyle) => textOf(lineTokens(invocation), style);

/** The arguments in an edit of `lineAsText`. Throws a UserError for an open quote or another tool. */
export function argumentsOfText(invocation: Invocation, text: string, style: TextStyle): EditedWords {
  const {words, masks} = wordsOfText(text, lineTokens(invocation), style);
  const tool = invocation.tool.text;
  if (words[0]?.text !== tool) throw new UserError(`this is the form for ${tool}, so the line has to start with it.`);
  return {words: words.slice(1), masks};
}

/** The invocation for an edited line. `parse` reads words with the specs that they need. */
export async function withLineFromText(
  invocation: Invocation,
  text: string,
  style: TextStyle,
  parse: (invocation: Invocation, words: readonly Word[]) => Promise<Invocation>,
): Promise<Invocation> {
  const {words, masks} = argumentsOfText(invocation, text, style);
  const parsed = await parse(invocation, words);
  return {...parsed, draft: markSecrets(parsed.draft, masks)};
}
