import {changeItems, type Invocation} from '../../command/draft.ts';
import {hasSecretType} from '../../command/masking.ts';
import {isError, type Machine} from '../../command/rules/problem.ts';
import {holdsMask, maskedItems, secretName} from '../../command/secrets.ts';
import {ownerOf} from '../../command/tokens.ts';
import {listed} from '../../text/suggest.ts';
import {type FormState, focusedOn, formState, rowOfProblem} from './state.ts';

/** The form for a recipe or a stored command, with the focus on the first thing to fill in. */
export function prefilledState(opened: Invocation, machine: Machine): FormState {
  const masked = maskedItems(opened.draft);
  // Where the spec does not know of the secret, its mask stays, so that the next value is a secret too.
  const draft = changeItems(opened.draft, (item) => (holdsMask(item) && hasSecretType(item) ? [] : item));
  const state = formState({...opened, draft}, machine);
  if (!masked[0]) return focusedOnTodo(state);
  const text = `Secrets are not stored. Fill in ${listed([...new Set(masked.map(secretName))], 'and')} again.`;
  const row = rowOfProblem(state, {owner: ownerOf(masked[0]), severity: 'error', message: text});
  return {...focusedOn(state, row), notice: {text, tone: 'warning'}};
}

/** On the first blank, else on the first other error. With neither, the focus stays. */
export function focusedOnTodo(state: FormState): FormState {
  const todo = state.problems.find(isError);
  return focusedOn(state, (todo && rowOfProblem(state, todo)) ?? state.matches[state.focus]);
}
