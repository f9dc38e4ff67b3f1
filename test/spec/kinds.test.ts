import {expect, test} from 'vitest';
import {blankField} from '../../src/spec/blank.ts';
import {fieldProblem, listsOf} from '../../src/spec/field.ts';
import {parseSpec} from '../../src/spec/read.ts';

test.each([
  ['port', ['0', '65535'], ['65536', '-1', 'http', '']],
  ['pid', ['1', '-42'], ['nginx', '1.5']],
  ['host', ['web1', 'ada@10.0.0.1', '[::1]'], ['-oProxyCommand=x', 'a b', '']],
  ['url', ['example.com/a?b=c'], ['a b', '']],
  ['date', ['2024-02-29', '2024-02-29 10:00', 'last friday'], ['2023-02-29', '2024-13-01']],
])('a %s is one of %j and none of %j', (type, good, bad) => {
  expect([...good, ...bad].filter((value) => !fieldProblem({type}, value))).toEqual(good);
});

test.each([
  ['old-file', {type: 'file'}],
  ['FILE2', {type: 'file'}],
  ['source_folders', {type: 'directory', repeat: true}],
  ['new-archive', {type: 'file', output: true}],
  ['lines', {type: 'integer'}],
  ['api-token', {type: 'secret'}],
  ['pid', {type: 'pid'}],
  ['branch', {list: ['branches']}],
  ['new-branch', {}],
  ['ports', {}],
  ['constructor', {}],
])('the blank {%s} is %j', (name, field) => expect(blankField(name)).toEqual(field));

test("a kind's list gives way to the field's own values", () => {
  expect([{}, {list: ['users']}, {choices: ['a']}].map((more) => listsOf({type: 'host', ...more}))).toEqual([
    ['hosts'],
    ['users'],
    [],
  ]);
});

test('the name of a type or list is read in any letter case', () => {
  const {operands} = parseSpec('name: t\noperands: [{name: N, type: Integer, list: Users}]', 't.yaml');
  expect(operands).toEqual([{name: 'N', type: 'integer', list: ['users']}]);
});

test('a list of something that the spec lacks is a fault', () => {
  const spec = (listOf) => `name: t\noptions: [{flags: [-f], value: FILE}]\noperands: [{name: N, listOf: ${listOf}}]`;
  expect(['-f', 'FILE'].map((listOf) => parseSpec(spec(listOf), 't.yaml').operands[0].listOf)).toEqual(['-f', 'FILE']);
  expect(() => parseSpec(spec('-g'), 't.yaml')).toThrow('t.yaml:3:30: no flag, value or operand is called -g.');
});
