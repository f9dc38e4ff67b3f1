import {isSecretName} from '../command/secret-shapes.ts';
import type {Action, Ask, Menu, Shortcut, Template, Variable} from './model.ts';
import {HOME, namesIn, own} from './template.ts';

/** What gives the names in one shortcut their meaning. */
export interface Scope {
  shortcut: Pick<Shortcut, 'name' | 'ask' | 'variables' | 'interpreter'>;
  menu: Pick<Menu, 'file' | 'variables'>;
}

export type Definition = {variable: Variable; ask?: undefined} | {variable?: undefined; ask: Ask};

/** A name that nothing defines is a question for text. */
export function definitionOf(name: string, {shortcut, menu}: Scope): Definition {
  if (name === HOME.name) return {variable: {env: 'HOME'}};
  const ask = own(shortcut.ask, name);
  const variable = ask ? undefined : (own(shortcut.variables, name) ?? own(menu.variables, name));
  // navi and pet cannot mark a secret, and a menu's author may forget to.
  const seemsSecret = isSecretName(name);
  if (variable) return {variable: seemsSecret ? {...variable, secret: variable.secret ?? true} : variable};
  return {
    ask:
      seemsSecret && !ask?.type && !ask?.choices && !ask?.choicesFrom && !ask?.list
        ? {...ask, type: 'secret'}
        : (ask ?? {}),
  };
}

export const isDefined = (name: string, {shortcut, menu}: Scope) =>
  [shortcut.ask, shortcut.variables, menu.variables].some((each) => each && Object.hasOwn(each, name));

export function dependenciesOf(name: string, scope: Scope): string[] {
  const {variable, ask} = definitionOf(name, scope);
  if (variable) return namesIn(variable.value, variable.file, variable.command, variable.default);
  return namesIn(
    ask.in,
    ask.contains,
    ask.choicesFrom,
    ask.default,
    ask.listOf === undefined ? [] : [{name: ask.listOf}],
  );
}

export function templatesOf(action: Action): Template[] {
  if (action.kind === 'steps') return action.steps.flatMap((step) => templatesOf(step.action));
  if (action.kind === 'cd') return [action.folder];
  return action.kind === 'shell' ? [action.script] : action.words;
}

/** Every name that one of the actions may come to need. */
export function namesUsed(actions: Action[], scope: Scope): Set<string> {
  const names = new Set(namesIn(...actions.flatMap(templatesOf)));
  for (const name of names) for (const dependency of dependenciesOf(name, scope)) names.add(dependency);
  return names;
}
