import {expect, test} from 'vitest';
import {lineOf} from '../../src/command/line.ts';
import {planOf, runsOf} from '../../src/command/plan.ts';
import {bundled, draftOf, invocationOf, SHAPES, specOf} from './example.ts';

const SPECS = {
  shapes: SHAPES,
  tar: bundled('tar'),
  copy: specOf('operands: [{name: FROM, type: path, required: true, repeat: true}, {name: TO, required: true}]'),
};

function lines(spec, typed, more, writing = {}) {
  const plan = planOf(invocationOf(spec, draftOf(spec, typed), more));
  return runsOf(plan).map((tokens) => lineOf(tokens, plan.feed, {dialect: 'sh', ...writing}));
}

test.each([
  ['shapes', '', {}, ['t']],
  ['shapes', '-av', {tail: ['a', '--', '-av', '']}, ["t -a -v a -- -av ''"]],
  ['copy', 'a b z', {delivery: 'each', tail: ['-v']}, ['t a z -v', 't b z -v']],
  ['tar', '-c a -C d b', {delivery: 'each'}, ['t -c a -C d', 't -c -C d b']],
  ['shapes', "x 'a b' c", {delivery: 'feed'}, ["printf '%s\\n' 'a b' c | t x"]],
  ['shapes', 'x -- -n', {delivery: 'feed0'}, ["printf '%s\\0' ./-n | t x --"]],
  ['tar', '-c -- a', {delivery: 'list'}, ["printf '%s\\0' a | t -c --null --files-from - --"]],
])('%s: "%s" with %j runs %j', (name, typed, more, expected) => {
  expect(lines(SPECS[name], typed, more)).toEqual(expected);
});

test.each([
  ['sudo ', '%sudo '],
  ['cd x && A=1 ', 'cd x && %A=1 '],
  [`A='a;b' B="(" C=$(d e) `, `%A='a;b' B="(" C=$(d e) `],
  ['if true; then 2>&1 ', 'if true; then %2>&1 '],
])('a feed finds its place in "%s"', (before, placed) => {
  const [line] = lines(SHAPES, 'x a', {delivery: 'feed'}, {before});
  expect(line).toBe(`${placed.replace('%', "printf '%s\\n' a | ")}t x`);
});

test('a last word of digits does not join a redirection', () => {
  expect(lines(SHAPES, '-n 2', {}, {after: '>out'})).toEqual(['t -n 2 >out']);
});
