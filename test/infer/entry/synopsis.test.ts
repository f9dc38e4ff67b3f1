import {expect, test} from 'vitest';
import {readSynopsis} from '../../../src/infer/entry/synopsis.ts';
import {brief, briefOperands} from './brief.ts';

const read = (...forms) =>
  readSynopsis(
    forms.map((form) => `t ${form}`),
    ['t'],
  );

test.each([
  ['[-abc] [-f file]', '-a; -b; -c; -f=file'],
  ['[-46Aa]...', '-4; -6; -A; -a'],
  ['[-verbose] [-name text]', '-verbose; -name=text'],
  ['[-WIDTH] [-options]', ''],
  ['[-v | --verbose] [-a | --patch]', '-v,--verbose; -a; --patch'],
  ['[-c code | -m module]', '-c=code; -m=module'],
  ['[-t rsa | dsa]', '-t={rsa|dsa}'],
  ['[(-c | -C) <commit>]', '-c=commit; -C=commit'],
  ['[-D [address:]port] [-S[<key>]]', '-D=[address:]port; -S[=key]'],
  ['[-a [-b size]] [-I dir]...', '-a; -b=size; -I=dir*'],
  ['-o OUT [-q] FILE', '-o=OUT!; -q'],
  ['[-a [-b] [-c]', '-a; -b; -c'],
])('the options of %s', (form, expected) => {
  expect(brief(read(form).options)).toBe(expected);
});

test.each([
  [['[OPTION]... [FILE]...'], '[FILE]...'],
  [['[options] <url>'], 'url'],
  [['file [file ...]'], 'file...'],
  [['file1 file2 ...'], 'file...'],
  [['source ... target'], 'source... target'],
  [['[--] [<path>...]'], '[path]...'],
  [['[old [new]]'], '[old] [new]'],
  [['<option(s)> <file(s)>'], 'file(s)...'],
  [['SOURCE DEST', 'SOURCE... DIRECTORY'], 'SOURCE... DEST'],
  [['GROUP FILE...', '--like=OTHER FILE...'], '[GROUP] FILE...'],
  [['LAST', 'FIRST LAST', 'FIRST STEP LAST'], '[FIRST] [STEP] LAST'],
  [['NAME', '--help'], 'NAME'],
  [['NAME', '--list'], '[NAME]'],
])('the operands of %j', (forms, expected) => {
  expect(briefOperands(read(...forms).operands)).toBe(expected);
});

test.each([
  ['SOURCE... DEST', [{type: 'path'}, {type: 'path', output: true}]],
  ['PATTERN [FILE]', [{literal: true}, {type: 'path'}]],
  ['DIRECTORY', [{type: 'directory'}]],
  ['<file>|<directory>', [{type: 'path'}]],
  ['destination', [{}]],
  ['{start|stop}', [{choices: ['start', 'stop'], open: true}]],
])('the kinds in %s', (form, expected) => {
  expect(read(form).operands.map(({name: _, required: __, repeat: ___, ...kind}) => kind)).toEqual(expected);
});

test.each([
  ['DURATION COMMAND [ARG]...', {optionsFirst: true}],
  ['host [command [argument ...]]', {optionsFirst: true}],
  ['[script] [arguments]', {optionsFirst: true}],
  ['[-L] [path...] [expression]', {operandsFirst: true}],
  ['COMMAND [UNIT...]', undefined],
  ['FILE...', undefined],
])('the syntax of %s', (form, expected) => {
  expect(read(form).syntax).toEqual(expected);
});

test('only the lines of this command count, however its name is written', () => {
  const lines = ['/bin/vc [-C dir] save [-a]', 'vc-save [-b]', 'vc saved [-c]', 'other [-d]'];
  expect(brief(readSynopsis(lines, ['vc', 'save']).options)).toBe('-a; -b');
});

test('flags that are documented elsewhere tell a word from a bundle', () => {
  expect(brief(readSynopsis(['t [-cp]'], ['t'], new Set(['-cp'])).options)).toBe('-cp');
  expect(brief(readSynopsis(['t [-sale]'], ['t'], new Set(['-s', '-a', '-l', '-e'])).options)).toBe('-s; -a; -l; -e');
});
