import type {Dialect} from '../shell/dialect.ts';
import {localTarget} from '../target/local.ts';
import {chooseAction, withInstalledInterpreter} from './availability.ts';
import type {NamedCommand, Template} from './model.ts';
import {render} from './render.ts';
import {fillScript} from './script/fill.ts';
import {scanScript} from './script/scan.ts';
import {fillTemplate, namesIn} from './template.ts';
import {knownValues, withPlaceholders} from './values/known.ts';
import {shownTexts} from './values/value.ts';

/** What lists and messages call a command. */
export function labelOf({kind, name, title}: NamedCommand): string {
  return kind === 'shortcut' || kind === 'preset' ? `@${name}` : title;
}

export const opensForm = (command: NamedCommand) => chooseAction(command).action.kind === 'form';

/** What a list shows of a command. It runs and asks nothing: a value that would need that stays `{name}`. */
export function shownLine(
  command: NamedCommand,
  {dialect = 'sh', readsFiles = false}: {dialect?: Dialect; readsFiles?: boolean} = {},
): string {
  const {action} = chooseAction(command);
  const {instant} = localTarget;
  const scope = {shortcut: command, menu: command.menu};
  const lookUp = knownValues(new Map(), scope, readsFiles ? instant : {variables: instant?.variables});
  const valuesOf = (name: string) => shownTexts(lookUp(name));
  const tail = command.saved?.tail ?? [];
  return withPlaceholders(
    action.kind === 'shell'
      ? shownScript(action.script, valuesOf)
      : render(action, withInstalledInterpreter(command), valuesOf, {tail, dialect}).line,
  );
}

/** The words that a recipe or a stored command puts in its tool's form, the tool first. */
export function formWords({actions: [action]}: NamedCommand): string[] {
  return action.kind === 'form' ? action.words.map((word) => fillTemplate(word, () => '')) : [];
}

/** A script reads best as its author wrote it, which is also how it runs where its values are plain words. */
function shownScript(script: Template, valuesOf: (name: string) => string[]): string {
  const textOf = (name: string) => valuesOf(name).join(' ');
  const isPlain = namesIn(script).every((name) => /^[\w./-]+$/.test(textOf(name)));
  return isPlain ? fillTemplate(script, textOf) : fillScript(scanScript(script), valuesOf);
}
