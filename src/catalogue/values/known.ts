import {blank, hasBlank} from '../../command/blanks.ts';
import {MASK} from '../../spec/field.ts';
import {attempt} from '../../system/error.ts';
import {firstMatch} from '../../system/pattern.ts';
import type {InstantAccess} from '../../target/target.ts';
import type {Variable} from '../model.ts';
import {definitionOf, type Scope} from '../scope.ts';
import {own} from '../template.ts';
import {combine, type LookUp, type Value} from './value.ts';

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
        texts: [blank(name)],
      };
    values.set(name, value);
    return value;
  };
  return lookUp;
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
  if (written.secret || hasBlank(source)) return undefined;
  const fileText = file && readPlainFile?.(source);
  if (file && fileText === undefined) return undefined;
  const text = file ? fileText : env === undefined ? source : own(variables, env);
  const found = text && attempt(() => (match === undefined ? (file ? text.trim() : text) : firstMatch(match, text)));
  if (found && !found.includes('\0')) return {texts: [found]};
  return variable.default && combine(variable.default, lookUp);
}
