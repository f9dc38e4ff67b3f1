import {expect, test} from 'vitest';
import {toSpec} from '../../../scripts/fig/commands.ts';

const convert = (written, library = {}) => toSpec('tool', written, new Map(Object.entries(library)));

test.each([
  [
    {name: ['-a', '--all'], isPersistent: true, isRepeatable: 3},
    {flags: ['-a', '--all'], global: true, repeat: true},
  ],
  [
    {name: '-f', isDangerous: true, hidden: true},
    {flags: ['-f'], danger: expect.any(String), hidden: true},
  ],
  [{name: ['f', '-f', '--', '-f x', '--f=all']}, {flags: ['-f']}],
  [
    {name: '--at', requiresSeparator: true, args: {}},
    {flags: ['--at'], value: {attached: true}},
  ],
  [
    {name: '--at=', args: {}},
    {flags: ['--at'], value: {attached: true}},
  ],
  [
    {name: 'bs', requiresSeparator: true, args: {}},
    {flags: ['bs='], value: {attached: true}},
  ],
  [
    {name: '--to:', requiresSeparator: ':', args: {}},
    {flags: ['--to:'], value: {}},
  ],
  [
    {name: '--to', requiresSeparator: true, args: {isOptional: true}},
    {flags: ['--to'], value: {optional: true}},
  ],
  [
    {name: '--rm', args: {isDangerous: true}},
    {flags: ['--rm'], value: {}, danger: expect.any(String)},
  ],
  [
    {name: '-n', args: {isOptional: true, default: '3'}},
    {flags: ['-n'], value: {optional: true, nextWord: true, default: '3'}},
  ],
  [
    {name: '-s', args: [{name: 'W'}, {name: 'H'}]},
    {flags: ['-s'], value: {name: 'W H', count: 2}},
  ],
  [
    {name: '-t', args: {isVariadic: true}},
    {flags: ['-t'], value: {greedy: true}},
  ],
  [
    {name: '-i', args: [...'abcde'].map((name) => ({name}))},
    {flags: ['-i'], value: {choices: [...'abcde'], open: true}},
  ],
])('the option %j', (written, expected) => {
  expect(convert({options: [written]}).options?.[0]).toEqual(expected);
});

test.each([
  [{name: 'file', template: 'filepaths'}, {type: 'file'}],
  [{name: 'source', template: 'filepaths'}, {type: 'path'}],
  [{name: 'file', template: ['filepaths', 'folders']}, {type: 'path'}],
  [{name: 'to', generators: {template: 'folders'}}, {type: 'directory'}],
  [{name: 'branch', generators: {script: ['git', 'branch']}}, {}],
  [
    {name: 'x', suggestions: ['a', 'a', {name: 'B', insertValue: 'b', description: 'Bee'}, {insertValue: '{cursor}k'}]},
    {open: true, choices: ['a', {value: 'b', description: 'Bee'}]},
  ],
])('the operand %j', (written, expected) => {
  expect(convert({args: written}).operands).toEqual([{name: written.name, required: true, ...expected}]);
});

test('drops a flag given twice, rules about flags that are not there, and exclusiveOn', () => {
  const options = [{name: '-a', exclusiveOn: ['-b'], dependsOn: ['-a', '-b', '-y']}, {name: ['-a', '-b']}];
  expect(convert({options}).options).toEqual([{flags: ['-a'], requires: ['-b']}, {flags: ['-b']}]);
});

test('a subcommand that is a flag becomes an option, with its own options beside it', () => {
  const subcommands = [{name: ['c', '-c'], options: [{name: '-f', isRequired: true}]}, {name: ['help', '--help']}];
  const {options, commands} = convert({subcommands});
  expect(options).toEqual([{flags: ['-c']}, {flags: ['--help']}, {flags: ['-f']}]);
  expect(commands.map(({name}) => name)).toEqual(['help']);
});

test('reads how the tool takes its words', () => {
  const parserDirectives = {flagsArePosixNoncompliant: true, optionsMustPrecedeArguments: true};
  const spec = convert({parserDirectives, subcommands: [{name: 'sub'}]});
  expect(spec.syntax).toEqual({abbreviations: false, bundling: false, globalOptions: false, optionsFirst: true});
  expect(spec.commands[0].syntax).toEqual({abbreviations: false, bundling: false});
  expect(convert({options: [{name: '-name'}, {name: '-L'}]}).syntax.bundling).toBe(false);
  expect(convert({args: {isCommand: true}}).syntax.optionsFirst).toBe(true);
});

test('a script or a command gets the rest of the line', () => {
  expect(convert({args: {name: 'main', isScript: true}})).toMatchObject({
    syntax: {optionsFirst: true},
    operands: [{type: 'file'}, {repeat: true}],
  });
  expect(convert({args: {isCommand: true}}).operands).toMatchObject([{runs: 'command', repeat: true}]);
});

test('follows loadSpec, but not in a circle', () => {
  const other = {options: [{name: '-x'}], subcommands: [{name: 'again', loadSpec: 'other'}]};
  const [command] = convert({subcommands: [{name: 'sub', loadSpec: 'other'}]}, {other}).commands;
  expect(command).toMatchObject({name: 'sub', options: [{flags: ['-x']}]});
  expect(command.commands).toEqual([{name: 'again'}]);
});
