import {type TextStyle, textOf, wordsOfText} from '../../command/as-text.ts';
import {setFreeWords} from '../../command/edit.ts';
import {commandName, mainScope} from '../../command/scopes.ts';
import {markSecrets} from '../../command/secrets.ts';
import {ownTokens} from '../../command/tokens.ts';
import {attempt, reasonOf} from '../../system/error.ts';
import {editValues} from '../editors/edit-values.ts';
import type {Session} from '../kit/session.ts';
import type {FormHost} from './host.ts';
import {livePreview} from './live-preview.ts';
import {type FormState, withDraft} from './state.ts';

export async function editFreeWords(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const {spec, draft} = invocation;
  const keepsExpansions = host.purpose === 'prompt';
  const style: TextStyle = {dialect: keepsExpansions ? host.writing.dialect : 'bash', keepsExpansions};
  const main = mainScope(spec, draft);
  const present = ownTokens(main.spec, main.draft).filter(({role}) => role === 'free');
  const draftWith = ([line = '']: readonly string[]) => {
    const edited = attempt(() => wordsOfText(line, present, style));
    return markSecrets(setFreeWords(spec, draft, edited?.words ?? [{text: line}]), edited?.masks ?? new Map());
  };
  const values = await editValues(session, {
    title: `${commandName(invocation)}  Free words`,
    label: 'Words',
    help: `Words that the form does not list. Spaces separate them, and quotes keep one together${keepsExpansions ? '' : '; nothing is expanded'}.`,
    field: {},
    optional: true,
    values: [textOf(present, style)],
    check(line) {
      try {
        return void wordsOfText(line, present, style);
      } catch (error) {
        return reasonOf(error);
      }
    },
    preview: livePreview(host, 'free', (lines) => ({...invocation, draft: draftWith(lines)})),
  });
  return values ? withDraft(state, draftWith(values)) : state;
}
