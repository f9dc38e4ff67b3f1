import {commandsByName} from '../../catalogue/catalogue.ts';
import {labelOf} from '../../catalogue/describe.ts';
import {readPresets} from '../../catalogue/readers/stored.ts';
import {UserError} from '../../system/error.ts';
import {warn} from '../../system/output.ts';
import {didYouMean} from '../../text/suggest.ts';
import type {Context} from '../context.ts';
import type {Outcome} from '../outcome.ts';
import {menusOf} from './load.ts';
import {runCommand} from './run.ts';

/** `optui @name VAR=VALUE -- tail`. A preset hides a shortcut of the same name, unless `--menu` is given. */
export async function runNamed(
  context: Context,
  name: string,
  assignments: string[],
  tail: string[],
): Promise<Outcome | undefined> {
  const given = valuesOf(name, assignments);
  const presets = context.flags.menu === undefined ? readPresets(context.writing.dialect) : [];
  // Reading the menus may ask whether a file is trusted, so a preset does without them.
  const {menus, warnings} = presets.some((each) => each.name === name)
    ? {menus: [], warnings: []}
    : await menusOf(context);
  // A menu that could not be read may have defined this very name.
  for (const warning of warnings) context.whenScreenIsFree(() => warn(warning));
  const all = commandsByName(presets, menus);
  const command = all.find((each) => each.name === name);
  if (command) return runCommand(context, command, {given, tail, atOnce: true});
  const hint = didYouMean(`@${name}`, all.map(labelOf)) || ' optui --list shows them.';
  throw new UserError(`There is no shortcut or preset @${name}.${hint}`);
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
