import type * as z from 'zod/mini';
import {UserError} from '../system/error.ts';
import {describeIssue} from './issues.ts';
import {parseYaml} from './yaml.ts';

/** A fault at a place in a document. With `atKey`, the place is the field's name and not its value. */
export interface Fault {
  path: readonly PropertyKey[];
  message: string;
  atKey?: boolean;
}

const MOST_FAULTS = 10;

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
  const faults = result.success ? check(result.data) : result.error.issues.flatMap((i) => describeIssue(i, schema));
  if (result.success && faults.length === 0) return result.data;
  // A misspelt field is the usual cause of a missing one, so it is named first.
  const lines = faults
    .toSorted((a, b) => Number(b.atKey ?? false) - Number(a.atKey ?? false))
    .slice(0, MOST_FAULTS)
    .map(({path, message, atKey}) => `${locate(path, atKey)}: ${message}`);
  if (faults.length > MOST_FAULTS) lines.push(`${file}: and ${faults.length - MOST_FAULTS} more`);
  throw new UserError(lines.join('\n'));
}
