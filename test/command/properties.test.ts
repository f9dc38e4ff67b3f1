import {spawnSync} from 'node:child_process';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {operandItems, optionItems} from '../../src/command/draft.ts';
import {setOperand, setOption} from '../../src/command/edit.ts';
import {explain} from '../../src/command/explain.ts';
import {parseWords} from '../../src/command/parse.ts';
import {specFromOptstring} from '../../src/infer/optstring.ts';
import {flagsOf} from '../../src/spec/option.ts';
import {DISCARD, holds} from '../helpers/property.ts';
import {argvOf, bundled, GIT, invocationOf, problemsIn, SHAPES} from './example.ts';

const SYNTAXES = [
  {},
  {optionsFirst: true},
  {bundling: 'unknown', abbreviations: false},
  {singleDashLong: true},
  {singleDashLong: true, bundling: false},
  {bundling: false, abbreviations: false, attachedValues: false, doubleDash: false},
];
const VARIANTS = SYNTAXES.map((syntax) => ({...SHAPES, syntax}));
const SPECS = [...VARIANTS, GIT, bundled('tar'), bundled('find'), bundled('grep')];

const VALUES = ['a', 'ep', '1', '-1', '', '-', '--', '-a', '--all', 'a,b', '=', ';', 'if=x', 'low', 'true', 'a b'];
const value = fc.constantFrom(...VALUES);

/** Flags, their abbreviations and bundles, with and without values. */
function wordsFor(spec) {
  const flags = (spec.options ?? []).flatMap(flagsOf);
  const flag = fc.constantFrom(...flags);
  const letter = fc.constantFrom('Q', ...flags.filter((each) => each.length === 2).map((each) => each[1]));
  const letters = fc.string({unit: letter, minLength: 1, maxLength: 4});
  const abbreviated = fc.tuple(flag, fc.nat(1), fc.nat(5)).map(([each, from, more]) => each.slice(from, 3 + more));
  const start = fc.oneof(
    flag,
    abbreviated,
    letters.map((each) => `-${each}`),
  );
  const attached = fc.tuple(start, fc.constantFrom('', '='), value).map((parts) => parts.join(''));
  return fc.array(fc.oneof(start, start, attached, value, letters, fc.constantFrom('log', 'remote', 'add')), {
    maxLength: 7,
  });
}

const canonical = (spec, words) => argvOf(spec, parseWords(spec, words));

/** What is set, apart from its spelling. `./` only guards a name. */
function meaning(draft) {
  const plain = (text) => text.replace(/^\.\//, '');
  return {
    options: optionItems(draft).map(({option, flag, values}) => [option.flags, flag === option.negation, values]),
    operands: operandItems(draft).map(({operand, text}) => [operand.name, plain(text)]),
    others: draft.filter(({kind}) => kind === 'free' || kind === 'command').map(({text}) => text),
  };
}

/** The problems that say that a word would not be read as the form shows it. */
const MISREAD = /would take|would be read|would not be read|cannot be empty|needs (a value|words|\d)/;

const isMisread = (spec, draft) =>
  problemsIn(spec, draft).some(
    (problem) => MISREAD.test(problem) || (problem.includes('is required') && operandItems(draft).length > 0),
  );

test.each(SPECS.map((spec, index) => [index, spec]))('spec %i: a canonical line stays as it is', (_, spec) => {
  const staysAsItIs = (words) => {
    const draft = parseWords(spec, words);
    const argv = argvOf(spec, draft);
    if (problemsIn(spec, draft).some((problem) => problem.includes('would take the next word'))) return DISCARD;
    expect(canonical(spec, argv)).toEqual(argv);
    expect(meaning(parseWords(spec, argv))).toEqual(meaning(draft));
  };
  return holds([wordsFor(spec)], staysAsItIs, {keeps: 0.9});
});

test.each([
  ['abf:c::', false],
  ['+abf:c::', false],
  ['abf:c::', true],
])('getopt(1) reads the canonical line as it read the typed one: %s, one dash: %s', (optstring, alternative) => {
  const longoptions = 'all,alpha,base:,file:,fa,color::,verbose';
  const spec = specFromOptstring('t', {optstring, longoptions, alternative});
  const reading = (words) => {
    const own = [...(alternative ? ['-a'] : []), '-q', '-o', optstring, '-l', longoptions];
    const {error, status, stdout} = spawnSync('getopt', [...own, '--', ...words], {encoding: 'utf8'});
    if (error) throw error;
    return {status, stdout};
  };
  expect(reading(['--fi=x'])).toEqual({status: 0, stdout: " --file 'x' --\n"});
  const rewritten = wordsFor(spec).filter((words) => String(canonical(spec, words)) !== String(words));
  fc.assert(fc.property(rewritten, (words) => void expect(reading(canonical(spec, words))).toEqual(reading(words))));
});

function editsFor(spec) {
  const occurrence = ({value: shape}) => {
    if (!shape) return fc.constant([]);
    const most = shape.count ?? (shape.greedy || shape.until || shape.separator ? 3 : 1);
    return fc.array(value, {minLength: shape.optional ? 0 : (shape.count ?? 1), maxLength: most});
  };
  const optionEdit = fc.constantFrom(...spec.options).chain((option) =>
    fc.record({
      option: fc.constant(option),
      occurrences: fc.array(occurrence(option), {maxLength: option.repeat ? 3 : 1}),
      negated: option.negation ? fc.boolean() : fc.constant(false),
    }),
  );
  const operandEdit = fc
    .constantFrom(...spec.operands)
    .chain((operand) =>
      fc.record({operand: fc.constant(operand), values: fc.array(value, {maxLength: operand.repeat ? 3 : 1})}),
    );
  return fc.array(fc.oneof(optionEdit, optionEdit, operandEdit), {minLength: 2, maxLength: 6});
}

test.each([...VARIANTS, bundled('find'), bundled('grep')].map((spec, index) => [index, spec]))(
  'spec %i: after any edits the tool reads what the form shows, unless it objects',
  (_, spec) => {
    const typed = wordsFor(spec).map((words) => parseWords(spec, words.slice(0, 3)));
    const start = typed.filter((draft) => !draft.some(({kind}) => kind === 'free') && !isMisread(spec, draft));
    const readsAsShown = (first, edits) => {
      const edit = (draft, {option, occurrences, negated, operand, values}) =>
        option ? setOption(spec, draft, option, occurrences, negated).draft : setOperand(spec, draft, operand, values);
      // As a user would, take back an edit that the form objects to.
      const draft = edits.reduce((last, each) => (isMisread(spec, edit(last, each)) ? last : edit(last, each)), first);
      if (draft === first) return DISCARD;
      const argv = argvOf(spec, draft);
      expect(meaning(parseWords(spec, argv)), JSON.stringify(argv)).toEqual(meaning(draft));
    };
    return holds([start, editsFor(spec)], readsAsShown, {keeps: 0.9});
  },
);

test('any words at all are read, checked and explained, and none is lost', () => {
  const word = fc.oneof(fc.string({unit: 'binary'}), fc.string({unit: fc.constantFrom(...'-=,:avfk\udcff')}));
  fc.assert(
    fc.property(fc.constantFrom(...SPECS), fc.array(word), fc.array(word), (spec, words, tail) => {
      const draft = parseWords(spec, words);
      problemsIn(spec, draft, {tail});
      const explained = explain(invocationOf(spec, draft, {tail})).flatMap((each) => each.words);
      expect(explained.length).toBeGreaterThan(words.length + tail.length);
    }),
  );
});
