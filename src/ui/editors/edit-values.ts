import {pathType} from '../../spec/field.ts';
import type {Choice} from '../../spec/model.ts';
import {isFault, reasonOf} from '../../system/error.ts';
import type {Session} from '../kit/session.ts';
import {pickFiles} from '../picker/pick-files.ts';
import {choicesEditor} from './choices.ts';
import {resolvePattern} from './glob-offer.ts';
import {listChoices} from './listed-choices.ts';
import type {ValueRequest} from './request.ts';
import {lineValue, type TextState, textEditor, textState, withLine} from './text.ts';

/** Opens the editor that fits the value. Undefined where the user abandons it. `typed` starts its line. */
export async function editValues(
  session: Session,
  request: ValueRequest,
  typed?: string,
): Promise<readonly string[] | undefined> {
  const {field} = request;
  let choices: Choice[] = field.choices ?? [];
  let error: string | undefined;
  try {
    if (field.choicesFrom) choices = [...choices, ...(await session.during(listChoices(field.choicesFrom)))];
  } catch (failure) {
    if (!isFault(failure)) throw failure;
    error = reasonOf(failure);
  }
  const mostlyFreeText = (field.open || field.inferred) && (field.type ?? 'text') !== 'text';
  if (choices.length > 0 && !mostlyFreeText && !error) {
    const {screen, state} = choicesEditor(request, choices, typed);
    return session.show('choices', screen, state);
  }
  const state = request.many
    ? textState(request, request.values, typed)
    : textState(request, [], typed ?? request.values[0]);
  return editText(session, request, {...state, error});
}

async function editText(session: Session, request: ValueRequest, initial: TextState): Promise<string[] | undefined> {
  for (let state = initial; ; ) {
    const result = await session.show('text', textEditor(request), state);
    if (!result) return undefined;
    state = result.state;
    const value = lineValue(request, state);
    const listWith = (added: readonly string[]) => withLine(result.state, added);
    if (result.action === 'pick') {
      const field = pathType(request.field) ? request.field : {type: 'path' as const};
      const picked = await pickFiles(session, {...request, field, values: state.values});
      if (picked) return picked;
      continue;
    }
    const added = value === undefined ? [] : await resolvePattern(session, request, value, listWith);
    if (!added) continue;
    if (result.action === 'run') session.replay({name: 'ctrl-r'});
    if (result.action !== 'add') return listWith(added);
    state = textState(request, listWith(added));
  }
}
