import {blank, blanksIn, fillBlank, holdsBlank} from '../../command/blanks.ts';
import {allItems, type Draft, fieldOf, type Invocation, type Item, valuesOf} from '../../command/draft.ts';
import {startsWithDash} from '../../command/flag-table.ts';
import {baseFolder, misreadsOf} from '../../command/paths.ts';
import {commandName, currentLevel} from '../../command/scopes.ts';
import {isSecretName} from '../../command/secret-shapes.ts';
import {ownerOf} from '../../command/tokens.ts';
import {fieldProblem, pathType} from '../../spec/field.ts';
import type {Blank} from '../../spec/model.ts';
import {LiveValues} from '../../values/live.ts';
import {editValues} from '../editors/edit-values.ts';
import type {ValueRequest} from '../editors/request.ts';
import type {Session} from '../kit/session.ts';
import type {FormHost} from './host.ts';
import {RUN_LABELS} from './keys.ts';
import {livePreview} from './live-preview.ts';
import {otherValues} from './other-values.ts';
import {focusedOnTodo} from './prefilled.ts';
import {helpText} from './row-help.ts';
import {ownerOfRow} from './rows.ts';
import {type FormState, withInvocation} from './state.ts';

/** Asks for the blanks of `items` in turn, until the user goes back. The focus moves on to what is left to do. */
export async function fillBlanks(
  session: Session,
  host: FormHost,
  initial: FormState,
  items: Draft,
  editor: typeof editValues = editValues,
): Promise<FormState> {
  let state = initial;
  for (const name of blanksIn(items)) {
    const {invocation} = state;
    const item = allItems(invocation.draft).find((each) => holdsBlank(each) && blanksIn([each]).includes(name));
    if (!item) continue;
    const field = fieldFor(name, item, invocation);
    // Ctrl-R from the blank before takes a default on its way to the run, but must not pick a first row.
    if (field.default === undefined) session.cancelReplay();
    const filled = (values: readonly string[]) => withBlank(invocation, name, field, item, values);
    const values = await editor(session, {
      ...requestFor(name, field, item, state, host),
      preview: livePreview(host, ownerOf(item), (tried) => (tried.some(Boolean) ? filled(tried) : invocation)),
    });
    if (!values || (answerOf(values, field).length === 0 && !field.optional)) break;
    state = withInvocation(state, await host.complete(filled(values)));
  }
  return focusedOnTodo(state);
}

/** A blank that is a whole value, and whose name says nothing about it, takes what the tool's spec says. */
function fieldFor(name: string, item: Item, {blanks = {}}: Invocation): Blank {
  const own: Blank = (Object.hasOwn(blanks, name) && blanks[name]) || {};
  if (own.type ?? own.choices ?? own.list) return own;
  if (isSecretName(name)) return {...own, type: 'secret'};
  const {type, choices, choicesFrom, list, listOf, extensions, output, literal} =
    (valuesOf(item).includes(blank(name)) && fieldOf(item)) || {};
  // The spec may be a guess, so its choices only suggest.
  return {
    type,
    choices,
    list,
    listOf,
    extensions,
    output,
    literal,
    open: true,
    inferred: true,
    ...own,
    choicesFrom: own.choicesFrom ?? choicesFrom,
  };
}

function requestFor(
  name: string,
  field: Blank,
  item: Item,
  {invocation, rows}: FormState,
  host: FormHost,
): ValueRequest {
  const row = item.kind === 'free' ? undefined : rows.find((each) => ownerOfRow(each) === ownerOf(item));
  const owner = ownerOf(item);
  const target = typeof owner === 'object' ? owner : undefined;
  const startsWord = valuesOf(item).some((text) => text.startsWith(blank(name)));
  const others = otherValues(invocation.draft.filter((each) => !holdsBlank(each)));
  const mayBeEmpty = field.optional || field.default !== undefined;
  return {
    title: `${commandName(invocation)}  {${name}}`,
    label: field.prompt ?? name,
    help: field.help ?? (row ? helpText(row) : ''),
    field: {...field, misreads: startsWord && target ? misreadsOf(target, currentLevel(invocation).spec) : undefined},
    base:
      target &&
      baseFolder(
        invocation.draft.filter((each) => each === item || !holdsBlank(each)),
        target,
      ),
    values: field.choices && field.default !== undefined ? [field.default] : [],
    many: field.repeat,
    optional: field.choices ? field.optional : mayBeEmpty,
    live: new LiveValues(host.target).listsFor(field, others),
    runVerb: RUN_LABELS[host.purpose].footer,
    check(value) {
      if (value === '') return mayBeEmpty ? undefined : 'this needs an answer.';
      return field.inferred ? undefined : fieldProblem(field, value);
    },
  };
}

function answerOf(values: readonly string[], {default: fallback}: Blank): string[] {
  const given = values.filter(Boolean);
  return given.length > 0 || fallback === undefined ? given : [fallback];
}

function withBlank(invocation: Invocation, name: string, field: Blank, item: Item, values: readonly string[]) {
  // The form keeps an operand from being read as an option, but passes a free word as it is.
  const guarded = answerOf(values, field).map((text) =>
    item.kind === 'free' && pathType(field) && startsWithDash(text) ? `./${text}` : text,
  );
  const texts = field.separator === undefined || guarded.length === 0 ? guarded : [guarded.join(field.separator)];
  return {...invocation, draft: fillBlank(invocation.draft, name, texts, field.type === 'secret')};
}
