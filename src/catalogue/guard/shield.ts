import {pathType} from '../../spec/field.ts';
import type {Operand} from '../../spec/model.ts';
import {isShortFlag} from '../../spec/option.ts';
import {statOf} from '../../system/which.ts';
import type {Action} from '../model.ts';
import {templatesOf} from '../scope.ts';
import {scanScript, type TemplateWord} from '../script/scan.ts';
import {asOperand} from '../values/paths.ts';
import type {LookUp, Value} from '../values/value.ts';
import {asWords, textOf} from '../words.ts';
import {optionLike, readWords} from './check.ts';

/** `lookUp`, with `./` before a file and `-e` before grep's pattern where a leading dash would make it an option. */
export function shielded(action: Action, lookUp: LookUp): LookUp {
  const commands = commandsOf(action);
  const uses = templatesOf(action).flatMap((template) =>
    template.flatMap((part) => (typeof part === 'string' ? [] : part.name)),
  );
  const changed = new Map<string, Value>();
  const files = new Map<string, Set<string>>();
  for (const {pieces, role} of commands.flatMap((words) => readWords(words, lookUp))) {
    const first = optionLike(pieces, role, lookUp);
    // A value that stands elsewhere too has to stay as it is there.
    if (!first || uses.indexOf(first.name) !== uses.lastIndexOf(first.name)) continue;
    const {name, text} = first;
    const value = lookUp(name);
    const flag = patternFlag(role.operand);
    if (flag && value.texts.length === 1 && pieces.find((each) => each.text)?.name === name) {
      changed.set(name, {...value, texts: [flag + text], allowDash: true});
    }
    if (pathType(role.operand) && statOf(textOf(pieces))) files.set(name, (files.get(name) ?? new Set()).add(text));
  }
  for (const [name, texts] of files) {
    const value = lookUp(name);
    changed.set(name, {...value, texts: value.texts.map((text) => (texts.has(text) ? asOperand(text) : text))});
  }
  return (name) => changed.get(name) ?? lookUp(name);
}

/** The letter that gives a pattern in place of the operand, as grep's `-e` does. */
function patternFlag(operand: Operand | undefined): string | undefined {
  return operand?.literal && !operand.runs ? operand.unless?.slice(0, 1).find(isShortFlag) : undefined;
}

function commandsOf(action: Action): TemplateWord[][] {
  if (action.kind === 'steps') return action.steps.flatMap((step) => commandsOf(step.action));
  if (action.kind === 'cd') return [];
  if (action.kind !== 'shell') return [asWords(action.words)];
  const {source, commands} = scanScript(action.script);
  // A shell variable could carry the changed value to other places.
  return /\$\{?\w/.test(source) ? [] : commands;
}
