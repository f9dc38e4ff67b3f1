import {execFileSync} from 'node:child_process';
import {readdirSync, readFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {beforeAll, describe, expect, test} from 'vitest';
import {parse} from 'yaml';
import {inferSpec} from '../../src/infer/infer.ts';
import {findCommand} from '../../src/spec/subcommand.ts';
import {readToolFile} from '../../src/spec/tool-file.ts';
import {which} from '../../src/system/which.ts';
import {allLines} from '../differential/lines.ts';
import {workshop} from '../differential/outcome.ts';
import {scratch} from '../helpers/scratch.ts';

const TOOLS = join(import.meta.dirname, '../../tools');
const CHECKS = parse(readFileSync(join(import.meta.dirname, 'checks.yaml'), 'utf8'));
const SHELL_BUILTINS = ['command', 'declare', 'eval', 'exec'];

const files = readdirSync(TOOLS)
  .map((file) => readToolFile(join(TOOLS, file)))
  .filter(({facts}) => facts);
const lines = allLines();

process.env.XDG_CACHE_HOME = scratch();
let run: ReturnType<typeof workshop>;
beforeAll(() => {
  run = workshop();
});

test('no program has its facts in two files, and no check is without a file', () => {
  const names = files.flatMap(({names}) => names);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
  expect(Object.keys(CHECKS).filter((name) => !names.includes(name))).toEqual([]);
});

// `passesOn` alone only makes the menu guard refuse more, so it is safe to say of a tool that is not installed.
const checked = files.filter(({facts: {name, ...known}}) => JSON.stringify(known) !== '{"syntax":{"passesOn":true}}');

describe.each(checked.map(({facts}) => [facts.name, facts]))('%s', (name, facts) => {
  const {runs = [], page = [], pageOf = name, misread, elsewhere = []} = CHECKS[name] ?? {};
  const ownLines = lines.filter(({before}) => before[0] === name).map(({text}) => text);
  const evidence = [...ownLines, ...runs, ...page.map((pattern) => pattern.replaceAll('\\', '')), ...elsewhere];
  const levels = levelsOf(facts, [name]);

  test('each option is as the tool describes it, or is shown to be as the facts say', async () => {
    const executable = which(name);
    expect(executable ?? SHELL_BUILTINS.find((each) => each === name), 'it is installed').toBeDefined();
    const isShown = (flag) => evidence.some((text) => asWord(flag).test(text));
    const doubts = [];
    for (const {command, level} of levels) {
      const spec = executable ? (await inferSpec({executable, command})).spec : {};
      for (const {flags, value} of level.options ?? []) {
        const listed = flags.map((flag) => spec.options?.find((option) => option.flags.includes(flag)));
        const agrees = listed.some((option) => option && arity(option.value) === arity(value));
        if (!agrees && !flags.some(isShown)) doubts.push(`the value of ${flags[0]}`);
        doubts.push(...flags.filter((flag, at) => !listed[at] && !isShown(flag)));
      }
      doubts.push(...(level.without ?? []).filter((flag) => !isShown(flag)));
      doubts.push(...(level.commands ?? []).filter(({name}) => !findCommand(spec, name) && !isShown(name)));
    }
    expect(doubts, `nothing bears out ${doubts.join(', ')}`).toEqual([]);
  });

  if (facts.syntax || levels.some(({level}) => level.operands)) {
    test('a line or a check shows how it reads its words', () => {
      expect(ownLines.length + runs.length + page.length + (misread?.length ?? 0)).toBeGreaterThan(0);
    });
  }

  for (const script of runs) {
    test(script, () => {
      const {status, stderr} = run(['sh', '-c', script]);
      expect(status, stderr).toBe(0);
    });
  }

  if (page.length > 0) {
    test('its page says so', () => {
      const text = execFileSync('man', ['--nh', '--nj', pageOf], {encoding: 'utf8', stdio: 'pipe'}).replace(
        /\s+/g,
        ' ',
      );
      expect(page.filter((pattern) => !new RegExp(pattern).test(text))).toEqual([]);
    });
  }

  const patterns = levels.flatMap(({level}) => fieldsOf(level)).flatMap((field) => field?.misreads ?? []);
  if (patterns.length > 0) {
    test('the names that it misreads are right with ./ in front', () => {
      // A name such as `host:x` would reach the network, so there the page has to do.
      if (!misread) return expect(page).not.toEqual([]);
      const [command, path, original] = misread;
      const odd = basename(path);
      const outcome = (word) => {
        const {status, stdout} = run(['sh', '-c', `cp ${original} ./${path} && ${command.replace('{}', word)}`]);
        return {status, stdout: stdout.replaceAll(`./${odd}`, odd)};
      };
      const meant = outcome(`./${odd}`);
      expect(meant.status).toBe(0);
      expect(outcome(odd)).not.toEqual(meant);
      expect(patterns.filter((pattern) => new RegExp(pattern).test(odd))).not.toEqual([]);
    });
  }
});

function levelsOf(level, command) {
  return [{command, level}, ...(level.commands ?? []).flatMap((each) => levelsOf(each, [...command, each.name]))];
}

function fieldsOf({options = [], operands = []}) {
  return [...options.map(({value}) => value), ...operands];
}

function arity(value) {
  return value ? (value.optional ? 'optional' : (value.count ?? 1)) : 'none';
}

/** Matches a flag as it is used: alone, with a value attached, or for `-NUM` as a number or a signal. */
function asWord(flag) {
  if (flag.endsWith('NUM')) return new RegExp(`[ «[]\\${flag[0]}(\\d|[A-Z]{3}|G|line)`);
  const text = flag.replace(/[+.?]/g, '\\$&');
  return new RegExp(`(?<![\\w-])${text}${/^-.$|[=,]$/.test(flag) ? '' : '(?![\\w-])'}`);
}
