import type {Binding} from '../kit/keymap.ts';

/** Apart from the picker, which is loaded only when this key is pressed. */
export const HOSTS_KEY: Binding<'hosts'> = {
  keys: ['f3'],
  action: 'hosts',
  help: 'Choose the hosts to run on, or this machine',
  footer: 'Hosts',
};
