import {completePath} from '../../files/complete.ts';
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
    texts.filter((text) => text.startsWith(typed) && !seen.has(text) && seen.add(text)).map((text) => ({text, group}));
  return [
    ...section('Used before', earlier),
    ...section('Suggestions', field.choices?.map(choiceValue) ?? []),
    ...section('Files', kind ? completePath(typed, kind) : []),
  ];
}

/** As much as all the suggestions share. */
export function commonStart(rows: readonly Suggestion[], typed: string): string {
  const [first = typed, ...others] = rows.filter(({listed}) => !listed).map(({text}) => text);
  const characters = [...first];
  for (const other of others) while (!other.startsWith(characters.join(''))) characters.pop();
  return characters.join('');
}

/** No shell reads the command, so a `~` that is typed for a path is expanded here, where the preview shows it. */
export function typedValue({field, values}: ValueRequest, text: string): string {
  return pathType(field) && !values.includes(text) ? expandHome(text) : text;
}
