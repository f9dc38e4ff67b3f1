import {blank, showBlanks} from '../command/blanks.ts';
import type {Dialect} from '../shell/dialect.ts';
import type {Blank} from '../spec/model.ts';
import {expandHome} from '../system/folders.ts';
import {localTarget} from '../target/local.ts';
import type {Target} from '../target/target.ts';
import {chooseAction, type Inventory, withInstalledInterpreter} from './availability.ts';
import type {Action, NamedCommand, Template} from './model.ts';
import {render} from './render.ts';
import {fillScript} from './script/fill.ts';
import {scanScript} from './script/scan.ts';
import {fillTemplate, HOME, literalOf, namesIn} from './template.ts';
import {knownValues} from './values/known.ts';
import {shownTexts} from './values/value.ts';

/** What lists and messages call a command. */
export function labelOf({kind, name, title}: NamedCommand): string {
  return kind === 'shortcut' || kind === 'preset' ? `@${name}` : title;
}

export const opensForm = (command: NamedCommand) => chooseAction(command).action.kind === 'form';

interface LineStyle {
  dialect?: Dialect;
  readsFiles?: boolean;
  has?: Inventory;
  target?: Target;
}

/** What a list shows of a command. It runs and asks nothing: a value that would need that stays `{name}`. */
export function shownLine(
  command: NamedCommand,
  {dialect = 'sh', readsFiles = false, has, target = localTarget}: LineStyle = {},
): string {
  const {action} = chooseAction(command, has);
  const {instant} = target;
  const scope = {shortcut: command, menu: command.menu};
  const lookUp = knownValues(new Map(), scope, readsFiles ? instant : {variables: instant?.variables});
  const valuesOf = (name: string) => shownTexts(lookUp(name));
  const tail = command.saved?.tail ?? [];
  const lineOf = (each: Action) =>
    each.kind === 'shell'
      ? shownScript(each.script, valuesOf)
      : render(each, withInstalledInterpreter(command, has), valuesOf, {tail, dialect}).line;
  const parts = action.kind === 'steps' ? action.steps.map((step) => step.action) : [action];
  return showBlanks(parts.map(lineOf).join('; '));
}

/** A shortcut asks its questions before it opens a form. Any other command takes its blanks into the form. */
export const isFilledInForm = ({kind, actions}: NamedCommand) => kind !== 'shortcut' && actions[0].kind === 'form';

/** The words that such a command puts in the form, the tool first. */
export function formWords({actions: [action]}: NamedCommand): string[] {
  const textOf = (name: string) => (name === HOME.name ? expandHome('~') : blank(name));
  return action.kind === 'form' ? action.words.map((word) => fillTemplate(word, textOf)) : [];
}

/** What its form keeps of it besides the words. */
export function formExtras({ask = {}, danger}: NamedCommand): {blanks: Record<string, Blank>; danger?: string} {
  const blanks = Object.entries(ask).map(([name, each]) => {
    const [fallback, choicesFrom] = [each.default, each.choicesFrom].map((text) => text && literalOf(text));
    return [name, {...each, default: fallback, choicesFrom}];
  });
  return {blanks: Object.fromEntries(blanks), danger};
}

/** Roughly the words of its line, without the blanks. */
export function literalWords({actions: [action]}: NamedCommand): string[] {
  const textOf = (template: Template) => fillTemplate(template, () => '');
  if (action.kind === 'cd' || action.kind === 'steps') return [];
  return action.kind === 'shell' ? textOf(action.script).split(/\s+/) : action.words.map(textOf);
}

/** A script reads best as its author wrote it, which is also how it runs where its values are plain words. */
function shownScript(script: Template, valuesOf: (name: string) => string[]): string {
  const textOf = (name: string) => valuesOf(name).join(' ');
  const isPlain = namesIn(script).every((name) => /^[\w./-]+$/.test(textOf(name)));
  return isPlain ? fillTemplate(script, textOf) : fillScript(scanScript(script), valuesOf);
}
