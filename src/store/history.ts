import type {Recipe} from '../spec/model.ts';
import {stateFolder} from '../system/folders.ts';
import {appendToLog, readLog} from './log.ts';
import {below, changing} from './record.ts';
import {isFields, isSavedCommand, isWords, type SavedCommand} from './saved.ts';
import {keepsHistory} from './settings.ts';

export type HistoryEntry = {time: number; folder?: string; status?: number} & ({command: SavedCommand} | ShortcutRun);

export interface ShortcutRun {
  shortcut: string;
  menuFile?: string;
  /** Where it is a recipe's pipeline and in no menu: that recipe. */
  recipe?: Recipe;
  answers: Record<string, string[]>;
  tail: string[];
  line: string;
}

/** Does nothing where history is switched off. */
export async function recordRun(entry: HistoryEntry): Promise<void> {
  if (!(await keepsHistory())) return;
  changing('record this run', historyFolder(), (folder) => appendToLog(folder, entry, isEntry));
}

/** Newest first. With `most`, only that many are read, which is quicker. */
export function readHistory(most = Infinity): HistoryEntry[] {
  const folder = historyFolder();
  return (folder ? readLog(folder, isEntry, most) : []).sort((a, b) => b.time - a.time);
}

const historyFolder = () => below(stateFolder(), 'history');

function isEntry(data: unknown): data is HistoryEntry {
  if (!isFields(data) || typeof data.time !== 'number') return false;
  if (typeof (data.folder ?? '') !== 'string' || typeof (data.status ?? 0) !== 'number') return false;
  if ('command' in data) return isSavedCommand(data.command);
  return (
    isWords([data.shortcut, data.line, data.menuFile ?? '']) &&
    (data.recipe === undefined || (isFields(data.recipe) && isWords([data.recipe.name, data.recipe.shell]))) &&
    isWords(data.tail) &&
    isFields(data.answers) &&
    Object.values(data.answers).every(isWords)
  );
}
