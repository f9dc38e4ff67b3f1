import {findPreset, listPresets} from '../../store/presets.ts';
import {UserError} from '../../system/error.ts';
import {warn} from '../../system/output.ts';
import {didYouMean} from '../../text/suggest.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../finish.ts';
import {menusOf} from './load.ts';

/** `optui @name VAR=VALUE -- tail`. A preset hides a shortcut of the same name, unless `--menu` is given. */
export async function runNamed(
  context: Context,
  name: string,
  assignments: string[],
  tail: string[],
): Promise<Outcome | undefined> {
  const given = valuesOf(name, assignments);
  const preset = context.flags.menu === undefined ? findPreset(name) : undefined;
  if (preset) {
    const command = {...preset.command, tail: [...preset.command.tail, ...tail]};
    return (await import('./run-saved.ts')).runSaved(context, `@${name}`, command, given);
  }

  const {menus, warnings} = await menusOf(context);
  const all = menus.flatMap((menu) => menu.shortcuts.map((shortcut) => ({menu, shortcut})));
  const found = all.find(({shortcut}) => shortcut.name === name);
  // A menu that could not be read may have defined this very name.
  for (const warning of warnings) context.whenScreenIsFree(() => warn(warning));
  if (found) return (await import('./shortcut.ts')).runShortcut(context, found, {given, tail});
  const names = [...all.map(({shortcut}) => shortcut), ...listPresets()].map((each) => `@${each.name}`);
  throw new UserError(
    `There is no shortcut or preset @${name}.${didYouMean(`@${name}`, names) || ' optui --list shows them.'}`,
  );
}

function valuesOf(name: string, assignments: string[]): Record<string, string[]> {
  const given = new Map<string, string[]>();
  for (const [index, word] of assignments.entries()) {
    const [, variable, value = ''] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (!variable)
      throw new UserError(`Word ${index + 1} after @${name} is not NAME=VALUE. Words for its command go after --.`);
    given.set(variable, [...(given.get(variable) ?? []), value]);
  }
  return Object.fromEntries(given);
}
