import {completePath} from '../../files/complete.ts';
import {filterRows} from '../../search/literal.ts';
import {choiceValue, kindOf, pathType} from '../../spec/field.ts';
import type {Choice} from '../../spec/model.ts';
import {expandHome} from '../../system/folders.ts';
import {onceFor} from '../../system/once-for.ts';
import type {ListState} from './live-lists.ts';
import {asFileNames, type ValueRequest} from './request.ts';

export interface Suggestion {
  text: string;
  group: string;
  description?: string;
  /** It is in the list already. */
  listed?: boolean;
}

/** More rows of one list than anyone scrolls through. Typing finds the rest. */
const MOST_ROWS = 5000;

export function suggestionsFor(
  {field, earlier = [], live, base, disk}: ValueRequest,
  typed: string,
  values: readonly string[],
  lists: readonly ListState[],
): Suggestion[] {
  if (field.type === 'secret') return [];
  const kind = pathType(field);
  const seen = new Set(values).add(typed);
  const section = (group: string, rows: readonly Omit<Suggestion, 'group'>[]): Suggestion[] =>
    rows.slice(0, MOST_ROWS).flatMap(({text, description}) => {
      // The row of what was typed stays if it has something to say, such as which process a pid is.
      const isNew = !seen.has(text) || (text === typed && description && !values.includes(text));
      seen.add(text);
      return isNew ? [{text, group, description}] : [];
    });
  // Descriptions are searched too, so that "nginx" finds its pid.
  const matching = (choices: readonly Choice[]) => filterRows(searchable(choices), typed);
  const paths = kind ? asFileNames(field, completePath(typed, kind, base, disk).slice(0, MOST_ROWS)) : [];
  return [
    ...section('Used before', matching(earlier)),
    ...section('Suggestions', matching(field.choices ?? kindOf(field).suggestions?.() ?? [])),
    ...lists.flatMap(({title, choices = []}, index) =>
      section(title, afterPrefix(choices, typed, live?.[index]?.prefix)),
    ),
    ...section(
      'Files',
      paths.map((text) => ({text})),
    ),
  ];
}

/** The matches for the last part of `ada@we` or `main..to`, each with the part before it. */
function afterPrefix(choices: readonly Choice[], typed: string, pattern?: RegExp) {
  const [prefix = ''] = pattern?.exec(typed) ?? [];
  const rows = filterRows(searchable(choices), typed.slice(prefix.length));
  return prefix ? rows.map((row) => ({...row, text: prefix + row.text})) : rows;
}

const searchable = onceFor((choices: readonly Choice[]) =>
  choices.map((choice) => {
    const text = choiceValue(choice);
    return {text, names: [text], description: typeof choice === 'string' ? undefined : choice.description};
  }),
);

/** What Tab makes of `typed`: as much as the suggestions that start with it share, or else the only other one. */
export function completion(rows: readonly Suggestion[], typed: string): string {
  const offered = rows.filter(({listed}) => !listed).map(({text}) => text);
  const [first, ...others] = offered.filter((text) => text.startsWith(typed));
  if (first === undefined) return (offered.length === 1 && offered[0]) || typed;
  const characters = [...first];
  for (const other of others) while (!other.startsWith(characters.join(''))) characters.pop();
  return characters.join('');
}

/** No shell reads the command, so a `~` that is typed for a path is expanded here, where the preview shows it. */
export function typedValue({field, values, disk}: ValueRequest, text: string): string {
  return pathType(field) && text.startsWith('~') && !values.includes(text) ? expandHome(text, disk?.home()) : text;
}
