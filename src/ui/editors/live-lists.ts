import type {Choice} from '../../spec/model.ts';
import {reasonOf} from '../../system/error.ts';
import type {LiveList} from '../../values/live.ts';
import type {Connection, Notice} from '../kit/screen.ts';
import type {ValueRequest} from './request.ts';

/** A live list as an editor has it. With neither `choices` nor `error`, it is still being read. */
export interface ListState {
  title: string;
  choices?: readonly Choice[];
  error?: string;
}

export const unreadLists = ({live = []}: ValueRequest): ListState[] => live.map(({title}) => ({title}));

export const isReading = (lists: readonly ListState[]) => lists.some(({choices, error}) => !choices && !error);

/** Reads the lists while an editor is open, and gives each one to `arrive`. Closing cancels those that are left. */
export function readLists(
  live: readonly LiveList[] = [],
  arrive: (index: number, list: ListState) => void,
): Required<Pick<Connection<unknown>, 'close'>> {
  const reading = new AbortController();
  for (const [index, {title, load}] of live.entries()) {
    load(reading.signal).then(
      (choices) => arrive(index, {title, choices}),
      (error) => arrive(index, {title, error: reasonOf(error)}),
    );
  }
  return {close: () => reading.abort()};
}

export function listsNotice(lists: readonly ListState[]): Notice | undefined {
  const error = lists.find((list) => list.error)?.error;
  return error ? {text: `Type a value, as none could be listed: ${error}`, tone: 'warning'} : undefined;
}

export const READING = 'Looking for values...';
