import {
  argumentsOfText,
  lineAsText,
  type TextStyle,
  textOf,
  withLineFromText,
  wordsOfText,
} from '../../command/as-text.ts';
import {setFreeWords} from '../../command/edit.ts';
import {parseWords} from '../../command/parse.ts';
import {commandName, mainScope} from '../../command/scopes.ts';
import {markSecrets} from '../../command/secrets.ts';
import {ownTokens} from '../../command/tokens.ts';
import {attempt} from '../../system/error.ts';
import {editValues} from '../editors/edit-values.ts';
import type {Session} from '../kit/session.ts';
import {faultOf} from './field-values.ts';
import type {FormHost} from './host.ts';
import {RUN_LABELS} from './keys.ts';
import {livePreview} from './live-preview.ts';
import {type FormState, withDraft, withInvocation} from './state.ts';

// The whole line and the free words are typed as in a shell, with their secrets masked.

export async function editLine(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const style = styleFor(host);
  const line = lineAsText(invocation, style);
  // Until the line is accepted it is read with the specs at hand, and while a quote is open it is not read at all.
  const previewed = ([text = '']: readonly string[]) => {
    const edited = text === line ? undefined : attempt(() => argumentsOfText(invocation, text, style));
    const draft = edited && markSecrets(parseWords(invocation.spec, edited.words), edited.masks);
    return draft ? {...invocation, draft} : invocation;
  };
  const [text = line] =
    (await editValues(session, {
      ...lineRequest(host, style, 'The form is filled in again from this line.'),
      title: `${commandName(invocation)}  Edit as text`,
      label: 'Line',
      values: [line],
      check: (each) => faultOf(() => void argumentsOfText(invocation, each, style)),
      preview: livePreview(host, undefined, previewed),
    })) ?? [];
  return text === line ? state : withInvocation(state, await withLineFromText(invocation, text, style, host.withWords));
}

export async function editFreeWords(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const {spec, draft} = invocation;
  const style = styleFor(host);
  const main = mainScope(spec, draft);
  const present = ownTokens(main.spec, main.draft).filter(({role}) => role === 'free');
  const draftWith = ([line = '']: readonly string[]) => {
    const edited = attempt(() => wordsOfText(line, present, style));
    return markSecrets(setFreeWords(spec, draft, edited?.words ?? [{text: line}]), edited?.masks ?? new Map());
  };
  const values = await editValues(session, {
    ...lineRequest(host, style, 'Words that the form does not list.'),
    title: `${commandName(invocation)}  Free words`,
    label: 'Words',
    optional: true,
    values: [textOf(present, style)],
    check: (line) => faultOf(() => void wordsOfText(line, present, style)),
    preview: livePreview(host, 'free', (lines) => ({...invocation, draft: draftWith(lines)})),
  });
  return values ? withDraft(state, draftWith(values)) : state;
}

function styleFor({purpose, writing}: FormHost): TextStyle {
  const keepsExpansions = purpose === 'prompt';
  return {dialect: keepsExpansions ? writing.dialect : 'bash', keepsExpansions};
}

function lineRequest({purpose}: FormHost, {dialect, keepsExpansions}: TextStyle, about: string) {
  return {
    field: {},
    wordsIn: dialect,
    runVerb: RUN_LABELS[purpose].footer,
    help: `${about} Spaces separate words, and quotes keep one together${keepsExpansions ? '' : '; nothing is expanded'}.`,
  };
}
