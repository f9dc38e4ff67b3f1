import type {Bounds, Kind} from './kind.ts';

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const HIGHEST_PORT = 65_535;

export const integer: Kind = {
  hint: 'a whole number',
  blankWords: ['count', 'number', 'days', 'minutes', 'seconds', 'lines', 'depth'],
  numeric: true,
  expected: (value, bounds) => (WHOLE.test(value) ? brokenBound(value, bounds) : 'a whole number'),
};

export const number: Kind = {
  hint: 'a number',
  numeric: true,
  expected: (value, bounds) => (DECIMAL.test(value) ? brokenBound(value, bounds) : 'a number'),
};

export const port: Kind = {
  hint: 'a port number',
  blankWords: ['port'],
  expected: (value, bounds) =>
    /^\d+$/.test(value) && Number(value) <= HIGHEST_PORT
      ? brokenBound(value, bounds)
      : `a port from 0 to ${HIGHEST_PORT}`,
};

/** A negative one names a process group. It is not `numeric`, because `kill -9` names a signal. */
export const pid: Kind = {
  hint: 'a process id',
  blankWords: ['pid'],
  list: 'processes',
  expected: (value, bounds) => (/^-?\d+$/.test(value) ? brokenBound(value, bounds) : 'a process id'),
};

function brokenBound(value: string, {min = -Infinity, max = Infinity}: Bounds): string | undefined {
  if (Number(value) < min) return `at least ${min}`;
  return Number(value) > max ? `at most ${max}` : undefined;
}
