import {readFileSync} from 'node:fs';
import {wrapperLength} from '../command/by-facts.ts';
import type {Word} from '../command/draft.ts';
import {commandBehindAliases, parseAliases} from '../shell/aliases.ts';
import {factsOf} from '../spec/facts.ts';
import {UserError} from '../system/error.ts';
import {tell} from '../system/output.ts';
import {decodeBytes} from '../text/bytes.ts';
import type {Context} from './context.ts';

/** The words of `--line`. The rest of the line is kept in the context, to be written back around them. */
export function wordsOfLine(context: Context, line: string): Word[] {
  const {cursor} = context.flags;
  if (cursor !== undefined && !/^\d+$/.test(cursor))
    throw new UserError(`--cursor: expected a whole number, found "${cursor}".`);
  const {before, words, after, needsShell, alias} = commandBehindAliases(
    line,
    parseAliases(context.flags.aliases ? decodeBytes(readFileSync(0)) : ''),
    context.writing.dialect,
    (program, args) => wrapperLength(factsOf(program), args),
    cursor === undefined ? undefined : Number(cursor),
  );
  context.writing = {...context.writing, before, after};
  context.typedAlias = alias;
  if (needsShell && !(context.printing || context.inspecting)) {
    context.printing = true;
    context.whenScreenIsFree(() => tell('optui: this line needs a shell, so it is printed and not run.'));
  }
  return words;
}
