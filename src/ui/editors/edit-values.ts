import {startsWithDash} from '../../command/flag-table.ts';
import {asRelativePath} from '../../command/guard-operands.ts';
import type {Dialect} from '../../shell/dialect.ts';
import {quoteWord} from '../../shell/quote.ts';
import {pathType} from '../../spec/field.ts';
import type {Field} from '../../spec/model.ts';
import type {Session} from '../kit/session.ts';
import {pickFiles} from '../picker/pick-files.ts';
import {choicesEditor, choicesState} from './choices.ts';
import {resolvePattern} from './glob-offer.ts';
import type {ValueRequest} from './request.ts';
import {textEditor} from './text.ts';
import {lineValue, retyped, type TextState, textState, withLine, withValues} from './text-state.ts';

/** Opens the editor that fits the value. Undefined where the user abandons it. `typed` starts its line. */
export async function editValues(
  session: Session,
  request: ValueRequest,
  typed?: string,
): Promise<readonly string[] | undefined> {
  if (!isChoice(request.field)) {
    const state = request.many
      ? textState(request, request.values, typed)
      : textState(request, [], typed ?? request.values[0]);
    return editText(session, request, state);
  }
  const result = await session.show('choices', choicesEditor(request), choicesState(request, typed));
  if (result?.action === 'run') session.replay({name: 'ctrl-r'});
  return result?.values;
}

/**
 * In a list of choices Enter takes the best match, which would turn the pid 12 into 123. So where typing is the rule
 * and the choices are only a help, they are shown as suggestions below a line of text.
 */
function isChoice({choices = [], choicesFrom, list = [], open, inferred, type = 'text'}: Field): boolean {
  const isMostlyTyped = list.length > 0 || ((open || inferred) && type !== 'text');
  return (choices.length > 0 || choicesFrom !== undefined) && !isMostlyTyped;
}

async function editText(session: Session, request: ValueRequest, initial: TextState): Promise<string[] | undefined> {
  for (let state = initial; ; ) {
    const result = await session.show('text', textEditor(request), state);
    if (!result) return undefined;
    state = result.state;
    const value = lineValue(request, state);
    const listWith = (added: readonly string[]) => withLine(result.state, added);
    if (result.action === 'pick' && request.wordsIn) {
      state = await withPickedWords(session, request, state, request.wordsIn);
      continue;
    }
    if (result.action === 'pick') {
      const field = pathType(request.field) ? request.field : {type: 'path' as const, misreads: request.field.misreads};
      const picked = await pickFiles(session, {...request, field, values: state.values});
      if (picked) return picked;
      continue;
    }
    const added = value === undefined ? [] : await resolvePattern(session, request, value, listWith);
    if (!added) continue;
    if (result.action === 'run') session.replay({name: 'ctrl-r'});
    if (result.action !== 'add') return listWith(added);
    state = withValues(request, state, listWith(added));
  }
}

/** With the picked names at the cursor, as words of their own. */
async function withPickedWords(session: Session, request: ValueRequest, state: TextState, dialect: Dialect) {
  const {title, base, folder} = request;
  const field = {type: 'path'} as const;
  const picked = await pickFiles(session, {
    title,
    base,
    folder,
    label: 'files',
    help: '',
    field,
    values: [],
    many: true,
  });
  if (!picked?.length) return state;
  const {text, cursor} = state.input;
  const words = picked.map((path) => quoteWord(startsWithDash(path) ? asRelativePath(path) : path, dialect));
  const before = text.slice(0, cursor).replace(/\S$/, '$& ') + words.join(' ');
  const input = {text: before + text.slice(cursor).replace(/^\S/, ' $&'), cursor: before.length};
  return {...retyped(request, state, input.text), input};
}
