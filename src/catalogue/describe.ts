import type {Dialect} from '../shell/dialect.ts';
import {localTarget} from '../target/local.ts';
import {chooseAction, withInstalledInterpreter} from './availability.ts';
import type {Menu, Shortcut, Template} from './model.ts';
import {render} from './render.ts';
import {fillScript} from './script/fill.ts';
import {scanScript} from './script/scan.ts';
import {fillTemplate, namesIn} from './template.ts';
import {knownValues, withPlaceholders} from './values/known.ts';
import {shownTexts} from './values/value.ts';

/** What a menu shows of a shortcut. It runs and asks nothing: a value that would need that stays `{name}`. */
export function describeShortcut(
  shortcut: Shortcut,
  menu: Menu,
  {dialect = 'sh', readsFiles = false}: {dialect?: Dialect; readsFiles?: boolean} = {},
): {command: string; unavailable?: string} {
  const {action, unavailable} = chooseAction(shortcut);
  const {instant} = localTarget;
  const lookUp = knownValues(new Map(), {shortcut, menu}, readsFiles ? instant : {variables: instant?.variables});
  const valuesOf = (name: string) => shownTexts(lookUp(name));
  const command =
    action.kind === 'shell'
      ? shownScript(action.script, valuesOf)
      : render(action, withInstalledInterpreter(shortcut), valuesOf, {tail: [], dialect}).line;
  return {command: withPlaceholders(command), ...(unavailable && {unavailable})};
}

/** A script reads best as its author wrote it, which is also how it runs where its values are plain words. */
function shownScript(script: Template, valuesOf: (name: string) => string[]): string {
  const textOf = (name: string) => valuesOf(name).join(' ');
  const isPlain = namesIn(script).every((name) => /^[\w./-]+$/.test(textOf(name)));
  return isPlain ? fillTemplate(script, textOf) : fillScript(scanScript(script), valuesOf);
}
