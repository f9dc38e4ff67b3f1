import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {scanScript} from '../../src/catalogue/script/scan.ts';
import {fillTemplate, literalOf, namesIn, parseTemplate} from '../../src/catalogue/template.ts';
import {expandWord, splitCommand, textOf} from '../../src/catalogue/words.ts';
import {Context} from '../../src/cli/context.ts';
import {thisMachine} from '../../src/cli/machine.ts';
import {openTool} from '../../src/cli/open-tool.ts';
import {planOf} from '../../src/command/plan.ts';
import {problemsOf} from '../../src/command/rules/all.ts';
import {isError} from '../../src/command/rules/problem.ts';
import {blankField} from '../../src/spec/blank.ts';
import {menuOf, prepare} from '../catalogue/prepare-helper.ts';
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

function valuesFor({recipe, given}) {
  const values = namesIn(parseTemplate(recipe.run ?? recipe.shell)).map((name) => {
    const hasDefault = recipe.ask?.[name]?.default !== undefined;
    return [name, given[name] ?? (hasDefault ? undefined : USUAL_VALUES[name])];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

function shortcutOf({run, shell, ask}) {
  const typed = namesIn(parseTemplate(run ?? shell)).map((name) => {
    const own = ask?.[name];
    return [name, {...(own?.type ? {} : blankField(name)), ...own}];
  });
  return {run, shell, ask: Object.fromEntries(typed)};
}

// Not through a menu, whose guard refuses `ssh {host} {command}`: in a form, the user types that value.
const wordsOf = ({run}) => splitCommand(parseTemplate(run));

async function scriptCommandsOf(recipe) {
  const [{script}] = (await menuOf(shortcutOf(recipe))).shortcuts[0].actions;
  return scanScript(script).commands.map((words) => words.map(({template}) => template));
}

/** The words of each simple command of a recipe. A blank stands as `1`, which every type of value accepts. */
export async function commandsOf(recipe) {
  const commands = recipe.run ? [wordsOf(recipe)] : await scriptCommandsOf(recipe);
  return commands
    .filter(([tool]) => literalOf(tool))
    .map((words) => words.map((word) => fillTemplate(word, () => '1')));
}

/** What optui would run: a script as it is filled, and a command as its form gives it back. */
export async function argvOf(each) {
  const {recipe} = each;
  const values = valuesFor(each);
  if (recipe.shell) return (await prepare(shortcutOf(recipe), values)).argv;
  const textsOf = (name) => {
    const value = values[name] ?? recipe.ask?.[name]?.default;
    if (value === undefined && !recipe.ask?.[name]?.optional) throw new Error(`The case has no value for {${name}}`);
    return [value ?? []].flat().map(String);
  };
  const argv = wordsOf(recipe).flatMap((template) => expandWord({template, whole: false}, textsOf).map(textOf));
  const invocation = await invocationOf(argv);
  const error = problemsOf(invocation, thisMachine()).find(isError);
  if (error) throw new Error(`The form would not run ${argv.join(' ')}: ${error.message}`);
  return planOf(invocation)
    .run(0)
    .map(({text}) => text);
}
