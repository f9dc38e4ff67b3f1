import type {Key} from '../../terminal/keys.ts';
import type {Size} from '../../terminal/terminal.ts';
import type {Binding} from './keymap.ts';
import type {Line} from './spans.ts';

/** A screen is a pure reducer and a view of its state. `Session.show` runs it until it is `done`. */
export interface Screen<State, Result> {
  update(state: State, key: Key, size: Size): State | Done<Result>;
  view(state: State, size: Size): Page;
  /** Whether a key must wait for work in the background. `waited` says that it already has. */
  holds?(state: State, key: Key, waited: boolean): boolean;
  /** Starts that work. */
  connect?(change: (update: (state: State) => State | Done<Result>) => void): Connection<State>;
}

export interface Connection<State> {
  /** Called with each new state. */
  follow?(state: State): void;
  close?(): void;
}

export class Done<Result> {
  readonly result: Result;

  constructor(result: Result) {
    this.result = result;
  }
}

export const done = <const Result>(result: Result) => new Done(result);

export interface Notice {
  text: string;
  tone?: 'error' | 'warning';
}

/** What every screen is made of, top to bottom. */
export interface Page {
  title: Line;
  /** At the right of the title. */
  aside?: string;
  /** Text above the list. */
  intro?: Line[];
  input?: Line;
  list: Listing;
  /** Help on the focused row. F1 shows what does not fit. */
  detail?: (most: number) => Line[];
  preview?: Preview;
  notice?: Notice;
  keys: readonly Binding[];
}

export interface Listing {
  count: number;
  /** The row to keep in view. */
  focus: number;
  /** Called only for rows in view. */
  row(index: number): Line;
  /** Where some rows are headings: the item on a row, counted as the arrow keys move. */
  itemAt?(index: number): number | undefined;
  /** Shown in place of rows. */
  empty?: string;
}

export interface Preview {
  label: string;
  /** Keys that act on the command, shown beside the label where they fit. */
  hints?: Line;
  lines(most: number): Line[];
}
