import type {Question, Shortcut} from '../../catalogue/model.ts';
import {own} from '../../catalogue/template.ts';
import type {AskedQuestion, Refusal} from '../../catalogue/values/resolution.ts';
import {detailsOf} from '../../files/details.ts';
import {fieldProblem, pathType} from '../../spec/field.ts';
import {readHistory} from '../../store/history.ts';
import {shortenHome} from '../../system/folders.ts';
import {editValues} from '../editors/edit-values.ts';
import type {ValueRequest} from '../editors/request.ts';
import {linePreview} from '../kit/preview.ts';
import type {Session} from '../kit/session.ts';
import {pickFiles} from '../picker/pick-files.ts';

const MOST_EARLIER = 8;

type LineFor = (answer: string[]) => string;
type Answer = Promise<readonly string[] | undefined>;

/** Asks with the form's own editors. Undefined where the user goes back. */
export async function askQuestion(
  session: Session,
  shortcut: Shortcut,
  question: AskedQuestion,
  preview: LineFor,
  refusal: Refusal,
  {runVerb, disk}: Pick<ValueRequest, 'runVerb' | 'disk'>,
): Answer {
  const mayBeEmpty = question.optional || question.default !== undefined;
  // Ctrl-R from the question before takes defaults on its way to the run, but must not pick a first row.
  const takesDefault = question.default !== undefined && !question.matches && !(question.repeat && question.choices);
  if (!takesDefault) session.cancelReplay();
  const request: ValueRequest = {
    title: shortcut.title,
    label: question.prompt,
    help: question.help ?? shortcut.help ?? '',
    field: question,
    values: question.previous,
    live: question.live,
    runVerb,
    disk,
    goesBack: !question.isFirst,
    many: question.repeat,
    // Among choices the default has a row of its own.
    optional: question.choices ? question.optional && question.default === undefined : mayBeEmpty,
    folder: question.in,
    earlier: question.type === 'secret' ? [] : earlierAnswers(shortcut, question),
    check(value) {
      if (value === '' && !mayBeEmpty) return 'this needs an answer.';
      // A list of choices has no place for the reason, so there it is given after the answer.
      return fieldProblem(question, value) ?? (question.choices ? undefined : refusal([value])?.replace('\n', ' '));
    },
    preview: (values, columns) => linePreview(preview(values.filter(Boolean)), columns),
  };
  if (question.matches) return pickAmong(session, request, question, preview);
  if (question.choices && question.default !== undefined && !question.repeat)
    return editValues(session, {...request, values: [question.previous[0] ?? question.default]});
  const hasSuggestions = question.choices || question.live.length > 0 || question.previous.length > 0;
  const picks = pathType(question) && question.default === undefined && !question.output && !hasSuggestions;
  if (!picks) return editValues(session, request);
  // The picker's title is "Pick LABEL in FOLDER".
  const label = question.prompt.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
  for (;;) {
    const picked = await pickFiles(session, {...request, label, newestFirst: question.in !== undefined});
    if (picked?.length !== 0 || mayBeEmpty) return picked;
  }
}

function earlierAnswers({name}: Shortcut, question: Question): string[] {
  const answers = readHistory().flatMap((entry) =>
    'shortcut' in entry && entry.shortcut === name ? (own(entry.answers, question.name) ?? []) : [],
  );
  return [...new Set(answers)].slice(0, MOST_EARLIER);
}

/** Exactly the files that have the part in their name, newest first. A filter of the whole tree would rank them anew. */
async function pickAmong(session: Session, request: ValueRequest, question: Question, preview: LineFor): Answer {
  const {matches = [], contains} = question;
  const folder = `${question.in?.replace(/\/$/, '')}/`;
  const choices = matches.map((path) => {
    const {size = '', age = ''} = detailsOf(path, Date.now(), request.disk) ?? {};
    return {value: path.slice(folder.length), description: size.padStart(5) + age.padStart(5)};
  });
  const paths = (names: readonly string[]) => names.map((name) => folder + name);
  const picked = await editValues(session, {
    ...request,
    title: `Pick from ${matches.length} with "${contains}", newest first, in ${shortenHome(folder, request.disk?.home())}`,
    field: {choices},
    values: request.values.filter((path) => matches.includes(path)).map((path) => path.slice(folder.length)),
    live: [],
    preview: (names, columns) => linePreview(preview(paths(names)), columns),
  });
  return picked && paths(picked);
}

export async function askSecret(session: Session, title: string, label: string): Promise<string | undefined> {
  const values = await editValues(session, {
    title,
    label,
    help: 'Secrets are not stored, so they are asked for each time.',
    field: {type: 'secret'},
    values: [],
    check: (value) => (value === '' ? 'this needs an answer.' : undefined),
  });
  return values?.[0];
}
