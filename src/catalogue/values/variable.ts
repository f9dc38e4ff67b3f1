import {MASK} from '../../spec/field.ts';
import {isFault, UserError} from '../../system/error.ts';
import {firstMatch} from '../../system/pattern.ts';
import {decodeText} from '../../text/decode.ts';
import {outputOf} from '../../values/output.ts';
import type {Template, Variable} from '../model.ts';
import type {Found, Resolution} from './resolution.ts';
import {combine} from './value.ts';

/** A variable's value from its source, or else its default. */
export async function variableValue(name: string, variable: Variable, resolver: Resolution): Promise<Found> {
  await resolver.resolveAll(variable.value, variable.file, variable.command);
  const found = await fromSource(variable, resolver).catch((error) => {
    if (!isFault(error)) throw error;
    if (variable.default) return fromDefault(variable.default, error.message, resolver);
    throw new UserError(`Cannot work out the variable ${name} of ${resolver.scope.menu.file}: ${error.message}`);
  });
  return {...found, secret: found.secret || variable.secret};
}

async function fromDefault(template: Template, reason: string, resolver: Resolution): Promise<Found> {
  return {...(await resolver.fill(template)), origin: `its default, as ${reason}`};
}

async function fromSource(variable: Variable, resolver: Resolution): Promise<Found> {
  const {text, ...source} = await readSource(variable, resolver);
  const found = variable.match === undefined ? text : firstMatch(variable.match, text);
  if (found === undefined) throw new UserError(`nothing in ${source.origin} matches ${variable.match}`);
  // An empty value would turn `{home}/tmp` into another path altogether.
  if (found === '' && (!variable.value || variable.match)) throw new UserError(`${source.origin} gives no text.`);
  if (found.includes('\0')) throw new UserError(`${source.origin} gives a NUL character, which no command can take.`);
  return {...source, texts: [found]};
}

async function readSource(variable: Variable, resolver: Resolution): Promise<Omit<Found, 'texts'> & {text: string}> {
  const {target} = resolver.sources;
  if (variable.env !== undefined) {
    const text = (await target.environment()).variables[variable.env];
    if (typeof text !== 'string') throw new UserError(`$${variable.env} is not set.`);
    return {text, origin: `$${variable.env}`};
  }
  if (variable.command) {
    const {shell, script, shown, secret} = resolver.command(variable.command);
    const captured = await resolver.waitFor(shown, (signal) => target.run([shell, '-c', script], signal));
    return {text: outputOf(captured, shown, secret).trim(), secret, origin: `\`${shown}\``};
  }
  const {texts, ...value} = combine(variable.file ?? variable.value ?? [], resolver.lookUp);
  if (!variable.file) return {...value, text: texts[0], origin: 'its value'};
  const origin = value.secret ? MASK : texts[0];
  try {
    const text = decodeText(await target.readFile(texts[0]));
    return {text: variable.match === undefined ? text.trim() : text, origin};
  } catch (error) {
    throw new UserError((error as Error).message.replace(`Cannot read ${texts[0]}`, () => `cannot read ${origin}`));
  }
}
