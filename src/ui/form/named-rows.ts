// The rows of a form that stand for a whole command: a recipe, a preset or an earlier run.

import type {NamedCommand} from '../../catalogue/model.ts';
import {searchableOf} from '../../catalogue/searchable.ts';
import {onceFor} from '../../system/once-for.ts';
import type {Row} from './rows.ts';

/** One command always gives the same row, so that it is found once even where the form lists it too. */
export const namedRow = onceFor(
  (named: NamedCommand): Row => ({...searchableOf(named), kind: 'named', named, group: 'Recipes'}),
);
