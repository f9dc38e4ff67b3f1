import {holdsBlank} from '../../command/blanks.ts';
import {allItems} from '../../command/draft.ts';
import {enterSubcommand} from '../../command/edit.ts';
import {fileTarget} from '../../command/paths.ts';
import {ownerOf} from '../../command/tokens.ts';
import {editValues} from '../editors/edit-values.ts';
import {keyHint} from '../kit/keymap.ts';
import type {Session} from '../kit/session.ts';
import {pickFiles} from '../picker/pick-files.ts';
import {chooseDelivery} from './choose-delivery.ts';
import {editFreeWords, editLine} from './edit-as-text.ts';
import {editField} from './edit-field.ts';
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
  if (row?.kind === 'line') return editLine(session, host, state);
  if (row?.kind === 'delivery') return chooseDelivery(session, host, state);
  if (row?.kind !== 'command') return state;
  const entered = {...invocation, draft: enterSubcommand(invocation.spec, invocation.draft, row.command)};
  return withInvocation({...state, entered: state.entered + 1}, await host.complete(entered));
}

/** Opens the picker for a blank in the focused row, else for the field that files go to. `named`: it was searched for. */
export async function pickOperands(
  session: Session,
  host: FormHost,
  state: FormState,
  named: boolean,
): Promise<FormState> {
  const owner = ownerOfRow(state.matches[state.focus]);
  const focusedBlanks = blankItems(state, owner);
  if (focusedBlanks.length > 0) return fillBlanks(session, host, state, focusedBlanks, pickFiles);
  const target = fileTarget(state.invocation, typeof owner === 'object' ? owner : undefined, named);
  if (!target) {
    const text = `No row has room for a file. To pick one for a value, edit it and press ${keyHint('files')}.`;
    return {...state, notice: {text, tone: 'warning'}};
  }
  const row = state.rows.find((each) => ownerOfRow(each) === target);
  const focused = focusedOn(state, row);
  const blanks = blankItems(state, target);
  if (blanks.length > 0) return fillBlanks(session, host, focused, blanks, pickFiles);
  return editField(session, host, focused, target, pickFiles);
}

const blankItems = ({invocation}: FormState, owner: unknown) =>
  allItems(invocation.draft).filter((item) => owner && ownerOf(item) === owner && holdsBlank(item));
