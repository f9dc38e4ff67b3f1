import {checkTemplate} from '../guard/check.ts';
import type {Action, Template} from '../model.ts';
import {BUILTINS, TWINS} from '../script/builtins.ts';
import {type Script, scanScript} from '../script/scan.ts';
import {literalOf} from '../template.ts';
import {splitCommand} from '../words.ts';

// Each of these throws a UserError for a template that cannot keep its values as data.

export function commandAction(kind: 'run' | 'form', template: Template): Action {
  const words = splitCommand(template);
  checkTemplate(words);
  const tool = literalOf(words[0]);
  return {kind, words, needs: tool ? [tool] : []};
}

export function shellAction(template: Template): Action {
  const script = checkedScript(template);
  // A placeholder in a comment must not be asked for.
  let number = 0;
  const live = template.map((part) => (typeof part === 'string' || script.slots.has(number++) ? part : part.name));
  return {kind: 'shell', script: live, needs: toolsOf(script)};
}

export function checkedScript(template: Template): Script {
  const script = scanScript(template);
  for (const words of script.commands) checkTemplate(words.map((word) => word.template));
  return script;
}

/** A script with branches, functions or a PATH of its own may well do without a tool that it names. */
function toolsOf({commands, source}: Script): string[] {
  if (/\|\||\(\)|\bPATH=|\b(?:if|case|function|source|eval|alias)\b|(?:^|[;&\n] *)\. |command -v/.test(source))
    return [];
  const names = commands.map(([first]) => literalOf(first?.template) ?? '');
  const isTool = (name: string) => /^(?:\/[\w./+-]*|\w[\w.+-]*)$/.test(name);
  return [...new Set(names.filter((name) => isTool(name) && !BUILTINS.test(name) && !TWINS.test(name)))];
}
