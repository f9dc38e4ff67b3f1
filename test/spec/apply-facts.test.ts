import {expect, test} from 'vitest';
import {applyFacts} from '../../src/spec/apply-facts.ts';
import {markInferred} from '../../src/spec/overlay.ts';
import {folderWith} from '../cli/fixture.ts';

const applied = (options, facts) => applyFacts(markInferred({name: 't', options}), {name: 't', ...facts});
const flagsAfter = (options, facts) =>
  applied(options, {options: facts}).options.map(({flags, hidden}) => flags.join() + (hidden ? ' hidden' : ''));

test('a fact about one spelling holds for all', () => {
  const inferred = [{flags: ['-u', '--user'], description: 'Who', value: {name: 'WHO', optional: true}}];
  expect(applied(inferred, {options: [{flags: ['-u'], value: {name: 'USER', list: ['users']}}]}).options).toEqual([
    {
      flags: ['-u', '--user'],
      description: 'Who',
      inferred: true,
      value: {name: 'WHO', list: ['users'], inferred: true},
    },
  ]);
});

test.each([
  ['what the tool lacks is left out', [{flags: ['-a']}], [{flags: ['--new']}, {flags: ['-a', '--all']}], ['-a']],
  ['unless it is certain', [{flags: ['-a']}], [{flags: ['--new'], certain: true}], ['-a', '--new']],
  ['with no documentation it is understood and not listed', [], [{flags: ['--new']}], ['--new hidden']],
  ['-NUM needs no mention', [{flags: ['-n'], value: {}}], [{flags: ['-n', '-NUM'], value: {}}], ['-n,-NUM']],
  [
    'two options that were read as one are parted',
    [{flags: ['-f', '--field', '-x', '--extract']}],
    [{flags: ['-x', '--extract']}, {flags: ['-f', '--field']}],
    ['-x,--extract', '-f,--field'],
  ],
])('%s', (_, inferred, facts, expected) => {
  expect(flagsAfter(inferred, facts)).toEqual(expected);
});

test("a letter keeps another implementation's meaning", () => {
  const fact = {flags: ['-i', '--in-place'], value: {optional: true}};
  const [option] = applied([{flags: ['-i'], value: {name: 'EXT'}}], {options: [fact]}).options;
  expect(option.value).toEqual({name: 'EXT', inferred: true});
});

test('a flag that the tool refuses is dropped', () => {
  const {options} = applied([{flags: ['-X', '--no-extra']}, {flags: ['-V']}], {without: ['--no-extra', '-V']});
  expect(options.map(({flags}) => flags)).toEqual([['-X']]);
});

test('the rules of facts only warn', () => {
  const {exitCode, stdout, stderr} = folderWith()('-y -p timeout -s KILL');
  expect([exitCode, stdout]).toEqual([0, 'timeout -s KILL']);
  expect(stderr).toContain('warning: DURATION is required');
});

test('--from shows its source alone', () => {
  const run = folderWith();
  const names = (line) => JSON.parse(run(line).stdout).operands.map(({name}) => name);
  expect(names('--dump-spec --json diff')).toEqual(['OLD', 'NEW']);
  expect(names('--dump-spec --json --from man diff')).not.toContain('OLD');
});

test("a script that only shares a tool's name gets none of its facts", () => {
  const run = folderWith({zip: '#!/bin/sh\nwhile getopts x: o; do case $o in x) a=$OPTARG;; esac; done\n'});
  const [option, ...others] = JSON.parse(run('--dump-spec --json ./zip').stdout).options;
  expect([option.flags, option.place, others]).toEqual([['-x'], undefined, []]);
});
