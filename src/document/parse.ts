import type * as z from 'zod/mini';
import {UserError} from '../system/error.ts';
import type {Fault} from './faults.ts';
import {describeIssue, MOST_FAULTS} from './issues.ts';
import {parseYaml} from './yaml.ts';

/**
 * Reads YAML or JSON against a schema, and then against `check` for the rules that span fields.
 * Throws one error with a line of `file:line:column: message` for each fault.
 */
export function parseDocument<Data>(
  source: string,
  file: string,
  schema: z.ZodMiniType<Data>,
  check: (data: Data) => Fault[] = () => [],
): Data {
  const {data, locate} = parseYaml(source, file);
  const result = schema.safeParse(data, {reportInput: true});
  const faults = result.success ? check(result.data) : schemaFaults(result.error.issues, schema);
  if (result.success && faults.length === 0) return result.data;
  const lines = faults.slice(0, MOST_FAULTS).map(({path, message, atKey}) => `${locate(path, atKey)}: ${message}`);
  if (faults.length > MOST_FAULTS) lines.push(`${file}: and more`);
  throw new UserError(lines.join('\n'));
}

/** Causes come before their effects: a newer format explains unknown fields, and a misspelt field a missing one. */
const CAUSES = ['unrecognized_keys', 'custom'];

function schemaFaults(issues: z.core.$ZodIssue[], schema: z.ZodMiniType): Fault[] {
  return issues
    .toSorted((a, b) => CAUSES.indexOf(b.code) - CAUSES.indexOf(a.code))
    .slice(0, MOST_FAULTS + 1)
    .flatMap((issue) => describeIssue(issue, schema));
}
