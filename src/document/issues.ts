import type * as z from 'zod/mini';
import {didYouMean, listed} from '../text/suggest.ts';
import type {Fault} from './faults.ts';

export const MOST_FAULTS = 10;

const KINDS: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  number: 'a number',
  object: 'fields (name: value)',
  record: 'fields (name: value)',
  string: 'text',
};

/** A schema's complaint in plain words. */
export function describeIssue(issue: z.core.$ZodIssue, schema: z.core.$ZodType): Fault[] {
  const {path} = issue;
  const field = path.findLast((step) => typeof step === 'string');
  const where = field === undefined ? '' : ` for "${field}"`;
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = fieldsAt(schema, path);
      return issue.keys.slice(0, MOST_FAULTS + 1).map((key) => ({
        path: [...path, key],
        atKey: true,
        message: `unknown field ${found(key)}.${didYouMean(key, known) || ` Expected ${listed(known, 'or')}.`}`,
      }));
    }
    case 'invalid_type': {
      if (issue.input === undefined && field && field === path.at(-1)) {
        return [{path, message: `the field "${field}" is missing.`}];
      }
      const unquoted = issue.expected === 'string' && typeof issue.input !== 'string';
      const hint = unquoted ? ' Put quotes around text that holds ":" or starts with {, [, ! or #.' : '';
      const expected = KINDS[issue.expected] ?? issue.expected;
      return [{path, message: `expected ${expected}${where}, found ${found(issue.input)}.${hint}`}];
    }
    case 'invalid_value': {
      const allowed = issue.values.map(String);
      const hint = didYouMean(String(issue.input), allowed);
      return [{path, message: `expected ${listed(allowed, 'or')}${where}, found ${found(issue.input)}.${hint}`}];
    }
    default:
      return [{path, message: issue.message}];
  }
}

function found(input: unknown): string {
  if (typeof input === 'string') return `"${input.length > 40 ? `${input.slice(0, 40)}...` : input}"`;
  if (input === undefined || input === null) return 'nothing';
  return Array.isArray(input) ? 'a list' : 'fields';
}

/** The field names that `schema` allows at `path`. */
function fieldsAt(schema: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  const definition = (schema as z.core.$ZodTypes | undefined)?._zod.def;
  const [step, ...rest] = path;
  switch (definition?.type) {
    case 'object':
      return step === undefined ? Object.keys(definition.shape) : fieldsAt(definition.shape[String(step)], rest);
    case 'array':
      return fieldsAt(definition.element, rest);
    case 'record':
      return fieldsAt(definition.valueType, rest);
    case 'optional':
      return fieldsAt(definition.innerType, path);
    case 'pipe':
      return [...fieldsAt(definition.in, path), ...fieldsAt(definition.out, path)];
    case 'lazy':
      return fieldsAt(definition.getter(), path);
    default:
      return [];
  }
}
