import {FileSearch} from '../../files/search.ts';
import type {Connection} from '../kit/screen.ts';
import type {Session} from '../kit/session.ts';
import {pickerScreen} from './picker.ts';
import {type PickerState, type PickRequest, pickerState, rowsOf, scopeKeyOf, scopeOf} from './state.ts';

/** Rows are ranked this many at a time, ahead of the focus. */
const RANKED_AHEAD = 100;

/** The request's values with the picked files added, or undefined where the user goes back. */
export async function pickFiles(session: Session, request: PickRequest): Promise<string[] | undefined> {
  let running: {search: FileSearch; scopeKey: string; filter?: string; limit?: number} | undefined;

  const connect = (change: (update: (state: PickerState) => PickerState) => void): Connection<PickerState> => ({
    follow(state) {
      const scopeKey = scopeKeyOf(request, state);
      if (running?.scopeKey !== scopeKey) {
        running?.search.close();
        const search = new FileSearch(
          scopeOf(request, state),
          (results) =>
            change((current) => {
              const next = {...current, results: {...results, scopeKey}};
              return {...next, focus: Math.max(0, Math.min(next.focus, rowsOf(request, next).length - 1))};
            }),
          request.disk,
        );
        running = {search, scopeKey};
      }
      const {filter} = state.location;
      const limit = (Math.ceil(state.focus / RANKED_AHEAD) + 1) * RANKED_AHEAD;
      if (running.filter === filter && (running.limit ?? 0) >= limit) return;
      running = {...running, filter, limit};
      running.search.setQuery(filter, limit);
    },
    close: () => running?.search.close(),
  });
  const screen = pickerScreen(request, () => running?.search.allMatches() ?? []);
  // A Ctrl-R that was handed on from an earlier screen would pick the first file unseen.
  session.cancelReplay();
  const picked = await session.show('picker', {...screen, connect}, pickerState(request));
  if (picked?.action === 'run') session.replay({name: 'ctrl-r'});
  return picked?.values;
}
