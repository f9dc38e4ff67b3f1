import {expect, test} from 'vitest';
import {setOperand} from '../../src/command/edit.ts';
import {explain} from '../../src/command/explain.ts';
import {parseWords} from '../../src/command/parse.ts';
import {planOf, runsOf} from '../../src/command/plan.ts';
import {checkSpec} from '../../src/spec/check.ts';
import {markInferred, overlay} from '../../src/spec/overlay.ts';
import {flattenSubcommand} from '../../src/spec/subcommand.ts';
import {argvOf, invocationOf, problemsIn} from './example.ts';

// At these sizes a quadratic loop outlasts the test's time limit, and a spread into arguments overflows the stack.
const OPTIONS = 50_000;
const OPERANDS = 130_000;

const many = (count, make) => Array.from({length: count}, (_, index) => make(index));
const names = many(OPERANDS, (index) => `name${index}`);

const spec = {
  name: 't',
  options: many(OPTIONS, (index) => ({
    flags: [`--o${index}-long`],
    group: `g${index}`,
    requires: [`--o${OPTIONS - 1}-long`],
    conflicts: ['--never'],
  })).concat({flags: ['--never']}, {flags: ['--list'], value: {greedy: true}}),
  groups: many(OPTIONS, (index) => ({name: `g${index}`, pickOne: true, required: true})),
  operands: [{name: 'NAME', repeat: true, choices: names}],
};

test('every option of a huge spec can be given, abbreviated', () => {
  const draft = parseWords(
    spec,
    many(OPTIONS, (index) => `--o${index}-`),
  );
  expect(argvOf(spec, draft)).toEqual(many(OPTIONS, (index) => `--o${index}-long`));
  expect(problemsIn(spec, draft)).toEqual([]);
  expect(problemsIn(spec, draft.slice(0, -1))).toHaveLength(OPTIONS);
});

test('a huge spec is checked, extended and flattened', () => {
  expect(checkSpec(spec)).toEqual([]);
  expect(overlay(spec, markInferred(spec)).options).toHaveLength(spec.options.length);
  expect(flattenSubcommand([spec, {name: 'sub'}]).groups).toHaveLength(OPTIONS);
});

test('a huge number of operands is read, edited, explained and run one by one', () => {
  const draft = setOperand(spec, parseWords(spec, names), spec.operands[0], names.toReversed());
  expect(argvOf(spec, draft)).toEqual(names.toReversed());
  expect(explain(invocationOf(spec, draft))).toHaveLength(OPERANDS + 1);
  expect(runsOf(planOf(invocationOf(spec, draft, {delivery: 'each'})))).toHaveLength(OPERANDS);
});

test('huge numbers of values, wrong choices and unknown words give a few problems', () => {
  const ungrouped = {...spec, groups: []};
  const problems = (words) => problemsIn(ungrouped, parseWords(ungrouped, words));
  expect(problems(['--list', ...names])).toEqual([]);
  expect(problems(names.map((name) => `x${name}`))).toEqual([expect.stringContaining(`And ${OPERANDS - 1} more`)]);
  expect(problems(names.map((name) => `--${name}`))).toHaveLength(5);
});
