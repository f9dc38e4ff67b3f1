import type {Kind} from './kind.ts';

export const text: Kind = {hint: '', mayBeEmpty: true};

export const secret: Kind = {
  hint: 'hidden as you type, and never stored',
  blankWords: ['password', 'token', 'secret'],
  mayBeEmpty: true,
};
