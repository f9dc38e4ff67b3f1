import {completePath} from '../../files/complete.ts';
import {filterRows} from '../../search/literal.ts';
import {choiceValue, pathType} from '../../spec/field.ts';
import {expandHome} from '../../system/folders.ts';
import type {ValueRequest} from './request.ts';

export interface Suggestion {
  text: string;
  group: string;
  /** It is in the list already. */
  listed?: boolean;
}

export function suggestionsFor(
  {field, earlier = []}: ValueRequest,
  typed: string,
  values: readonly string[],
): Suggestion[] {
  if (field.type === 'secret') return [];
  const kind = pathType(field);
  const seen = new Set(values).add(typed);
  const section = (group: string, texts: readonly string[]) =>
    texts.filter((text) => !seen.has(text) && seen.add(text)).map((text) => ({text, group}));
  const matching = (texts: readonly string[]) =>
    filterRows(
      texts.map((text) => ({text, names: [text]})),
      typed,
    ).map(({text}) => text);
  return [
    ...section('Used before', matching(earlier)),
    ...section('Suggestions', matching(field.choices?.map(choiceValue) ?? [])),
    ...section('Files', kind ? completePath(typed, kind) : []),
  ];
}

/** What Tab completes to: the start that is shared by all the suggestions that begin with `typed`. */
export function commonStart(rows: readonly Suggestion[], typed: string): string {
  const [first = typed, ...others] = rows
    .filter(({listed, text}) => !listed && text.startsWith(typed))
    .map(({text}) => text);
  const characters = [...first];
  for (const other of others) while (!other.startsWith(characters.join(''))) characters.pop();
  return characters.join('');
}

/** No shell reads the command, so a `~` that is typed for a path is expanded here, where the preview shows it. */
export function typedValue({field, values}: ValueRequest, text: string): string {
  return pathType(field) && !values.includes(text) ? expandHome(text) : text;
}
