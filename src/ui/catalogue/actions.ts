import type {NamedCommand} from '../../catalogue/model.ts';
import type {Binding} from '../kit/keymap.ts';

/** What a list can do with a command, other than open or run it. */
export type Upkeep = 'copy' | 'save' | 'rename' | 'delete';

const COPY: Binding<Upkeep> = {keys: ['ctrl-y'], action: 'copy', help: 'Copy the command', footer: 'Copy'};
const SAVE: Binding<Upkeep> = {keys: ['ctrl-s'], action: 'save', help: 'Save it as a preset', footer: 'Save'};
const PRESET_KEYS: Binding<Upkeep>[] = [
  {keys: ['f2', 'ctrl-n'], action: 'rename', help: 'Rename the preset', footer: 'Rename'},
  {keys: ['delete'], action: 'delete', help: 'Delete the preset', footer: 'Delete'},
];

/** Apart from `manage.ts`, which is loaded only when one of these keys is pressed. */
export function upkeepKeys({kind, saved}: NamedCommand): Binding<Upkeep>[] {
  if (kind === 'preset') return [COPY, ...PRESET_KEYS];
  return saved ? [COPY, SAVE] : [COPY];
}
