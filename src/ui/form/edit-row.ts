import {holdsBlank} from '../../command/blanks.ts';
import {allItems} from '../../command/draft.ts';
import {enterSubcommand} from '../../command/edit.ts';
import {currentLevel} from '../../command/scopes.ts';
import {repeatableOperand} from '../../command/slots.ts';
import {ownerOf} from '../../command/tokens.ts';
import {pathType} from '../../spec/field.ts';
import {editValues} from '../editors/edit-values.ts';
import type {Session} from '../kit/session.ts';
import {pickFiles} from '../picker/pick-files.ts';
import {chooseDelivery} from './choose-delivery.ts';
import {editField} from './edit-field.ts';
import {editFreeWords} from './edit-free-words.ts';
import {fieldValues} from './field-values.ts';
import {fillBlanks} from './fill-blanks.ts';
import type {FormHost} from './host.ts';
import {ownerOfRow} from './rows.ts';
import {type FormState, focusedOn, withInvocation} from './state.ts';

export async function editRow(session: Session, host: FormHost, state: FormState, typed?: string): Promise<FormState> {
  const row = state.matches[state.focus];
  const {invocation} = state;
  const blanks = blankItems(state, ownerOfRow(row));
  if (blanks.length > 0) return fillBlanks(session, host, state, blanks);
  if (row?.kind === 'option')
    return editField(session, host, state, row.option, (_, request) => editValues(session, request, typed));
  if (row?.kind === 'operand') return editField(session, host, state, row.operand, editValues);
  if (row?.kind === 'free') return editFreeWords(session, host, state);
  if (row?.kind === 'delivery') return chooseDelivery(session, host, state);
  if (row?.kind !== 'command') return state;
  const entered = {...invocation, draft: enterSubcommand(invocation.spec, invocation.draft, row.command)};
  return withInvocation({...state, entered: state.entered + 1}, await host.complete(entered));
}

/** For the focused operand if it takes files, else for the one that most likely does. */
export async function pickOperands(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {draft} = state.invocation;
  const {spec: current} = currentLevel(state.invocation);
  const row = state.matches[state.focus];
  const focusedBlanks = blankItems(state, ownerOfRow(row));
  if (focusedBlanks.length > 0) return fillBlanks(session, host, state, focusedBlanks, pickFiles);
  const paths = current.operands?.filter((operand) => pathType(operand)) ?? [];
  const operand =
    (row?.kind === 'operand' && pathType(row.operand) ? row.operand : undefined) ??
    paths.find(({repeat}) => repeat) ??
    paths.find((each) => fieldValues(each).read(draft).length === 0) ??
    paths[0] ??
    repeatableOperand(current) ??
    current.operands?.at(-1);
  const target = operand ?? (row?.kind === 'option' && row.option.value ? row.option : undefined);
  if (!target)
    return {
      ...state,
      notice: {text: 'This command takes no files. To pick one for a value, edit it and press ^F.', tone: 'warning'},
    };
  const focused = focusedOn(
    state,
    state.rows.find((each) => ownerOfRow(each) === target),
  );
  const blanks = blankItems(state, target);
  if (blanks.length > 0) return fillBlanks(session, host, focused, blanks, pickFiles);
  return editField(session, host, focused, target, pickFiles);
}

const blankItems = ({invocation}: FormState, owner: unknown) =>
  allItems(invocation.draft).filter((item) => owner && ownerOf(item) === owner && holdsBlank(item));
