// How many of a tool's usual options its form shows when it opens, at 80×24 and with no history. Needs a build.
// usage: npm run opening -- [--sheets FOLDER] [--program FILE] [COMMAND...]
//   --sheets   take the usual options from other people's cheat sheets, and not from usual-flags.txt
//   --program  another build's optui.cjs, to compare with
import {execFileSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import type {Option, Spec} from '../../src/spec/model.ts';
import {which} from '../../src/system/which.ts';
import {Run} from '../pty.ts';
import {newPlace, OPTUI} from '../setting.ts';
import {optionsIn, wordsInSheet, wordsOnScreen} from './count.ts';

const {values, positionals} = parseArgs({
  options: {sheets: {type: 'string'}, program: {type: 'string', default: OPTUI}},
  allowPositionals: true,
});
const place = newPlace();
const list = readFileSync(join(import.meta.dirname, 'usual-flags.txt'), 'utf8');
const usualFlags = new Map([...list.matchAll(/^([^#\n]+): (.*)$/gm)].map(([, name = '', flags = '']) => [name, flags]));

const scores: {hasRecipes: boolean; usual: number; shown: number; inRows: number}[] = [];
for (const name of positionals.length > 0 ? positionals : usualFlags.keys()) {
  const command = name.split(' ');
  const words = values.sheets ? wordsInSheet(values.sheets, command) : (usualFlags.get(name)?.split(' ') ?? []);
  if (!which(command[0] ?? '') || words.length === 0) {
    console.log(`${name}: skipped, as it ${words.length > 0 ? 'is not installed' : 'has no sheet'}`);
    continue;
  }
  const {rows, recipes} = wordsOnScreen(await openingScreen(command));
  const options = optionsOf(command);
  const usual = [...optionsIn(words, options)];
  const [inRows, shown] = [optionsIn(rows, options), optionsIn([...rows, ...recipes], options)];
  const missing = usual.filter((option) => !shown.has(option)).map(({flags}) => flags[0]);
  console.log(`${name}: ${usual.length - missing.length} of ${usual.length}  ${missing.join(' ')}`);
  scores.push({
    hasRecipes: existsSync(`dist/recipes/${command[0]}.json`),
    usual: usual.length,
    shown: usual.length - missing.length,
    inRows: usual.filter((option) => inRows.has(option)).length,
  });
}

for (const hasRecipes of [true, false]) {
  const own = scores.filter((score) => score.hasRecipes === hasRecipes && score.usual > 0);
  const sum = (field: 'usual' | 'shown' | 'inRows') => own.reduce((total, score) => total + score[field], 0);
  const percent = (field: 'shown' | 'inRows') => `${((100 * sum(field)) / sum('usual')).toFixed(0)}%`;
  if (own.length === 0) continue;
  console.log(`\n${own.length} commands ${hasRecipes ? 'with' : 'without'} recipes, ${sum('usual')} usual options`);
  console.log(`on the screen: ${percent('shown')}; as a row of their own: ${percent('inRows')}`);
}

async function openingScreen(command: string[]): Promise<string> {
  const run = new Run([process.execPath, values.program, '--print', ...command], place);
  await run.shows(/F1 Help/);
  // The commands are named by whoever runs this, who thereby agrees that their help is run.
  if (run.screen.includes('--help to learn')) run.send('y');
  await run.shows(/── Command[\s\S]*F1 Help/);
  const {screen} = run;
  await run.end();
  return screen;
}

function optionsOf(command: string[]): Option[] {
  const args = [values.program, '--json', '--dump-spec', ...command];
  const spec: Spec = JSON.parse(execFileSync(process.execPath, args, {...place, maxBuffer: 2 ** 26}).toString());
  return spec.options ?? [];
}
