import {attempt} from '../../system/error.ts';
import {definitionOf, type Scope} from '../scope.ts';
import {combine, type LookUp, type Value} from './value.ts';

// A name that has no value yet goes through the quoting as a plain word, so that `{name}` gets no quotes of its own.
const PENDING = /_optui0(\w*?)0optui_/g;

/** What can be shown without asking, reading or running anything: `settled` values, and variables made of them. */
export function knownValues(settled: Map<string, Value>, scope: Scope): LookUp {
  const values = new Map(settled);
  const lookUp: LookUp = (name) => {
    const value = values.get(name) ?? derive(name) ?? {texts: [`_optui0${Buffer.from(name).toString('hex')}0optui_`]};
    values.set(name, value);
    return value;
  };
  const derive = (name: string): Value | undefined => {
    const {value, env, match, secret} = definitionOf(name, scope).variable ?? {};
    if (match !== undefined || secret) return undefined;
    if (value) return attempt(() => combine(value, lookUp));
    const text = env && process.env[env];
    return text && typeof text === 'string' ? {texts: [text]} : undefined;
  };
  return lookUp;
}

/** Puts `{name}` back in a line that was made from `knownValues`. */
export function withPlaceholders(line: string): string {
  return line.replace(PENDING, (_, name) => `{${Buffer.from(name, 'hex')}}`);
}
