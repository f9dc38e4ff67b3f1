import type {Kind} from './kind.ts';

// Tools differ in what they take (user@host, an alias, a URL with no scheme), so only what none takes is refused.

export const host: Kind = {
  hint: 'a host name or address',
  blankWords: ['host'],
  list: 'hosts',
  expected: (value) => (/^[^\s-]\S*$/.test(value) ? undefined : 'a host name or address'),
};

export const url: Kind = {
  hint: 'a URL, such as https://example.com/',
  blankWords: ['url'],
  expected: (value) => (/^\S+$/.test(value) ? undefined : 'a URL, with any space written as %20'),
};
