import {type HistoryEntry, recordRun} from '../store/history.ts';
import {reasonOf, UserError} from '../system/error.ts';
import {workingFolder} from '../system/folders.ts';
import {warn} from '../system/output.ts';
import type {Outcome} from './outcome.ts';

type Subject<Entry = HistoryEntry> = Entry extends unknown ? Omit<Entry, 'time' | 'folder' | 'status'> : never;

/** Does `action` and puts it in the history, even if it could not start. A history that cannot be written only warns. */
export async function recorded(subject: Subject, action: () => Promise<Outcome>): Promise<Outcome> {
  const started = {time: Date.now(), folder: workingFolder()};
  let status: number | undefined;
  try {
    const outcome = await action();
    status = outcome.printed ? undefined : outcome.status;
    return outcome;
  } catch (error) {
    status = error instanceof UserError ? error.status : undefined;
    throw error;
  } finally {
    await recordRun({...subject, ...started, status}).catch((error) => warn(reasonOf(error)));
  }
}
