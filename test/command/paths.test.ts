import {expect, test} from 'vitest';
import {parseWords} from '../../src/command/parse.ts';
import {baseFolder, fileTarget, misreadsOf} from '../../src/command/paths.ts';

const file = (name, more) => ({name, type: 'file', ...more});
const zip = {name: 'zip', operands: [file('ZIP', {output: true}), file('FILE', {repeat: true})]};
const uniq = {name: 'uniq', options: [{flags: ['-c']}], operands: [file('IN'), file('OUT')]};
const grep = {name: 'grep', operands: [{name: 'PATTERN'}]};
const dd = {
  name: 'dd',
  options: [
    {flags: ['of='], value: file('OUT', {output: true})},
    {flags: ['if='], value: file('IN')},
  ],
};

test.each([
  ['the list, where the focused operand is filled', zip, ['b.zip', 'sub'], 'ZIP', false, 'FILE'],
  ['the focused operand, where it is empty', zip, [], 'ZIP', false, 'ZIP'],
  ['a row that was searched for', zip, ['b.zip', 'sub'], 'ZIP', true, 'ZIP'],
  ['the next empty operand', uniq, ['a'], 'IN', false, 'OUT'],
  ['none, where all are filled', uniq, ['a', 'b'], undefined, false, undefined],
  ['none, where the only operand holds other text', grep, ['x'], 'PATTERN', false, undefined],
  ['the input among key=value words', dd, ['of=o'], undefined, false, 'IN'],
])('picked files go to %s', (_, spec, words, focusedName, named, expected) => {
  const focused = spec.operands?.find(({name}) => name === focusedName);
  const target = fileTarget({spec, draft: parseWords(spec, words)}, focused, named);
  expect(target?.name ?? target?.value.name).toBe(expected);
});

const message = {flags: ['-F'], value: file('FILE')};
const git = {
  name: 'git',
  options: [{flags: ['-C'], value: {type: 'directory', changesFolder: true}, repeat: true}],
  commands: [{name: 'commit', options: [message]}],
};

test.each([
  [['commit'], ''],
  [['-C', 'a', '-C', 'b', 'commit'], 'a/b'],
  [['-C', 'a', '-C', '/b', 'commit'], '/b'],
  [['-C', {text: '$DIR', live: true}, 'commit'], undefined],
])("a subcommand's option after %j is found from %j", (words, folder) => {
  expect(baseFolder(parseWords(git, [...words, '-F', 'x']), message)).toBe(folder);
});

test.each([
  ['[[user@]host:]file', 'host:x'],
  ['var=value', 'a=b'],
  ['+line', '+1'],
  ['@list', '@a'],
])('beside an inferred operand %s, the name %s is misread', (name, misread) => {
  const operands = [{name}, file('file', {inferred: true})];
  const pattern = new RegExp(misreadsOf(operands[1], {name: 'tool', operands}));
  expect([misread, 'plain.txt', `sub/${misread}`].filter((path) => pattern.test(path))).toEqual([misread]);
});
