import {freeItems} from '../../command/draft.ts';
import {setFreeWords} from '../../command/edit.ts';
import {quoteWord} from '../../shell/quote.ts';
import {splitWords} from '../../shell/split.ts';
import {attempt, reasonOf} from '../../system/error.ts';
import {editValues} from '../editors/edit-values.ts';
import type {Session} from '../kit/session.ts';
import type {FormHost} from './host.ts';
import {livePreview} from './live-preview.ts';
import {type FormState, withDraft} from './state.ts';

export async function editFreeWords(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const {spec, draft} = invocation;
  const dialect = host.purpose === 'prompt' ? host.writing.dialect : 'bash';
  const present = freeItems(draft).map(({text, source}) => ({
    text,
    ...source?.[0],
    typed: source?.[0]?.typed ?? quoteWord(text, dialect),
  }));
  // Only on its way back to a shell's prompt can a word be left for that shell to expand.
  const byTyped = new Map(freeItems(draft).flatMap(({source = []}) => source.map((word) => [word.typed, word])));
  const wordsOf = (line: string) =>
    splitWords(line, dialect).map((word) =>
      host.purpose === 'prompt' ? word : (byTyped.get(word.typed) ?? {text: word.text}),
    );
  const draftWith = ([line = '']: readonly string[]) =>
    setFreeWords(spec, draft, attempt(() => wordsOf(line)) ?? [{text: line}]);
  const values = await editValues(session, {
    title: `${spec.name}  Free words`,
    label: 'Words',
    help: `Words that the form does not list. Spaces separate them, and quotes keep one together${host.purpose === 'prompt' ? '' : '; nothing is expanded'}.`,
    field: {},
    optional: true,
    values: [present.map(({typed}) => typed).join(' ')],
    check(line) {
      try {
        return void wordsOf(line);
      } catch (error) {
        return reasonOf(error);
      }
    },
    preview: livePreview(host, 'free', (lines) => ({...invocation, draft: draftWith(lines)})),
  });
  return values ? withDraft(state, draftWith(values)) : state;
}
