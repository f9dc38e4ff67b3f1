import {SPEC_FORMAT, type Spec} from './model.ts';
import {isNumberFlag} from './option.ts';

const FIRST_FIELDS = [
  'version',
  'name',
  'flags',
  'shorthand',
  'aliases',
  'description',
  'extends',
  'syntax',
  'groups',
  'value',
];
const LAST_FIELDS = ['help', 'options', 'operands', 'commands', 'recipes'];
/** Their absence means something else: a switch, or a broken recipe or option. */
const KEPT_WHEN_EMPTY = new Set(['value', 'args', 'flags']);

/** A spec as it is written to a file: versioned, its fields in reading order, with nothing empty or internal. */
export function tidySpec(spec: Spec): object {
  const tidied = tidy({version: SPEC_FORMAT, ...withShorthands(spec)}) as Spec;
  return {...tidied, options: tidied.options ?? []};
}

function withShorthands(spec: Spec): object {
  const options = spec.options?.map(({flags, ...option}) => ({
    ...option,
    flags: flags.filter((flag) => !isNumberFlag(flag)),
    shorthand: flags.filter(isNumberFlag),
  }));
  return {...spec, options, commands: spec.commands?.map(withShorthands)};
}

function tidy(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(tidy);
  if (typeof data !== 'object' || data === null) return data;
  const fields = Object.entries(data)
    .map(([name, value]) => [name, tidy(value)] as const)
    .filter(
      ([name, value]) => name !== 'inferred' && value !== undefined && (KEPT_WHEN_EMPTY.has(name) || !isEmpty(value)),
    );
  return Object.fromEntries(fields.sort(([a], [b]) => rank(a) - rank(b)));
}

const isEmpty = (value: unknown) => typeof value === 'object' && Object.keys(value ?? {}).length === 0;

function rank(name: string): number {
  const first = FIRST_FIELDS.indexOf(name);
  return first >= 0 ? first - FIRST_FIELDS.length : LAST_FIELDS.indexOf(name) + 1;
}
