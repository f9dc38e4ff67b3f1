import {attempt, UserError} from '../../system/error.ts';
import {checkTemplate} from '../guard/check.ts';
import type {Action, SingleAction, Template} from '../model.ts';
import {BUILTINS, TWINS} from '../script/builtins.ts';
import {mark, unmark} from '../script/marks.ts';
import {type Script, scanScript} from '../script/scan.ts';
import {literalOf, namesIn} from '../template.ts';
import type {LookUp} from '../values/value.ts';
import {splitCommand} from '../words.ts';

// Each of these throws a UserError for a template that cannot keep its values as data.

export function commandAction(kind: 'run' | 'form', template: Template): SingleAction {
  const words = splitCommand(template);
  checkTemplate(words);
  const tool = literalOf(words[0]);
  return {kind, words, needs: tool ? [tool] : []};
}

export function shellAction(template: Template): SingleAction {
  const script = checkedScript(template);
  // A placeholder in a comment must not be asked for.
  let number = 0;
  const live = template.map((part) => (typeof part === 'string' || script.slots.has(number++) ? part : part.name));
  return {kind: 'shell', script: live, needs: toolsOf(script)};
}

const CD_HOME = /^cd +(?:\$HOME|\$\{HOME\}|"\$HOME")(?=\/|$)/;

/** navi and pet hold only shell source, but a command that needs no shell gets none, and a `cd` can then take effect. */
export function snippetAction(source: Template): Action {
  if (source.some((part) => typeof part === 'string' && part.includes('\0'))) {
    throw new UserError('it holds a NUL character.');
  }
  const command = source.map((part, index) =>
    index === 0 && typeof part === 'string' ? part.replace(CD_HOME, 'cd ~') : part,
  );
  const {tokens, commands} = scanScript(command);
  const isSimple =
    commands[0]?.length === tokens.length && tokens.every(({live, text}) => !live || /^~(?:\/[\w\0./-]*)?$/.test(text));
  const simple = isSimple ? commandAction('run', command) : undefined;
  const [tool, folder, ...more] = simple?.kind === 'run' ? simple.words : [];
  const name = literalOf(tool) ?? '';
  if (name === 'cd' && folder && more.length === 0 && literalOf(folder) !== '-') return {kind: 'cd', folder, needs: []};
  return simple && !BUILTINS.test(name) ? simple : shellAction(command);
}

/**
 * A pet snippet with the defaults that were taken written into it, so that the shell expands them as it does in pet.
 * Undefined where none was taken, or where the result is no valid script and the default has to stay data.
 */
export function withDefaultsPasted(snippet: Template, lookUp: LookUp): Action | undefined {
  const isPasted = (name: string) => lookUp(name).isSource;
  if (!namesIn(snippet).some(isPasted)) return undefined;
  const pasted = snippet.map((part) =>
    typeof part === 'object' && isPasted(part.name) ? lookUp(part.name).texts.join(' ') : part,
  );
  const {source, names} = mark(pasted);
  return attempt(() => snippetAction(unmark(source, names)));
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
