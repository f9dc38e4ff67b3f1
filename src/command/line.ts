import type {Dialect} from '../shell/dialect.ts';
import {feedPrefix} from '../shell/feed.ts';
import {quoteWord} from '../shell/quote.ts';
import type {Feed} from './plan.ts';
import type {Token} from './tokens.ts';

/** How a command is written down. */
export interface Writing {
  dialect: Dialect;
  /** The rest of a line typed in a shell, around the command. */
  before?: string;
  after?: string;
  /** Hide secrets: for the screen. */
  masked?: boolean;
  ascii?: boolean;
}

export function lineOf(tokens: readonly Token[], feed: Feed | undefined, writing: Writing): string {
  const {after = ''} = writing;
  // In `ls>out`, a last word that is now `2` would become part of the redirection.
  const gap = /^[<>]/.test(after) && /^\d+$/.test(tokens.at(-1)?.text ?? '') ? ' ' : '';
  return linePrefix(feed, writing) + tokens.map((token) => writtenToken(token, writing)).join(' ') + gap + after;
}

/** What stands before the tool's name. A feed goes before `sudo` and the like, which belong to the command. */
export function linePrefix(feed: Feed | undefined, {dialect, before = ''}: Writing): string {
  if (!feed) return before;
  const [, earlier = '', own = ''] = /^(.*[;&|(\n]\s*)?(.*)$/s.exec(before) ?? [];
  return earlier + feedPrefix(feed.names, feed.ending, dialect) + own;
}

export function writtenToken(token: Token, {dialect, masked, ascii}: Writing): string {
  if (masked && token.masked !== undefined) return token.masked;
  return token.typed ?? quoteWord(token.text, dialect, {command: token.role === 'tool', ascii});
}
