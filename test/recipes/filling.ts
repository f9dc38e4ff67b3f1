import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {recipeCommand} from '../../src/catalogue/readers/recipes.ts';
import {scanScript} from '../../src/catalogue/script/scan.ts';
import {fillTemplate, literalOf} from '../../src/catalogue/template.ts';
import {expandWord, textOf} from '../../src/catalogue/words.ts';
import {Context} from '../../src/cli/context.ts';
import {thisMachine} from '../../src/cli/machine.ts';
import {openTool} from '../../src/cli/open-tool.ts';
import {planOf} from '../../src/command/plan.ts';
import {problemsOf} from '../../src/command/rules/all.ts';
import {isError} from '../../src/command/rules/problem.ts';
import {prepareIn} from '../catalogue/prepare-helper.ts';
import {scratch} from '../helpers/scratch.ts';
import {USUAL_VALUES} from './cases.ts';

/** The words as the tool's form reads them. */
export async function invocationOf([tool, ...args]) {
  return (await openTool(new Context({yes: true}), {tool, args, tail: []}, false)).invocation;
}

/** The same by Fig's data alone. An empty file stands in for the tool, which need not be installed. */
export async function figInvocationOf([name, ...args]) {
  const tool = join(scratch(), name);
  writeFileSync(tool, '', {mode: 0o755});
  return (await openTool(new Context({yes: true, from: 'fig'}), {tool, args, tail: []}, false)).invocation;
}

/** The words of each simple command of a recipe. A blank stands as `1`, which every type of value accepts. */
export function commandsOf(recipe) {
  const [action] = recipeCommand(recipe, []).actions;
  const commands = action.script
    ? scanScript(action.script).commands.map((words) => words.map(({template}) => template))
    : [action.words];
  return commands
    .filter(([tool]) => literalOf(tool))
    .map((words) => words.map((word) => fillTemplate(word, () => '1')));
}

/** What optui would run: a script as it is filled, and a command as its form gives it back. */
export async function argvOf({recipe, given}) {
  const command = recipeCommand(recipe, []);
  const values = valuesFor(command.ask, given);
  if (recipe.shell) return (await prepareIn({...command.menu, shortcuts: [command]}, command.name, values)).argv;

  const argv = command.actions[0].words.flatMap((template) =>
    expandWord({template, whole: false}, (name) => values[name]).map(textOf),
  );
  const invocation = await invocationOf(argv);
  const error = problemsOf(invocation, thisMachine()).find(isError);
  if (error) throw new Error(`The form would not run ${argv.join(' ')}: ${error.message}`);
  return planOf(invocation)
    .run(0)
    .map(({text}) => text);
}

function valuesFor(blanks, given) {
  const values = Object.entries(blanks).map(([name, blank]) => {
    const value = given[name] ?? blank.default ?? USUAL_VALUES[name];
    if (value === undefined && !blank.optional) throw new Error(`The case has no value for {${name}}`);
    return [name, [value ?? []].flat()];
  });
  return Object.fromEntries(values);
}
