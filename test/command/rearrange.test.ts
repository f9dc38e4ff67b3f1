import {expect, test} from 'vitest';
import {argumentsOfText, lineAsText} from '../../src/command/as-text.ts';
import {moveWords} from '../../src/command/move.ts';
import {parseWords} from '../../src/command/parse.ts';
import {built, draftOf, GIT, invocationOf, problemsIn, SHAPES, specOf} from './example.ts';

const SPECS = {
  shapes: SHAPES,
  git: GIT,
  unsure: {...SHAPES, syntax: {bundling: 'unknown'}},
  posix: {...SHAPES, syntax: {optionsFirst: true}},
  copy: specOf('operands: [{name: FROM, required: true}, {name: TO, required: true}]'),
};

function moved(spec, typed, name, step) {
  const fields = [spec, ...(spec.commands ?? [])].flatMap(({options = [], operands = []}) => [...options, ...operands]);
  const owner = fields.find((field) => field.name === name || field.flags?.includes(name)) ?? name;
  return moveWords(spec, draftOf(spec, typed), owner, step);
}

test.each([
  ['shapes', '-a -s x w', '-s', -1, '-s x -a w', /^$/],
  ['shapes', '-a -s x w', '-a', 1, '-s x -a w', /^$/],
  ['shapes', '-a w', '-a', -1, '-a w', /^$/],
  ['shapes', '-a -t 1 -t 2', '-t', -1, '-t 1 -t 2 -a', /^$/],
  ['shapes', '-t 1 -t 2 -a', '-t', 1, '-a -t 1 -t 2', /^$/],
  ['shapes', '-a --new', 'free', -1, '--new -a', /not in the spec/],
  ['unsure', '-av -s x', '-v', 1, '-s x -av', /^$/],
  ['copy', 'a b', 'FROM', 1, 'b a', /^$/],
  ['git', '-q log', '-q', 1, 'log -q', /^$/],
  ['git', 'log x', 'REV', -1, 'log x', /^$/],
  ['git', 'log -p', '-p', -1, '-p log', /^error: -p stands where t does not read it as an option/],
  ['posix', '-a w', '-a', 1, 'w -a', /^error: -a stands where/],
  ['shapes', '-a -- w', '-a', 1, '-- -a w', /^error: -a stands where/],
])('%s: in "%s", %s moved by %i gives %s', (name, typed, field, step, line, problem) => {
  const draft = moved(SPECS[name], typed, field, step);
  expect(built(SPECS[name], draft)).toBe(line);
  expect(String(problemsIn(SPECS[name], draft))).toMatch(problem);
});

const BASH = {dialect: 'bash'};

test('the line is edited with its secret masked and without its tail', () => {
  const invocation = invocationOf(SHAPES, draftOf(SHAPES, "-ak hunter2 'a b'"), {tail: ['x']});
  expect(lineAsText(invocation, BASH)).toBe("t -a -k **** 'a b'");
  const {words, masks} = argumentsOfText(invocation, "t -k **** '*' -- $X", BASH);
  expect(words.map(({text, live}) => [text, Boolean(live)])).toEqual(
    ['-k', 'hunter2', '*', '--', '$X'].map((text) => [text, false]),
  );
  expect([...masks]).toEqual([['hunter2', '****']]);
});

test('a word for the shell to expand stays one', () => {
  const invocation = invocationOf(SHAPES, parseWords(SHAPES, [{text: '*.c', typed: '*.c', live: true}]));
  const liveIn = (style) => argumentsOfText(invocation, 't *.c *.h', style).words.map(({live}) => Boolean(live));
  expect([liveIn(BASH), liveIn({...BASH, keepsExpansions: true})]).toEqual([
    [true, false],
    [true, true],
  ]);
});

test.each([
  ['other -a', 'has to start with it'],
  ['', 'has to start with it'],
  ["t 'open", /quote|'/],
])('the line "%s" is refused', (text, message) => {
  expect(() => argumentsOfText(invocationOf(SHAPES, []), text, BASH)).toThrow(message);
});
