import type {Question, Shortcut} from '../../shortcuts/model.ts';
import {fieldProblem, pathType} from '../../spec/field.ts';
import {readHistory} from '../../store/history.ts';
import {editValues} from '../editors/edit-values.ts';
import type {ValueRequest} from '../editors/request.ts';
import {linePreview} from '../kit/preview.ts';
import type {Session} from '../kit/session.ts';
import {pickFiles} from '../picker/pick-files.ts';

const MOST_EARLIER = 8;

/** Asks with the form's own editors. Undefined where the user goes back. */
export async function askQuestion(
  session: Session,
  shortcut: Shortcut,
  question: Question,
  preview: (answer: string[]) => string,
): Promise<readonly string[] | undefined> {
  const mayBeEmpty = question.optional || question.default !== undefined;
  const earlier = readHistory().flatMap((entry) =>
    'shortcut' in entry && entry.shortcut === shortcut.name ? (entry.answers[question.name] ?? []) : [],
  );
  const request: ValueRequest = {
    title: shortcut.title,
    label: question.prompt,
    help: question.help ?? shortcut.help ?? '',
    field: question,
    values: [],
    many: question.repeat,
    optional: mayBeEmpty,
    folder: question.in,
    earlier: [...new Set(earlier)].slice(0, MOST_EARLIER),
    check: (value) => (value === '' && !mayBeEmpty ? 'this needs an answer.' : fieldProblem(question, value)),
    preview: (values, columns) => linePreview(preview(values.filter(Boolean)), columns),
  };
  const picks = pathType(question) && question.default === undefined && !question.output && !question.choices;
  if (!picks && question.in === undefined) return editValues(session, request);
  const picked = await pickFiles(session, {
    ...request,
    filter: question.contains && `'${question.contains} `,
    newestFirst: question.in !== undefined,
  });
  return picked?.length === 0 && !mayBeEmpty ? askQuestion(session, shortcut, question, preview) : picked;
}
