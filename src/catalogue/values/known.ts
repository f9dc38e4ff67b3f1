import {MASK} from '../../spec/field.ts';
import {attempt} from '../../system/error.ts';
import {firstMatch} from '../../system/pattern.ts';
import type {InstantAccess} from '../../target/target.ts';
import type {Variable} from '../model.ts';
import {definitionOf, type Scope} from '../scope.ts';
import {own} from '../template.ts';
import {combine, type LookUp, type Value} from './value.ts';

// A name that has no value yet goes through the quoting as a plain word, so that `{name}` gets no quotes of its own.
const PENDING = /_optui0(\w*?)0optui_/g;

/**
 * What can be shown without asking, running or waiting: `settled` values, and variables that follow from them or from
 * what `access` offers. A name whose source fails has its default, or stays open.
 */
export function knownValues(settled: Map<string, Value>, scope: Scope, access: Partial<InstantAccess> = {}): LookUp {
  const values = new Map(settled);
  const lookUp: LookUp = (name) => {
    const {variable} = definitionOf(name, scope);
    const value = values.get(name) ??
      (variable && attempt(() => derive(variable, lookUp, access))) ?? {
        texts: [`_optui0${Buffer.from(name).toString('hex')}0optui_`],
      };
    values.set(name, value);
    return value;
  };
  return lookUp;
}

/** Puts `{name}` back in a line that was made from `knownValues`. */
export function withPlaceholders(line: string): string {
  return line.replace(PENDING, (_, name) => `{${Buffer.from(name, 'hex')}}`);
}

function derive(
  variable: Variable,
  lookUp: LookUp,
  {variables, readPlainFile}: Partial<InstantAccess>,
): Value | undefined {
  const {value, env, file, match, secret} = variable;
  if (secret) return {texts: [MASK], secret};
  if (variable.command || (file && !readPlainFile) || (env !== undefined && !variables)) return undefined;
  const written = combine(value ?? file ?? [], lookUp);
  if (value && match === undefined) return written;
  const [source] = written.texts;
  if (written.secret || source.search(PENDING) >= 0) return undefined;
  const fileText = file && readPlainFile?.(source);
  if (file && fileText === undefined) return undefined;
  const text = file ? fileText : env === undefined ? source : own(variables, env);
  const found = text && attempt(() => (match === undefined ? (file ? text.trim() : text) : firstMatch(match, text)));
  if (found && !found.includes('\0')) return {texts: [found]};
  return variable.default && combine(variable.default, lookUp);
}
