import type {TypedAlias} from '../shell/aliases.ts';
import type {Dialect} from '../shell/dialect.ts';
import {feedPrefix, quoteWord} from '../shell/quote.ts';
import {MASK} from '../spec/field.ts';
import {showBlanks} from './blanks.ts';
import type {Feed, Token} from './draft.ts';

/** A shell alias that can be written in place of the command's first tokens. */
export interface Alias extends Omit<TypedAlias, 'words'> {
  /** The text of those tokens. It differs from the alias's own words where they are not canonical, as `-la` is not. */
  standsFor: string[];
}

/** How a command is written down. */
export interface Writing {
  dialect: Dialect;
  /** The rest of a line typed in a shell, around the command. */
  before?: string;
  after?: string;
  alias?: Alias;
  /** Hide secrets: for the screen. */
  masked?: boolean;
  ascii?: boolean;
}

/** The alias that was typed takes the place of the tokens that it stands for, as long as the command starts with them. */
export function withAlias(tokens: readonly Token[], writing: Writing): {tokens: readonly Token[]; writing: Writing} {
  const {alias} = writing;
  if (!alias?.standsFor.every((text, at) => tokens[at]?.text === text)) return {tokens, writing};
  const {typed, before, after, standsFor} = alias;
  return {
    tokens: [{text: typed, typed, role: 'tool'}, ...tokens.slice(standsFor.length)],
    writing: {...writing, before, after},
  };
}

export function lineOf(run: readonly Token[], feed: Feed | undefined, chosen: Writing): string {
  const {tokens, writing} = withAlias(run, chosen);
  const {after = ''} = writing;
  // In `ls>out`, a last word that is now `2` would become part of the redirection.
  const gap = /^[<>]/.test(after) && /^\d+$/.test(tokens.at(-1)?.text ?? '') ? ' ' : '';
  return linePrefix(feed, writing) + tokens.map((token) => writtenToken(token, writing)).join(' ') + gap + after;
}

/** What stands before the tool's name. A feed goes before `sudo` and the like, which belong to the command. */
export function linePrefix(feed: Feed | undefined, {dialect, before = ''}: Writing): string {
  if (!feed) return before;
  const start = commandStart(before);
  return before.slice(0, start) + feedPrefix(feed.names, feed.ending, dialect) + before.slice(start);
}

const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"|\$\([^()]*\)|[<>]&|&>/gs;
const KEYWORDS = /^\s*(?:(?:if|then|elif|else|while|until|do|time|and|or|not|begin|[!{])\s+)*/;

/** After the last operator and the keywords that follow it. */
function commandStart(before: string): number {
  const bare = before.replace(QUOTED, (quoted) => '_'.repeat(quoted.length));
  const afterOperator = Math.max(...[...';&|(\n'].map((operator) => bare.lastIndexOf(operator))) + 1;
  return afterOperator + (KEYWORDS.exec(bare.slice(afterOperator))?.[0].length ?? 0);
}

export const writtenToken = (token: Token, writing: Writing): string => showBlanks(quotedToken(token, writing));

function quotedToken(token: Token, {dialect, masked, ascii}: Writing): string {
  if (masked && token.masked !== undefined) {
    // The mask alone is no reason for quotes.
    const rest = token.masked.replaceAll(MASK, 'x');
    return quoteWord(rest, dialect, {ascii}) === rest ? token.masked : quoteWord(token.masked, dialect, {ascii});
  }
  return token.typed ?? quoteWord(token.text, dialect, {command: token.role === 'tool', ascii});
}
