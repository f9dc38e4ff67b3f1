import type {Finder} from '../../search/finder.ts';
import type {Searchable} from '../../search/literal.ts';
import type {Key} from '../../terminal/keys.ts';
import {editInput, type Input} from '../kit/input.ts';
import type {Connection, Screen} from '../kit/screen.ts';

/** The part of a screen's state that is its searched list. */
export interface Searched<Row extends Searchable> {
  finder: Finder<Row>;
  query: Input | undefined;
  matches: readonly Row[];
  focus: number;
}

/** A test of a row may read a man page, which holds up keys. So it waits for a pause in the typing. */
const PAUSE_MS = 300;
/** How many rows below the focus are tested then. */
const ROWS_AHEAD = 20;

/**
 * Keeps a screen's finder working in the background. A key that acts on the rows waits until they are final, so that
 * typing ahead chooses what slow typing would. `matchesOf` gives a state's rows anew.
 */
export function liveSearch<Row extends Searchable, State extends Searched<Row>>(
  matchesOf: (state: State) => readonly Row[],
): Pick<Screen<State, never>, 'holds' | 'connect'> {
  let hurry: ((rows: number) => void) | undefined;
  return {
    holds(state, key) {
      const rows = rowsNeeded(state, key);
      const waits = rows > 0 && !state.finder.isFinal(state.query?.text ?? '', state.matches.slice(0, rows));
      if (waits) hurry?.(rows);
      return waits;
    },
    connect(change): Connection<State> {
      let state: State;
      let timer: NodeJS.Timeout | undefined;
      let isOpen = true;
      const advance = async (rows = state.focus + ROWS_AHEAD) => {
        clearTimeout(timer);
        await state.finder.advance(state.query?.text ? state.matches.slice(0, rows) : []);
        if (isOpen) change((before) => refreshed(before, matchesOf(before)));
      };
      hurry = advance;
      return {
        follow(next) {
          const isTyping = next.query?.text !== state?.query?.text;
          state = next;
          clearTimeout(timer);
          const {finder, query, matches, focus} = state;
          // Even the shortest wait lets the frame be drawn first.
          if (!finder.isLoaded) timer = setTimeout(() => setImmediate(() => isOpen && advance()));
          else if (!finder.isFinal(query?.text ?? '', matches.slice(0, focus + ROWS_AHEAD)))
            timer = setTimeout(advance, isTyping ? PAUSE_MS : 0);
        },
        close() {
          isOpen = false;
          clearTimeout(timer);
        },
      };
    },
  };
}

/** How many rows from the top decide what a key does. */
function rowsNeeded<Row extends Searchable>({query, matches, focus}: Searched<Row>, key: Key): number {
  if (!query || key.name === 'escape' || editInput(query, key).text !== query.text) return 0;
  // An exact name stays first whatever else is found.
  if (key.name === 'enter' && focus === 0 && matches[0]?.names.includes(query.text.trim())) return 0;
  return focus + (key.name === 'enter' ? 1 : key.name === 'down' ? 2 : ROWS_AHEAD);
}

/** A focus that the user has moved stays on its row. */
function refreshed<Row extends Searchable, State extends Searched<Row>>(state: State, matches: readonly Row[]): State {
  const focused = state.focus > 0 ? matches.indexOf(state.matches[state.focus] as Row) : 0;
  return {...state, matches, focus: focused >= 0 ? focused : Math.max(0, Math.min(state.focus, matches.length - 1))};
}
