import {bundledRecipes} from '../../catalogue/readers/bundled.ts';
import {allItems} from '../../command/draft.ts';
import {lastLevel} from '../../command/levels.ts';
import {HOSTS_KEY} from '../hosts/key.ts';
import {type Binding, keyHint, MOVE_KEYS} from '../kit/keymap.ts';
import {type Line, span} from '../kit/spans.ts';
import type {FormHost} from './host.ts';
import type {Row} from './rows.ts';
import {type FormState, ownerInCommand} from './state.ts';

export const RUN_LABELS = {
  run: {footer: 'Run', help: 'Run the command'},
  print: {footer: 'Print', help: 'Print the command'},
  prompt: {footer: 'Insert', help: 'Put the command on the prompt'},
};

export function formKeys(state: FormState, purpose: FormHost['purpose']): Binding[] {
  const {matches, focus, query, entered, invocation} = state;
  const row = matches[focus];
  const isSet = ownerInCommand(state, row) !== undefined;
  const counts = row?.kind === 'option' && !row.option.value && row.option.repeat && !query.text;
  const hasRecipes =
    lastLevel(invocation.spec, invocation.draft).chain.some(({recipes}) => recipes?.length) ||
    bundledRecipes(invocation.tool.text).length > 0;
  const escapeLabel = query.text ? 'Clear' : entered ? 'Back' : 'Quit';
  return [
    {keys: ['ctrl-r'], action: 'run', ...RUN_LABELS[purpose]},
    {keys: ['enter'], action: 'activate', help: 'Toggle the switch, or edit the value', footer: enterLabel(row, isSet)},
    ...(query.text ? [] : [{keys: [' '], action: 'toggle', help: 'Toggle, with the search empty'}]),
    ...(counts ? COUNTER_KEYS : []),
    {keys: ['delete'], action: 'unset', help: 'Unset the row', footer: isSet ? 'Unset' : undefined},
    {keys: ['ctrl-f'], action: 'pick', help: 'Pick files', footer: 'Files'},
    {
      keys: ['ctrl-o'],
      action: 'recall',
      help: 'Open recipes, presets and history',
      footer: hasRecipes ? 'Recipes' : 'History',
    },
    {keys: ['escape'], action: 'escape', help: 'Clear the search, else go back or cancel', footer: escapeLabel},
    {keys: ['ctrl-s'], action: 'save', help: 'Save as a preset, which runs as optui @name', footer: 'Save'},
    {keys: ['ctrl-y'], action: 'copy', help: 'Copy the command', footer: 'Copy'},
    {
      keys: ['ctrl-p'],
      action: 'print',
      help: 'Print the command and leave',
      footer: purpose === 'run' ? 'Print' : undefined,
    },
    HOSTS_KEY,
    // In the middle of a search, Ctrl-E goes to its end.
    ...(query.cursor < query.text.length
      ? []
      : [{keys: ['ctrl-e'], action: 'editLine', help: 'Edit the whole command as text'}]),
    {keys: ['shift-left'], action: 'moveLeft', help: "Move the row's words left in the command"},
    {keys: ['shift-right'], action: 'moveRight', help: "Move the row's words right in the command"},
    ...MOVE_KEYS,
  ];
}

/** The footer is full, so the keys that act on the command's words are named right above it. */
export function commandHints(state: FormState): Line {
  const hint = (keys: string, words: string) => [span(keys, 'key'), span(` ${words}`, 'faint')];
  const canMove = ownerInCommand(state, state.matches[state.focus]) && allItems(state.invocation.draft).length > 1;
  return [
    ...(canMove ? hint(`${keyHint('moveLeft')} ${keyHint('moveRight')}`, 'Move  ') : []),
    ...hint(keyHint('editLine'), 'Edit as text'),
  ];
}

const COUNTER_KEYS: Binding[] = [
  {keys: ['left'], action: 'less', help: 'Count down'},
  {keys: ['right'], action: 'more', help: 'Count up'},
];

function enterLabel(row: Row | undefined, isSet: boolean): string | undefined {
  if (row?.kind === 'option' && !row.option.value) return row.option.repeat && isSet ? 'More' : 'Toggle';
  if (row?.kind === 'named') return 'Use';
  if (row?.kind === 'command') return row.entered ? 'Leave' : 'Open';
  return !row || row.kind === 'run' || row.kind === 'tail' ? undefined : 'Edit';
}
