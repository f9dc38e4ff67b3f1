import {chooseAction} from './availability.ts';
import type {Menu, Shortcut} from './model.ts';
import {render} from './render.ts';
import {fillTemplate} from './template.ts';
import {knownValues, withPlaceholders} from './values/known.ts';

/** What a menu shows of a shortcut. It reads and runs nothing: a value that would need that stays `{name}`. */
export function describeShortcut(shortcut: Shortcut, menu: Menu): {command: string; unavailable?: string} {
  const {action, unavailable} = chooseAction(shortcut);
  const lookUp = knownValues(new Map(), {shortcut, menu});
  // A script reads best as its author wrote it, which is also how it runs where its values are plain words.
  const plain = (name: string) => lookUp(name).texts.find((text) => /^[\w./-]+$/.test(text)) ?? `{${name}}`;
  const command =
    action.kind === 'shell'
      ? fillTemplate(action.script, plain)
      : render(action, shortcut, (name) => lookUp(name).texts, {tail: [], dialect: 'sh'}).line;
  return {command: withPlaceholders(command), ...(unavailable && {unavailable})};
}
