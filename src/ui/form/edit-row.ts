import {type Delivery, freeItems, type Invocation} from '../../command/draft.ts';
import {enterCommand, setFreeWords} from '../../command/edit.ts';
import {lastLevel} from '../../command/levels.ts';
import {fieldName} from '../../command/secrets.ts';
import {repeatableOperand} from '../../command/slots.ts';
import {quoteWord} from '../../shell/quote.ts';
import {splitWords} from '../../shell/split.ts';
import {pathType} from '../../spec/field.ts';
import type {Operand, Option} from '../../spec/model.ts';
import {optionLabel} from '../../spec/option.ts';
import {attempt, reasonOf} from '../../system/error.ts';
import {choose} from '../chooser/choose.ts';
import {editValues} from '../editors/edit-values.ts';
import type {ValueRequest} from '../editors/request.ts';
import type {Session} from '../kit/session.ts';
import {pickFiles} from '../picker/pick-files.ts';
import {previewOf} from './command-preview.ts';
import {DELIVERIES} from './deliveries.ts';
import {earlierValues} from './earlier.ts';
import {fieldValues} from './field-values.ts';
import type {FormHost} from './host.ts';
import {helpText} from './row-help.ts';
import {ownerOfRow} from './rows.ts';
import {type FormState, focusedOn, withDraft, withEdit, withInvocation} from './state.ts';

export async function editRow(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const row = state.matches[state.focus];
  const {invocation} = state;
  if (row?.kind === 'option') return editField(session, host, state, row.option, editValues);
  if (row?.kind === 'operand') return editField(session, host, state, row.operand, editValues);
  if (row?.kind === 'free') return editFreeWords(session, host, state);
  if (row?.kind === 'delivery') return chooseDelivery(session, host, state);
  if (row?.kind !== 'command') return state;
  const entered = {...invocation, draft: enterCommand(invocation.spec, invocation.draft, row.command)};
  return withInvocation({...state, entered: state.entered + 1}, await host.complete(entered));
}

/** For the focused operand if it takes files, else for the one that most likely does. */
export async function pickOperands(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {spec, draft} = state.invocation;
  const {spec: current} = lastLevel(spec, draft);
  const row = state.matches[state.focus];
  const paths = current.operands?.filter((operand) => pathType(operand)) ?? [];
  const operand =
    (row?.kind === 'operand' && pathType(row.operand) ? row.operand : undefined) ??
    paths.find(({repeat}) => repeat) ??
    paths.find((each) => fieldValues(each).read(draft).length === 0) ??
    paths[0] ??
    repeatableOperand(current) ??
    current.operands?.at(-1);
  const target = operand ?? (row?.kind === 'option' && row.option.value ? row.option : undefined);
  if (!target)
    return {
      ...state,
      notice: {text: 'This command takes no files. To pick one for a value, edit it and press ^F.', tone: 'warning'},
    };
  const focused = focusedOn(
    state,
    state.rows.find((each) => ownerOfRow(each) === target),
  );
  return editField(session, host, focused, target, pickFiles);
}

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
  const values = await editor(session, {
    ...shape,
    title: `${lastLevel(invocation.spec, invocation.draft)
      .chain.map((each) => each.name)
      .join(' ')}  ${name}`,
    label: shape.field.name ?? fieldName(target),
    help: row ? helpText(row) : '',
    values: read(invocation.draft),
    earlier: shape.field.type === 'secret' ? [] : earlierValues(invocation, read),
    preview: livePreview(host, target, (tried) => ({...invocation, draft: write(invocation, tried).draft})),
  });
  return values ? withEdit(state, write(invocation, values), fieldName(target)) : state;
}

/** Remembers the last result, since a long list of values is drawn far more often than it changes. */
function livePreview(
  host: FormHost,
  picked: unknown,
  invocationWith: (values: readonly string[]) => Invocation,
): ValueRequest['preview'] {
  let last: {values: readonly string[]; invocation: Invocation} | undefined;
  return (values, columns) => {
    if (last?.values.length !== values.length || last.values.some((value, index) => value !== values[index])) {
      last = {values, invocation: invocationWith(values)};
    }
    return previewOf(last.invocation, host.writing, columns, picked);
  };
}

async function editFreeWords(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const {spec, draft} = invocation;
  const dialect = host.purpose === 'prompt' ? host.writing.dialect : 'bash';
  const present = freeItems(draft).map(({text, source}) => ({
    text,
    ...source?.[0],
    typed: source?.[0]?.typed ?? quoteWord(text, dialect),
  }));
  // Only on its way back to a shell's prompt can a word be left for that shell to expand.
  const wordsOf = (line: string) =>
    splitWords(line, dialect).map((word) => {
      if (host.purpose === 'prompt') return word;
      return (
        freeItems(draft)
          .flatMap(({source = []}) => source)
          .find(({typed}) => typed === word.typed) ?? {text: word.text}
      );
    });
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

async function chooseDelivery(session: Session, host: FormHost, state: FormState): Promise<FormState> {
  const {invocation} = state;
  const {fileList} = lastLevel(invocation.spec, invocation.draft).spec;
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
