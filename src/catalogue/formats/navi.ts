import {UserError} from '../../system/error.ts';
import type {Ask, Menu, Template, Variable} from '../model.ts';
import {namesIn} from '../template.ts';
import {checkedScript} from './action.ts';
import {isCheatName, parseCheatCommand} from './cheat-command.ts';
import {type Cheat, type CheatFile, splitCheatFile} from './cheat-lines.ts';
import {parseCheatVariable} from './cheat-variable.ts';
import {Importer} from './imported.ts';

/** A navi `.cheat` file. */
export function readNavi(text: string, menu: Menu): void {
  const file = splitCheatFile(text);
  const importer = new Importer(menu);
  const warn = (line: number, message: string) => importer.warn(`${menu.file}:${line}`, message);
  for (const [tags, line] of [...file.sections.values()].flatMap(({extended}) => [...extended])) {
    if (!file.sections.has(tags)) warn(line, `"@ ${tags}" names no variables of this file, so they are asked as text.`);
  }
  for (const [name, {line}] of [...file.sections.values()].flatMap(({variables}) => [...variables])) {
    if (!isCheatName(name)) warn(line, `navi reads this line as the variable "${name}", which no <name> can use.`);
  }
  for (const cheat of file.cheats) {
    importer.add(`${menu.file}:${cheat.line}`, cheat.description || (cheat.lines[0] ?? ''), () => {
      if (!cheat.description) throw new UserError('it has no # description above it.');
      const command = parseCheatCommand(cheat.lines.join('\n'));
      return {command, group: cheat.tags || undefined, interpreter: 'bash', ...definitions(command, cheat, file, warn)};
    });
  }
  menu.warnings = [...new Set(menu.warnings)];
}

function definitions(command: Template, {tags}: Cheat, file: CheatFile, warn: (line: number, message: string) => void) {
  const sections = [tags, ...(file.sections.get(tags)?.extended.keys() ?? [])].map((each) => file.sections.get(each));
  const asks = new Map<string, Ask>();
  const variables = new Map<string, Variable>();
  const names = new Set(namesIn(command));
  const earlier: string[] = [];
  for (const name of names) {
    const written = sections.find((section) => section?.variables.has(name))?.variables.get(name);
    if (written) {
      if (written.text.includes('\0')) throw new UserError(`the line of <${name}> holds a NUL character.`);
      const ignore = (option: string) => warn(written.line, `${option} of <${name}> is not carried over.`);
      const {ask, map} = parseCheatVariable(written.text, ignore);
      for (const dependency of namesIn(ask.choicesFrom)) names.add(dependency);
      const choicesFrom = [...exportsFor(written.text, earlier), ...ask.choicesFrom];
      checkedScript(choicesFrom);
      // As in navi, a value that is given for the name is not mapped.
      const chosen = map === undefined ? name : `${name}-choice`;
      asks.set(chosen, {...ask, prompt: name, choicesFrom});
      if (map) {
        const mapping = ["printf '%s\\n' ", {name: chosen}, ` | {\n${map}\n}`];
        checkedScript(mapping);
        variables.set(name, {command: mapping});
      }
    }
    earlier.push(name);
  }
  return {ask: Object.fromEntries(asks), variables: Object.fromEntries(variables)};
}

/** navi gives a variable's command the earlier answers as environment variables. */
function exportsFor(source: string, earlier: string[]): Template {
  const mentioned = new Set(source.match(source.includes('((') ? /\w+/g : /(?<=\$\{?)\w+/g));
  return earlier.flatMap((name) => {
    const variable = name.replaceAll('-', '_');
    return mentioned.has(variable) && !/^\d/.test(variable) ? [`export ${variable}=`, {name}, '; '] : [];
  });
}
