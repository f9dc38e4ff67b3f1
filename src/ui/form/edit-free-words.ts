import {freeItems, type Word} from '../../command/draft.ts';
import {setFreeWords} from '../../command/edit.ts';
import {writtenToken} from '../../command/line.ts';
import {splitWords} from '../../shell/split.ts';
import {attempt, reasonOf} from '../../system/error.ts';
import {groupBy} from '../../system/group-by.ts';
import {editValues} from '../editors/edit-values.ts';
import type {Session} from '../kit/session.ts';
import type {FormHost} from './host.ts';
import {livePreview} from './live-preview.ts';
import {type FormState, withDraft} from './state.ts';

export async function editFreeWords(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const {spec, draft} = invocation;
  const dialect = host.purpose === 'prompt' ? host.writing.dialect : 'bash';
  const present = freeItems(draft).map(({text, source, masks}) => {
    const word = source?.[0] ?? {text};
    return {word, shown: writtenToken({...word, role: 'free', masked: masks?.get(text)}, {dialect, masked: true})};
  });
  const wordsOf = (line: string) => {
    const unchanged = groupBy(present, ({shown}) => shown);
    // Only on its way back to a shell's prompt can a new word be left for that shell to expand.
    const fresh = (word: Word) => (host.purpose === 'prompt' ? word : {text: word.text});
    return splitWords(line, dialect).map((word) => unchanged.get(word.typed)?.shift()?.word ?? fresh(word));
  };
  const draftWith = ([line = '']: readonly string[]) =>
    setFreeWords(spec, draft, attempt(() => wordsOf(line)) ?? [{text: line}]);
  const values = await editValues(session, {
    title: `${spec.name}  Free words`,
    label: 'Words',
    help: `Words that the form does not list. Spaces separate them, and quotes keep one together${host.purpose === 'prompt' ? '' : '; nothing is expanded'}.`,
    field: {},
    optional: true,
    values: [present.map(({shown}) => shown).join(' ')],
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
