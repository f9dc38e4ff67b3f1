// An action says how carapace completes one value: it lists values and `$macro(argument)` calls.
import {quoteWord} from '../../shell/quote.ts';
import {choiceValue, variableOf} from '../../spec/field.ts';
import type {ListName} from '../../spec/kinds/kind.ts';
import type {Choice, Operand, Value} from '../../spec/model.ts';

/** The macros of carapace-bin that stand for one of the machine's lists. */
const LISTS: Record<string, ListName> = {
  'os.Users': 'users',
  'os.Groups': 'groups',
  'net.Hosts': 'hosts',
  'net.Devices': 'interfaces',
  'ps.ProcessIds': 'processes',
  'ps.ProcessExecutables': 'process-names',
  'ps.KillSignals': 'signals',
  'tools.git.Refs': 'branches',
  'tools.git.LocalBranches': 'branches',
  'tools.git.Remotes': 'remotes',
  'tools.git.Tags': 'tags',
};

const MACRO = /^\$(?!\{)([\w.]*)(?:\((.*)\))?$/s;
const SHELLS = /^(?:bash|zsh|fish|nu|elvish|xonsh|osh)$/;

/** The values are only suggestions, and an unknown macro gives none. `operands` are those that a script may mention. */
export function readAction(items: string[] = [], operands: Operand[] = []): Value {
  const field: Value = {};
  const scripts: string[] = [];
  let choices: Choice[] = [];
  for (const item of items) {
    const [first = '', ...modifiers] = item.split(' ||| ');
    // A modifier after ` ||| ` applies to its own item, and one that stands alone to all before it.
    let own = MACRO.test(first) ? [] : toChoices(first);
    for (const part of [first, ...modifiers]) {
      const [isMacro, macro = '', argument = ''] = MACRO.exec(part) ?? [];
      if (!isMacro) continue;
      if (macro === '' || macro === 'sh') scripts.push(argument);
      else if (SHELLS.test(macro)) scripts.push(`${macro} -c ${quoteWord(argument, 'sh')}`);
      else if (part === first) choices = modified(choices, macro, argument);
      else own = modified(own, macro, argument);
      Object.assign(field, fieldOfMacro(macro, argument, field));
    }
    choices.push(...own);
  }
  if (choices.length > 0) Object.assign(field, {choices, open: true});
  // The third column of a line is its colour.
  if (scripts.length > 0)
    field.choicesFrom = `${variablesFor(scripts.join(), operands)}{ ${scripts.join('\n')}\n} | cut -f 1,2`;
  return field;
}

/** A value with a variable in it is not known beforehand. */
function toChoices(item: string): Choice[] {
  const [value = '', description] = item.split('\t');
  return value === '' || value.includes('${') ? [] : [description ? {value, description} : value];
}

const listIn = (argument: string): string[] => (argument.includes('${') ? [] : (argument.match(/[^\s,[\]"']+/g) ?? []));

function modified(choices: Choice[], macro: string, argument: string): Choice[] {
  if (macro === 'filter' || macro === 'retain')
    return choices.filter((choice) => listIn(argument).includes(choiceValue(choice)) === (macro === 'retain'));
  if (macro !== 'prefix' && macro !== 'suffix') return choices;
  return choices.map((choice) => {
    const value = macro === 'prefix' ? argument + choiceValue(choice) : choiceValue(choice) + argument;
    return typeof choice === 'string' ? value : {...choice, value};
  });
}

/** carapace does not ask that a path exists. */
function fieldOfMacro(macro: string, argument: string, {type, list = []}: Value): Value | undefined {
  if (macro === 'directories') return {type: type ? 'path' : 'directory', output: true};
  const endings = listIn(argument);
  if (macro === 'files') return {type: 'path', output: true, extensions: endings.length > 0 ? endings : undefined};
  if (macro === 'list' || macro === 'uniquelist') return {separator: argument || undefined};
  const name = macro.replace(/^(?:carapace\.|_\.?)/, '');
  const known = Object.hasOwn(LISTS, name) ? LISTS[name] : undefined;
  return known && {list: [...list, known]};
}

/** Gives a script carapace's variables for the other values that it mentions. */
function variablesFor(script: string, operands: Operand[]): string {
  const exports = [...script.matchAll(/\bC_(?:FLAG_(\w+)|ARG(\d+))/g)].map(([variable, flag, place]) => {
    const name = flag?.toLowerCase() ?? operands[Number(place)]?.name;
    return name ? `export ${variable}="$${variableOf(name)}"; ` : '';
  });
  return [...new Set(exports)].join('');
}
