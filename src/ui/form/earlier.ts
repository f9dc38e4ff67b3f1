import {basename} from 'node:path';
import type {Draft, Invocation} from '../../command/draft.ts';
import {parseWords} from '../../command/parse.ts';
import {MASK} from '../../spec/field.ts';
import {type HistoryEntry, readHistory} from '../../store/history.ts';
import type {SavedCommand} from '../../store/saved.ts';

const RUNS_SEARCHED = 50;
const MOST_VALUES = 8;

export const isSameTool = ({tool}: Invocation, saved: SavedCommand) => basename(saved.tool) === basename(tool.text);

/** Newest first. */
export function earlierRuns(invocation: Invocation): (HistoryEntry & {command: SavedCommand})[] {
  return readHistory()
    .filter((entry) => 'command' in entry)
    .filter(({command}) => isSameTool(invocation, command));
}

/** What a field held in earlier runs of the tool, newest first. */
export function earlierValues(invocation: Invocation, read: (draft: Draft) => string[]): string[] {
  const runs = earlierRuns(invocation).slice(0, RUNS_SEARCHED);
  const values = runs.flatMap(({command}) => read(parseWords(invocation.spec, command.args)));
  return [...new Set(values)].filter((value) => value && !value.includes(MASK)).slice(0, MOST_VALUES);
}
