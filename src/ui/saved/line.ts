import type {Dialect} from '../../shell/dialect.ts';
import {quoteLine} from '../../shell/quote.ts';
import type {SavedCommand} from '../../store/saved.ts';

export const savedLine = ({tool, args, tail}: SavedCommand, dialect: Dialect) =>
  quoteLine([tool, ...args, ...tail], dialect);

export const DELIVERY_NOTES = {
  each: 'once for each file',
  feed: 'files on stdin',
  feed0: 'files on stdin, NUL-ended',
  list: 'files as a list',
};

/** The line, and how its files are passed where the line alone would mislead. */
export function savedLabel(command: SavedCommand, dialect: Dialect): string {
  const line = savedLine(command, dialect);
  return command.delivery ? `${line} (${DELIVERY_NOTES[command.delivery]})` : line;
}
