import type {Verb} from '../../ui/menu/shortcuts.ts';
import type {Context} from '../context.ts';

export const verbOf = ({isWidget, printing}: Context): Verb => (isWidget ? 'Insert' : printing ? 'Print' : 'Run');
