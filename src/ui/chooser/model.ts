import type {Finder, Sources} from '../../search/finder.ts';
import type {Searchable} from '../../search/literal.ts';
import type {Input} from '../kit/input.ts';
import type {Binding} from '../kit/keymap.ts';
import type {Notice, Preview} from '../kit/screen.ts';

export interface Entry<Value> extends Searchable {
  value: Value;
  label: string;
  /** Shown beside the label in place of the description, and not searched. */
  note?: string;
  /** At the right edge: when it was run, or where it came from. */
  aside?: string;
  group?: string;
  /** Chooses it with one press, in a list with `hotkeys`. */
  key?: string;
  /** Why it cannot be chosen. */
  unavailable?: string;
  help?: string;
  preview?: (columns: number) => Preview;
}

/** A list to choose one row from. */
export interface Choosing<Value, Action extends string> {
  title: string;
  aside?: string;
  intro?: string;
  entries: readonly Entry<Value>[];
  /** With `keys`, typing chooses and `/` starts a search; with `keys only` there is no search. */
  hotkeys?: 'keys' | 'keys only';
  /** What Enter does, for the footer. */
  verb: string | ((value: Value | undefined) => string);
  /** What Esc does, for the footer. */
  escape?: string;
  /** Keys that choose the focused row for another purpose. */
  actions?: (value: Value) => Binding<Action>[];
  /** Keys that choose a value which has no row. */
  unlisted?: (Binding & {value: Value})[];
  empty?: string;
  /** On the empty search line. */
  placeholder?: string;
  /** What a search finds, where that is more than the entries. */
  sources?: Sources<Entry<Value>>;
}

export interface ChooserState<Value> {
  finder: Finder<Entry<Value>>;
  /** Undefined while keys are hotkeys. */
  query: Input | undefined;
  matches: readonly Entry<Value>[];
  focus: number;
  notice?: Notice;
}

/** Where a list was left, to come back to. */
export type Place = Partial<Pick<ChooserState<unknown>, 'query' | 'focus' | 'notice'>>;

export interface Chosen<Value, Action extends string> {
  action: Action | 'choose';
  value: Value;
  place: Place;
}
