import {filterRows, type Searchable} from '../../search/literal.ts';
import {choiceValue, isOpen} from '../../spec/field.ts';
import type {Choice} from '../../spec/model.ts';
import {editInput, type Input, inputOf} from '../kit/input.ts';
import {inputLine} from '../kit/input-line.ts';
import {actionOf, type Binding, MOVE_KEYS, moved} from '../kit/keymap.ts';
import {done, type Page, type Screen} from '../kit/screen.ts';
import {dotted, pointer, span} from '../kit/spans.ts';
import {isReading, type ListState, listsNotice, READING, readLists, unreadLists} from './live-lists.ts';
import {describedLabel, labelColumns, leavingKeys, surroundings, toggled, type ValueRequest} from './request.ts';

interface Row extends Searchable {
  /** Undefined for "no value". */
  value?: string;
}

export interface ChoicesState {
  lists: readonly ListState[];
  rows: readonly Row[];
  query: Input;
  matches: readonly Row[];
  focus: number;
  marks: readonly string[];
  /** Once the user marks or unmarks, the marks are the answer even when there are none. */
  touched: boolean;
  /** The lists have taken so long that keys no longer wait for them. */
  late?: boolean;
  error?: string;
}

/** `run` goes straight on to run the command. */
export type ChoicesResult = {action: 'accept' | 'run'; values: readonly string[]} | undefined;

/** A key that takes a row waits this long for the rows, so that keys typed ahead choose from all of them. */
const PATIENCE_MS = 1000;

export function choicesState(request: ValueRequest, searched = ''): ChoicesState {
  const lists = unreadLists(request);
  const state = {lists, query: inputOf(searched), marks: request.many ? request.values : [], touched: false};
  return withRows(request, state, searched ? undefined : request.values[0]);
}

/** A list of choices, of which one is taken or several are marked. */
export function choicesEditor(request: ValueRequest): Screen<ChoicesState, ChoicesResult> {
  const keys = keymap(request);
  return {
    view: (state, size) => ({
      ...surroundings(request, answerOf(request, state), size),
      ...body(request, state, size.columns),
      keys,
    }),
    holds: ({lists, late}, key) => isReading(lists) && !late && key.name !== 'escape' && Boolean(actionOf(keys, key)),
    update(state, key, size) {
      const isSpace = request.many && key.name === 'text' && key.text === ' ' && !state.query.text;
      const action = isSpace ? 'mark' : actionOf(keys, key);
      const focus = moved(state.focus, state.matches.length, action, size.rows);
      if (focus !== undefined) return {...state, focus, error: undefined};
      if (action === 'abandon') return done(undefined);
      if (action === 'accept' || action === 'run') {
        if (state.matches.length > 0 || state.touched) return done({action, values: answerOf(request, state)});
        return {...state, error: request.check?.(state.query.text)};
      }
      if (action === 'mark') {
        const value = state.matches[state.focus]?.value;
        return value === undefined ? state : {...state, marks: toggled(state.marks, value), touched: true};
      }
      const query = editInput(state.query, key);
      if (query.text === state.query.text) return {...state, query};
      return {...state, query, matches: matching(request, state.rows, query.text), focus: 0, error: undefined};
    },
    connect(change) {
      const reading = readLists(request.live, (index, list) =>
        change((state) => {
          const focused = state.query.text && state.focus === 0 ? undefined : state.matches[state.focus]?.value;
          return withRows(request, {...state, lists: state.lists.with(index, list)}, focused);
        }),
      );
      const timer = setTimeout(() => change((state) => ({...state, late: true})), PATIENCE_MS);
      return {
        close() {
          clearTimeout(timer);
          reading.close();
        },
      };
    },
  };
}

/** With the focus on `focused`, or else on the first row. */
function withRows(
  request: ValueRequest,
  state: Omit<ChoicesState, 'rows' | 'matches' | 'focus'>,
  focused: string | undefined,
): ChoicesState {
  const rows = rowsOf(request, state.lists);
  const matches = matching(request, rows, state.query.text);
  const focus = matches.findIndex(({value}) => value !== undefined && value === focused);
  return {...state, rows, matches, focus: Math.max(0, focus)};
}

function rowsOf({field, values, earlier = [], optional, many}: ValueRequest, lists: readonly ListState[]): Row[] {
  const choices = [field, ...lists].flatMap((each) => each.choices ?? []);
  const rows = new Map<string, Row>();
  const add = (choice: Choice) => {
    const value = choiceValue(choice);
    const notes = [typeof choice !== 'string' && choice.description, value === field.default && 'default'];
    if (!rows.has(value)) rows.set(value, {value, names: [value], description: dotted(notes)});
  };
  [...choices, ...values, ...(field.open ? earlier : [])].forEach(add);
  return [...(optional && !many ? [{names: [], description: 'Give no value'}] : []), ...rows.values()];
}

function matching({field, check}: ValueRequest, rows: readonly Row[], text: string): readonly Row[] {
  const isOther =
    text && (isOpen(field) || field.inferred) && !rows.some(({value}) => value === text) && !check?.(text);
  return [...filterRows(rows, text), ...(isOther ? [{value: text, names: [], description: 'Use it as typed'}] : [])];
}

function answerOf({many, values}: ValueRequest, state: ChoicesState): readonly string[] {
  const {matches, focus, marks, touched, query} = state;
  const value = matches[focus]?.value;
  if (many && (touched || (marks.length > 0 && !query.text))) return marks;
  if (!matches[focus]) return values;
  return [...new Set([...marks, ...(value === undefined ? [] : [value])])];
}

function body(
  request: ValueRequest,
  state: ChoicesState,
  columns: number,
): Pick<Page, 'aside' | 'input' | 'list' | 'notice'> {
  const {many, values, label} = request;
  const {matches, focus, marks, lists, error} = state;
  const width = labelColumns(state.rows, ({value}) => value ?? '');
  const row = (index: number) => {
    const {value, description} = matches[index] as Row;
    const chosen = value !== undefined && (many ? marks : values).includes(value);
    const text = span(value === '' ? "''" : (value ?? '(none)'), index === focus ? 'focus' : undefined);
    return [
      pointer(index === focus),
      span(many ? `[${chosen ? 'x' : ' '}] ` : `(${chosen ? '*' : ' '}) `, chosen ? 'set' : 'faint'),
      ...describedLabel(text, width, description),
    ];
  };
  return {
    aside: isReading(lists) ? READING : many ? `${marks.length} marked` : undefined,
    input: inputLine(state.query, {prompt: `${label} >`, placeholder: 'choose, or type to search'}, columns),
    list: {count: matches.length, focus, row, empty: state.query.text ? 'No choice matches.' : 'Type a value.'},
    notice: error ? {text: `${label}: ${error}`, tone: 'error'} : listsNotice(lists),
  };
}

function keymap(request: ValueRequest): Binding[] {
  const {many} = request;
  return [
    {
      keys: ['enter'],
      action: 'accept',
      help: many ? 'Accept the marked, else the focused' : 'Accept',
      footer: 'Accept',
    },
    ...(many
      ? [{keys: ['tab'], action: 'mark', help: 'Mark or unmark; Space too, with no search', footer: 'Mark'}]
      : []),
    ...leavingKeys(request),
    ...MOVE_KEYS,
  ];
}
