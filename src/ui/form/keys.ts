import {bundledRecipes} from '../../catalogue/readers/bundled.ts';
import {allItems} from '../../command/draft.ts';
import {lastLevel} from '../../command/levels.ts';
import {ownerOf} from '../../command/tokens.ts';
import {type Binding, MOVE_KEYS} from '../kit/keymap.ts';
import type {FormHost} from './host.ts';
import {ownerOfRow, type Row} from './rows.ts';
import type {FormState} from './state.ts';

export const RUN_LABELS = {
  run: {footer: 'Run', help: 'Run the command'},
  print: {footer: 'Print', help: 'Print the command'},
  prompt: {footer: 'Insert', help: 'Put the command on the prompt'},
};

export function formKeys(
  {matches, focus, query, entered, invocation}: FormState,
  purpose: FormHost['purpose'],
): Binding[] {
  const row = matches[focus];
  const owner = ownerOfRow(row);
  const isSet =
    owner !== undefined && owner !== 'command' && allItems(invocation.draft).some((item) => ownerOf(item) === owner);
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
    ...MOVE_KEYS,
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
