import {valuesOf} from '../../command/draft.ts';
import {baseFolder, misreadsOf} from '../../command/paths.ts';
import {commandName, currentLevel, scopeOf} from '../../command/scopes.ts';
import {fieldName, holdsMask} from '../../command/secrets.ts';
import {ownerOf} from '../../command/tokens.ts';
import {MASK} from '../../spec/field.ts';
import type {Field, Operand, Option} from '../../spec/model.ts';
import {optionLabel} from '../../spec/option.ts';
import {onceFor} from '../../system/once-for.ts';
import {LiveValues} from '../../values/live.ts';
import type {editValues} from '../editors/edit-values.ts';
import type {Session} from '../kit/session.ts';
import {earlierValues} from './earlier.ts';
import {fieldValues} from './field-values.ts';
import type {FormHost} from './host.ts';
import {RUN_LABELS} from './keys.ts';
import {livePreview} from './live-preview.ts';
import {otherValues} from './other-values.ts';
import {helpText} from './row-help.ts';
import {ownerOfRow} from './rows.ts';
import {type FormState, focusedOn, withEdit} from './state.ts';

const liveValuesOf = onceFor(({target}: FormHost) => new LiveValues(target));

export async function editField(
  session: Session,
  host: FormHost,
  state: FormState,
  target: Option | Operand,
  editor: typeof editValues,
): Promise<FormState> {
  const {invocation} = state;
  const {read, write, ...shape} = fieldValues(target);
  const row = state.rows.find((each) => ownerOfRow(each) === target);
  const name = 'flags' in target ? optionLabel(target) : target.name;
  const {draft} = scopeOf(invocation.spec, invocation.draft, target);
  const marked = draft.filter((item) => item.masks && ownerOf(item) === target);
  // A stored value with a mask in it is shown, so that the user can put the secret there.
  const isHidden = marked.some((item) => !holdsMask(item) || valuesOf(item).includes(MASK));
  const misreads = misreadsOf(target, currentLevel(invocation).spec);
  const field: Field = isHidden ? {name: shape.field.name, type: 'secret'} : {...shape.field, misreads};
  const present = read(invocation.draft);
  // Where a new value would stand decides which `-C` applies to it.
  const base = baseFolder(write(invocation, [...(shape.many ? present : []), 'new']).draft, target);
  const {disk} = host.target;
  const values = await editor(session, {
    ...shape,
    field,
    title: `${commandName(invocation)}  ${name}`,
    label: shape.field.name ?? fieldName(target),
    help: row ? helpText(row) : '',
    values: present.filter((value) => !(isHidden && value === MASK)),
    base,
    disk,
    // A full path is right from any folder.
    folder: base === undefined ? disk.workingFolder() : undefined,
    earlier: field.type === 'secret' ? [] : earlierValues(invocation, read),
    live: liveValuesOf(host).listsFor(field, otherValues(draft.filter((item) => ownerOf(item) !== target))),
    runVerb: RUN_LABELS[host.purpose].footer,
    preview: livePreview(host, target, (tried) => ({...invocation, draft: write(invocation, tried).draft})),
  });
  if (!values) return state;
  // The value may be a command, which gets rows of its own.
  const edited = write(invocation, values);
  const {draft: completed} = await host.complete({...invocation, draft: edited.draft});
  const next = withEdit(state, {...edited, draft: completed}, fieldName(target));
  return next.rows === state.rows
    ? next
    : focusedOn(
        next,
        next.rows.find((each) => ownerOfRow(each) === target),
      );
}
