import {MASK} from '../../spec/field.ts';
import {isFault, UserError} from '../../system/error.ts';
import {readText} from '../../system/read-text.ts';
import {firstMatch} from '../../text/pattern.ts';
import type {Template, Variable} from '../model.ts';
import {outputOf} from './output.ts';
import type {Found, Resolver} from './resolver.ts';
import {combine} from './value.ts';

/** A variable's value from its source, or else its default. */
export async function workOut(name: string, variable: Variable, resolver: Resolver): Promise<Found> {
  await resolver.resolveAll(variable.value, variable.file, variable.command);
  const found = await fromSource(variable, resolver).catch((error) => {
    if (!isFault(error)) throw error;
    if (variable.default) return fromDefault(variable.default, error.message, resolver);
    throw new UserError(`Cannot work out the variable ${name} of ${resolver.scope.menu.file}: ${error.message}`);
  });
  return {...found, secret: found.secret || variable.secret};
}

async function fromDefault(template: Template, reason: string, resolver: Resolver): Promise<Found> {
  return {...(await resolver.fill(template)), origin: `its default, as ${reason}`};
}

async function fromSource(variable: Variable, resolver: Resolver): Promise<Found> {
  const {text, ...source} = await readSource(variable, resolver);
  const found = variable.match === undefined ? text : firstMatch(variable.match, text);
  if (found === undefined) throw new UserError(`nothing in ${source.origin} matches ${variable.match}`);
  // An empty value would turn `{home}/tmp` into another path altogether.
  if (found === '' && (!variable.value || variable.match)) throw new UserError(`${source.origin} gives no text.`);
  if (found.includes('\0')) throw new UserError(`${source.origin} gives a NUL character, which no command can take.`);
  return {...source, texts: [found]};
}

async function readSource(variable: Variable, resolver: Resolver): Promise<Omit<Found, 'texts'> & {text: string}> {
  if (variable.env !== undefined) {
    const text = process.env[variable.env];
    if (typeof text !== 'string') throw new UserError(`$${variable.env} is not set.`);
    return {text, origin: `$${variable.env}`};
  }
  if (variable.command) {
    const {command, text, secret} = await outputOf(variable.command, resolver);
    return {text: text.trim(), secret, origin: `\`${command}\``};
  }
  const {texts, ...value} = combine(variable.file ?? variable.value ?? [], resolver.lookUp);
  if (!variable.file) return {...value, text: texts[0], origin: 'its value'};
  const origin = value.secret ? MASK : texts[0];
  try {
    const text = readText(texts[0]);
    return {text: variable.match === undefined ? text.trim() : text, origin};
  } catch (error) {
    throw new UserError((error as Error).message.replace(`Cannot read ${texts[0]}`, () => `cannot read ${origin}`));
  }
}
