import type {Invocation} from '../../command/draft.ts';
import type {ValueRequest} from '../editors/request.ts';
import {previewOf} from './command-preview.ts';
import type {FormHost} from './host.ts';

/** Remembers the last result, since a long list of values is drawn far more often than it changes. */
export function livePreview(
  host: FormHost,
  picked: unknown,
  invocationWith: (values: readonly string[]) => Invocation,
): ValueRequest['preview'] {
  let last: {values: readonly string[]; invocation: Invocation} | undefined;
  return (values, columns) => {
    if (last?.values.length !== values.length || last.values.some((value, index) => value !== values[index])) {
      last = {values, invocation: invocationWith(values)};
    }
    return previewOf(last.invocation, host.writing, columns, picked);
  };
}
