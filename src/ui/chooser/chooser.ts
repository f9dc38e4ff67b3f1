import type {Finder} from '../../search/finder.ts';
import {editInput, type Input, inputOf} from '../kit/input.ts';
import {actionOf, type Binding, MOVE_KEYS, moved} from '../kit/keymap.ts';
import {type Done, done, type Screen} from '../kit/screen.ts';
import {liveSearch} from './live-search.ts';
import type {ChooserState, Choosing, Chosen, Entry, Place} from './model.ts';
import {chooserPage} from './view.ts';

export function chooserState<Value>(
  {hotkeys}: Choosing<Value, string>,
  finder: Finder<Entry<Value>>,
  {query = hotkeys ? undefined : inputOf(), focus = 0, notice}: Place = {},
): ChooserState<Value> {
  const matches = finder.find(query?.text ?? '');
  return {finder, query, matches, focus: Math.max(0, Math.min(focus, matches.length - 1)), notice};
}

export function chooserScreen<Value, Action extends string>(
  choosing: Choosing<Value, Action>,
): Screen<ChooserState<Value>, Chosen<Value, Action> | undefined> {
  const verb = (entry?: Entry<Value>) =>
    typeof choosing.verb === 'string' ? choosing.verb : choosing.verb(entry?.value);
  const isSearching = (query?: Input) => Boolean(query?.text || (query && choosing.hotkeys));
  const keymap = ({query, matches, focus}: ChooserState<Value>): Binding[] => [
    {keys: ['enter'], action: 'choose', help: verb(matches[focus]), footer: verb(matches[focus])},
    ...(query || choosing.hotkeys === 'keys only'
      ? []
      : [{keys: ['/'], action: 'search', help: 'Search', footer: 'Search'}]),
    ...((matches[focus] && choosing.actions?.(matches[focus].value)) ?? []),
    {
      keys: ['escape'],
      action: 'escape',
      help: 'Clear the search, else leave',
      footer: isSearching(query) ? 'Clear' : (choosing.escape ?? 'Back'),
    },
    ...(choosing.unlisted ?? []),
    ...MOVE_KEYS,
  ];
  const searching = ({finder}: ChooserState<Value>, query: Input | undefined) =>
    chooserState(choosing, finder, {query});

  return {
    view: (state, size) => chooserPage(choosing, state, keymap(state), size),
    ...(choosing.hotkeys !== 'keys only' &&
      liveSearch<Entry<Value>, ChooserState<Value>>(({finder, query}) => finder.find(query?.text ?? ''))),
    update(state, key, {rows}) {
      const {query, matches} = state;
      const action = actionOf(keymap(state), key);
      const focus = moved(state.focus, matches.length, action, rows);
      if (focus !== undefined) return {...state, focus, notice: undefined};
      if (action === 'search') return searching(state, inputOf());
      if (action === 'escape') return isSearching(query) ? searching(state, undefined) : done(undefined);
      const unlisted = choosing.unlisted?.find((binding) => binding.action === action);
      if (unlisted) return done({action: 'choose', value: unlisted.value, place: {query, focus: state.focus}});
      if (action) return choose(state, state.focus, action as Action);
      if (!query && key.name !== 'text') return state;
      if (!query) {
        const keyed = matches.findIndex((entry) => entry.key === key.text);
        if (keyed >= 0 || choosing.hotkeys === 'keys only') return choose<Value, Action>(state, keyed, 'choose');
        // A list with no keys at all is searched by typing.
        if (!matches.some((entry) => entry.key)) return searching(state, inputOf(key.text));
        return {...state, notice: {text: `Nothing has the key "${key.text}". Press / to search.`, tone: 'warning'}};
      }
      const edited = editInput(query, key);
      return edited.text === query.text ? {...state, query: edited} : searching(state, edited);
    },
  };
}

function choose<Value, Action extends string>(
  state: ChooserState<Value>,
  focus: number,
  action: Action | 'choose',
): ChooserState<Value> | Done<Chosen<Value, Action>> {
  const entry = state.matches[focus];
  if (!entry) return state;
  if (entry.unavailable) return {...state, focus, notice: {text: `Cannot run: ${entry.unavailable}.`, tone: 'error'}};
  return done<Chosen<Value, Action>>({action, value: entry.value, place: {query: state.query, focus}});
}
