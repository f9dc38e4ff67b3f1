import {date} from './date.ts';
import type {Kind} from './kind.ts';
import {host, url} from './network.ts';
import {integer, number, pid, port} from './numbers.ts';
import {directory, file, path} from './paths.ts';
import {secret, text} from './text.ts';

/** A new kind of value is a `Kind` in this folder and its name here. */
export const KINDS = {
  text,
  integer,
  number,
  file,
  directory,
  path,
  secret,
  host,
  port,
  pid,
  date,
  url,
} satisfies Record<string, Kind>;

export type ValueType = keyof typeof KINDS;

export const VALUE_TYPES = Object.keys(KINDS) as ValueType[];
