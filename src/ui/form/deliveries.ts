import type {Delivery} from '../../command/draft.ts';

export const DELIVERIES: Record<Delivery | 'arguments', {label: string; description: string}> = {
  arguments: {label: 'As arguments', description: 'One run with all the files'},
  list: {label: 'As a file list', description: "On stdin, read by the tool's own list option"},
  each: {label: 'One run each', description: '--each: goes on after a failure'},
  feed: {label: 'On stdin, by line', description: '--feed: one name a line'},
  feed0: {label: 'On stdin, NUL-ended', description: '--feed0: safe for any name'},
};
