import type {Delivery} from '../../command/draft.ts';
import {currentLevel} from '../../command/scopes.ts';
import {choose} from '../chooser/choose.ts';
import type {Session} from '../kit/session.ts';
import {previewOf} from './command-preview.ts';
import type {FormHost} from './host.ts';
import {DELIVERIES} from './rows.ts';
import {type FormState, withInvocation} from './state.ts';

export async function chooseDelivery(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const {fileList} = currentLevel(invocation).spec;
  const entries = Object.entries(DELIVERIES)
    .filter(([name]) => name !== 'list' || fileList)
    .map(([name, {label, description}]) => {
      const value = {...invocation, delivery: name === 'arguments' ? undefined : (name as Delivery)};
      return {
        label,
        description,
        names: [label, name],
        value,
        preview: (columns: number) => previewOf(value, host.writing, columns),
      };
    });
  const focus = entries.findIndex(({value}) => value.delivery === invocation.delivery);
  const chosen = await choose(
    session,
    {title: 'How should the files be passed?', entries, verb: 'Choose'},
    {focus, notice: state.notice},
  );
  return chosen ? withInvocation({...state, notice: undefined}, chosen.value) : state;
}
