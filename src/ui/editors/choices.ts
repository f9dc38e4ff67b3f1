import {filterRows, type Searchable} from '../../search/literal.ts';
import {choiceValue} from '../../spec/field.ts';
import type {Choice} from '../../spec/model.ts';
import {editInput, type Input, inputOf} from '../kit/input.ts';
import {inputLine} from '../kit/input-line.ts';
import {actionOf, type Binding, MOVE_KEYS, moved} from '../kit/keymap.ts';
import {done, type Screen} from '../kit/screen.ts';
import {dotted, type Line, padded, pointer, span} from '../kit/spans.ts';
import {surroundings, toggled, type ValueRequest} from './request.ts';

interface Row extends Searchable {
  /** Undefined for "no value". */
  value?: string;
}

export interface ChoicesState {
  query: Input;
  matches: readonly Row[];
  focus: number;
  marks: readonly string[];
  /** Once the user marks or unmarks, the marks are the answer even when there are none. */
  touched: boolean;
}

/** A list of choices, of which one is taken or several are marked. */
export function choicesEditor(request: ValueRequest, choices: readonly Choice[], searched = '') {
  const {field, many, values} = request;
  const listed = choices.map(choiceValue);
  const extras = [...new Set([...values, ...(field.open ? (request.earlier ?? []) : [])])].filter(
    (each) => !listed.includes(each),
  );
  const rows: Row[] = [
    ...(request.optional && !many ? [{names: [], description: 'Give no value'}] : []),
    ...[...choices, ...extras].map((choice) => {
      const value = choiceValue(choice);
      const description = dotted([
        typeof choice !== 'string' && choice.description,
        value === field.default && 'default',
      ]);
      return {value, names: [value], description};
    }),
  ];
  const takesOtherText = field.open || field.inferred || field.choicesFrom;
  const matching = (text: string): readonly Row[] => {
    const typed = text && takesOtherText && !rows.some(({value}) => value === text) && !request.check?.(text);
    return [...filterRows(rows, text), ...(typed ? [{value: text, names: [], description: 'Use it as typed'}] : [])];
  };
  const keys: Binding[] = [
    {
      keys: ['enter'],
      action: 'accept',
      help: many ? 'Accept the marked, else the focused' : 'Accept',
      footer: 'Accept',
    },
    ...(many
      ? [{keys: ['tab'], action: 'mark', help: 'Mark or unmark; Space too, with no search', footer: 'Mark'}]
      : []),
    {keys: ['escape'], action: 'abandon', help: 'Leave the value as it was', footer: 'Abandon'},
    ...MOVE_KEYS,
  ];
  const answer = ({matches, focus, marks, touched, query}: ChoicesState): readonly string[] => {
    const value = matches[focus]?.value;
    if (many && (touched || (marks.length > 0 && !query.text))) return marks;
    if (!matches[focus]) return values;
    return [...new Set([...marks, ...(value === undefined ? [] : [value])])];
  };
  const labelColumns = Math.min(30, Math.max(10, ...listed.slice(0, 100).map(({length}) => length)));
  const rowLine = ({value, description = ''}: Row, focused: boolean, chosen: boolean): Line => [
    pointer(focused),
    span(many ? `[${chosen ? 'x' : ' '}] ` : `(${chosen ? '*' : ' '}) `, chosen ? 'set' : 'faint'),
    ...padded([span(value === '' ? "''" : (value ?? '(none)'), focused ? 'focus' : undefined)], labelColumns),
    span(`  ${description}`, 'faint'),
  ];

  const screen: Screen<ChoicesState, readonly string[] | undefined> = {
    update(state, key, size) {
      const action =
        many && key.name === 'text' && key.text === ' ' && !state.query.text ? 'mark' : actionOf(keys, key);
      const value = state.matches[state.focus]?.value;
      const focus = moved(state.focus, state.matches.length, action, size.rows);
      if (focus !== undefined) return {...state, focus};
      if (action === 'abandon') return done(undefined);
      if (action === 'accept') return state.matches.length > 0 || state.touched ? done(answer(state)) : state;
      if (action === 'mark')
        return value === undefined ? state : {...state, marks: toggled(state.marks, value), touched: true};
      const query = editInput(state.query, key);
      return query.text === state.query.text
        ? {...state, query}
        : {...state, query, matches: matching(query.text), focus: 0};
    },
    view: (state, size) => ({
      ...surroundings(request, answer(state), size),
      aside: many ? `${state.marks.length} marked` : undefined,
      input: inputLine(
        state.query,
        {prompt: `${request.label} >`, placeholder: 'choose, or type to search'},
        size.columns,
      ),
      list: {
        count: state.matches.length,
        focus: state.focus,
        empty: 'No choice matches.',
        row(index) {
          const row = state.matches[index] as Row;
          const chosen = row.value !== undefined && (many ? state.marks : values).includes(row.value);
          return rowLine(row, index === state.focus, chosen);
        },
      },
      keys,
    }),
  };
  const focus = Math.max(
    0,
    rows.findIndex(({value}) => value !== undefined && value === values[0]),
  );
  const state: ChoicesState = {
    query: inputOf(searched),
    matches: matching(searched),
    focus: searched ? 0 : focus,
    marks: many ? values : [],
    touched: false,
  };
  return {screen, state};
}
