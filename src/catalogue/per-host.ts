// A shortcut on many hosts: what is settled once, and what each host works out for itself.
import {pathType} from '../spec/field.ts';
import {UserError} from '../system/error.ts';
import {localTarget} from '../target/local.ts';
import type {Target} from '../target/target.ts';
import {chooseAction, inventoryOf} from './availability.ts';
import type {Action, Ask, Shortcut} from './model.ts';
import {type Context, type Prepared, resolverOf, withoutSecrets} from './prepare.ts';
import {definitionOf, dependenciesOf, namesUsed, type Scope, templatesOf} from './scope.ts';
import {literalOf, namesIn} from './template.ts';

/** For a command that is the same everywhere. It has all that it needs, or else its run says so. */
export const anyHost: Target = {...localTarget, instant: undefined, which: async (programs) => [...programs]};

/** False where it gives the same command on any machine, so that none has to be asked. */
export function dependsOnHost(shortcut: Shortcut, menu: Scope['menu']): boolean {
  const {actions, interpreter} = shortcut;
  if (actions.length > 1 || interpreter || hasOwnNeeds(actions[0])) return true;
  const scope = {shortcut, menu};
  return [...namesUsed(actions, scope)].some((name) => nameDependsOnHost(name, scope));
}

/** A command's own tool need not be looked for: where it is missing, the run says so. */
function hasOwnNeeds(action: Action): boolean {
  const tool = 'words' in action ? literalOf(action.words[0]) : undefined;
  return action.needs.some((need) => need !== tool);
}

function nameDependsOnHost(name: string, scope: Scope): boolean {
  const {variable, ask} = definitionOf(name, scope);
  const isLookedUp = variable ? !variable.value : pathType(ask) || ask.choicesFrom || ask.in || ask.contains;
  return Boolean(isLookedUp) || dependenciesOf(name, scope).some((each) => nameDependsOnHost(each, scope));
}

/** The questions that an action leads to, also through its variables, in the order of use. */
function questionsOf(action: Action, scope: Scope, given: Record<string, string[]>): string[] {
  const seen = new Set<string>();
  const reached = (name: string): string[] => {
    if (seen.has(name)) return [];
    seen.add(name);
    if (definitionOf(name, scope).ask) return [name];
    return Object.hasOwn(given, name) ? [] : dependenciesOf(name, scope).flatMap(reached);
  };
  return namesIn(...templatesOf(action)).flatMap(reached);
}

export interface Answered extends Pick<Prepared, 'shownLine' | 'answers' | 'secretTexts'> {
  /** What each host is given: the `NAME=VALUE` words and the user's answers, secrets too. */
  given: Record<string, string[]>;
}

/** Asks a shortcut's questions once. Their choices and files come from the one host that `context` has. */
export async function answerOnce(shortcut: Shortcut, menu: Scope['menu'], context: Context): Promise<Answered> {
  const scope = {shortcut, menu};
  const {actions} = shortcut;
  const looksFirst = context.ask && actions.length > 1;
  const action = looksFirst ? chooseAction(shortcut, await inventoryOf([shortcut], context.target)).action : actions[0];
  // Where nobody can be asked, a missing answer is one error, and not a failure on every host.
  const isSettledHere = (name: string) => {
    const isGiven = Object.hasOwn(context.given, name);
    if (context.ask && !isGiven) return true;
    if (!actions.every((each) => questionsOf(each, scope, context.given).includes(name))) return false;
    return !nameDependsOnHost(name, scope) || !(isGiven || mayAnswerItself(definitionOf(name, scope).ask));
  };
  const names = questionsOf(action, scope, context.given).filter(isSettledHere);
  const target = names.some((name) => nameDependsOnHost(name, scope)) ? context.target : anyHost;
  const {resolver} = resolverOf(shortcut, action, menu, {...context, target});
  await resolver.resolveAction(names.map((name) => [{name}]));

  const given = {...context.given};
  for (const [name, {portable, isSource}] of resolver.askedValues()) {
    if (isSource)
      throw new UserError(`The choice for ${name} is shell code, which can run on only one host at a time.`);
    given[name] = portable ?? [];
  }
  const secretOf = (name: string) => {
    const {variable, ask} = definitionOf(name, scope);
    return variable ? variable.secret : ask.type === 'secret';
  };
  const values = Object.entries(given).map(([name, texts]) => [name, {texts, secret: secretOf(name)}] as const);
  const secretTexts = values.flatMap(([, {texts, secret}]) => (secret ? texts : []));
  const shownLine = resolver.lineWith(new Map(values.filter(([, {texts}]) => texts.join('') !== '')));
  return {given, shownLine, secretTexts, answers: withoutSecrets(given, secretTexts)};
}

const mayAnswerItself = (ask: Ask = {}) => Boolean(ask.default || ask.contains || ask.takeSingle || ask.optional);
