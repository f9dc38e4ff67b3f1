import type {Found, Results, Scope} from '../../files/search.ts';
import {pathType} from '../../spec/field.ts';
import {pathFrom} from '../../system/which.ts';
import {asFileNames, type ValueRequest} from '../editors/request.ts';
import {type Input, inputOf} from '../kit/input.ts';
import {type Location, locate} from './location.ts';

export interface PickRequest extends ValueRequest {
  newestFirst?: boolean;
}

export interface PickerState {
  input: Input;
  location: Location;
  hidden: boolean;
  ignored: boolean;
  /** The value's extensions are set aside. */
  anyExtension: boolean;
  /** The latest, which may be for an earlier filter or scope. */
  results?: Results & {scopeKey: string};
  focus: number;
  marks: readonly string[];
}

export function pickerState(request: PickRequest): PickerState {
  const toggles = {hidden: false, ignored: false, anyExtension: false};
  return {input: inputOf(), location: locate('', request), ...toggles, focus: 0, marks: []};
}

export function scopeOf(
  {field, newestFirst, base}: PickRequest,
  {location, hidden, ignored, anyExtension}: PickerState,
): Scope {
  return {
    folder: pathFrom(base, location.prefix) || '.',
    // Whoever types a leading dot is looking for a dot file.
    hidden: hidden || /^\.[^.]/.test(location.filter),
    ignored,
    kind: pathType(field) ?? 'path',
    extensions: anyExtension ? undefined : field.extensions,
    newestFirst,
  };
}

export const scopeKeyOf = (request: PickRequest, state: PickerState) => JSON.stringify(scopeOf(request, state));

export function isFresh(request: PickRequest, state: PickerState): boolean {
  const {results, location} = state;
  return results?.scopeKey === scopeKeyOf(request, state) && results.query === location.filter;
}

/** The folder being looked at, where a folder is a possible answer. */
export const HERE: Found = {path: '', isFolder: true};

export function rowsOf(request: PickRequest, state: PickerState): readonly Found[] {
  const {results, location} = state;
  const {type} = request.field;
  const found = results?.scopeKey === scopeKeyOf(request, state) ? results.top : [];
  const offersHere =
    location.filter === '.'
      ? type !== 'file'
      : !location.filter && (type === 'directory' || (type === 'path' && location.typedFolder));
  return offersHere ? [HERE, ...found] : found;
}

export function pathOf({location}: PickerState, found: Found): string {
  return found === HERE ? location.prefix.replace(/(.)\/$/, '$1') || '.' : location.prefix + found.path;
}

/** Folders are listed for browsing even where only files can be picked. */
export const isPickable = ({field}: PickRequest, {isFolder}: Found) => !isFolder || field.type !== 'file';

/** The values as they would be if the picker were accepted now. */
export function answerOf(request: PickRequest, state: PickerState): string[] {
  const focused = rowsOf(request, state)[state.focus];
  const paths =
    state.marks.length > 0 ? state.marks : focused && isPickable(request, focused) ? [pathOf(state, focused)] : [];
  const picked = asFileNames(request.field, paths);
  if (!request.many) return [...(picked.length > 0 ? picked : request.values)];
  const present = new Set(request.values);
  return [...request.values, ...picked.filter((path) => !present.has(path))];
}
