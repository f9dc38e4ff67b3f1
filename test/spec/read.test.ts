import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parseSpec} from '../../src/spec/read.ts';
import {tidySpec} from '../../src/spec/tidy.ts';
import {specToYaml} from '../../src/spec/to-yaml.ts';
import {UserError} from '../../src/system/error.ts';
import {hasUnshowable} from '../../src/text/visible.ts';
import {bundled, GIT, SHAPES} from '../command/example.ts';

const read = (source) => parseSpec(source, 'f');
const withOption = (fields) => `name: t\noptions:\n  - ${fields.replaceAll('\n', '\n    ')}`;

test.each([
  ['flags: [-1, -?]', {flags: ['-1', '-?']}],
  ['flags: -v\nrepeat: yes', {flags: ['-v'], repeat: true}],
  [
    'flags: -a\nvalue: {choices: [no, 007, 1.10, -], default: -1}',
    {value: {choices: ['no', '007', '1.10', '-'], default: '-1'}},
  ],
  ['flags: -a\nvalue: FILE', {value: {name: 'FILE'}}],
  ['flags: -a\nvalue: true', {value: {}}],
  ['flags: -a\nvalue: false\ndanger: false', {}],
  ['flags: -a\nvalue: null', {}],
  ['flags: -a\ndanger: true', {danger: 'This is marked as dangerous'}],
  ['flags: -a\ndescription: |\n  one\n  two\n', {description: 'one two'}],
])('the option %j', (fields, option) => {
  expect(read(withOption(fields)).options).toEqual([{flags: ['-a'], ...option}]);
});

test.each([
  ['', 'f:1:1: expected fields (name: value), found nothing.'],
  ['options: []', 'f:1:1: the field "name" is missing.'],
  ['name: t\noptoins: []', 'f:2:1: unknown field "optoins". Did you mean options?'],
  ['name: t\nnewer: 1\nversion: 2', 'f:3:10: this optui reads format 1, not 2. Upgrade optui.'],
  ['name: t\noperands: [{type: file}]', 'f:2:12: the field "name" is missing.'],
  ['name: t\noperands: [{name: A}, {name: A}]', 'f:2:30: the operand A is listed twice. Keep one.'],
  ['name: t\ngroups: [{name: A}]', 'f:2:17: no option is in the group "A".'],
  ['name: t\ncommands: [{name: a, optons: []}]', 'f:2:22: unknown field "optons". Did you mean options?'],
  ['{\n\t"name": "t",\n\t"hiden": true\n}', 'f:3:2: unknown field "hiden". Did you mean hidden?'],
  [withOption('flag: [-a]'), 'f:3:5: unknown field "flag". Did you mean flags?'],
  [withOption('description: x'), 'f:3:5: the field "flags" is missing.'],
  [withOption('flags: [-]'), 'f:3:13: expected one flag, found "-".'],
  [withOption('flags: [!]'), 'expected text for "flags", found nothing. Put quotes'],
  [withOption('flags: -a, --all'), 'f:3:12: expected one flag, found "-a, --all".'],
  [withOption('flags: [–v]'), 'f:3:13: –v starts with a typographic dash'],
  [withOption('flags: [-a, -a]'), 'f:3:17: the flag -a is listed twice.'],
  [withOption('flags: [if=]'), 'f:3:13: if= needs a "value" field.'],
  [withOption('flags: [--all]\nrequires: [--al]'), 'f:4:16: no option has the flag --al. Did you mean --all?'],
  [withOption('flags: -a\nrepeat: ture'), 'f:4:13: expected true or false for "repeat", found "ture".'],
  [withOption('flags: -a\nvalue: {type: fiel}'), /^f:4:19: expected text, .* found "fiel". Did you mean file\?/],
  [withOption('flags: -a\nvalue: {chioces: []}'), 'f:4:13: unknown field "chioces". Did you mean choices?'],
  [withOption('flags: -a\nvalue: {min: 2, max: 1}'), 'f:4:26: "max" is smaller than "min".'],
  [withOption('flags: -a\nvalue: {count: 2, greedy: true}'), 'f:4:12: "count" and "greedy" exclude each other.'],
  [withOption('flags: -a\nvalue: {until: x, optional: true}'), 'f:4:20: "until" takes separate words'],
])('the first fault of %j', (source, message) => {
  const firstLine = () => {
    try {
      return read(source);
    } catch (error) {
      return error.message.split('\n')[0];
    }
  };
  expect(firstLine()).toMatch(message);
});

test('a flood of faults is cut short', () => {
  expect(() => read(`name: t\noptions: [${'{x: 1},'.repeat(500)}]`)).toThrow(/^(f:2:.*\n){10}f: and more$/);
});

test.each([SHAPES, GIT, ...['tar', 'ls', 'grep', 'find'].map(bundled)])('a dump of $name reads back', (spec) => {
  expect(tidySpec(read(specToYaml(spec, 'A comment')))).toEqual(tidySpec(spec));
  expect(tidySpec(read(JSON.stringify(tidySpec(spec))))).toEqual(tidySpec(spec));
});

test('any text reads back from a dump, which is safe to show', () => {
  const unit = fc.constantFrom(...'-:#[]{},"\'\\ \n\ta1*!?~\x1b\x85\u202e\u2028é', '\udcff', 'no', 'null');
  fc.assert(
    fc.property(fc.string({unit}), (text) => {
      const spec = {name: 't', options: [{flags: ['-a'], help: text, value: {default: text, choices: [text]}}]};
      const dump = specToYaml(spec, 'A comment');
      expect(read(dump)).toEqual(spec);
      expect(hasUnshowable(dump.replaceAll('\n', ''))).toBe(false);
    }),
  );
});

test('a spec with any part damaged is read or refused with a place', () => {
  const source = specToYaml({...SHAPES, commands: GIT.commands}, 'A comment');
  const filler = fc.constantFrom('', '[]', '{}', '-', '\n', ': ', '~', 'null', '<<: ', '[[a]]', '1e999', '"');
  fc.assert(
    fc.property(fc.nat(source.length), fc.nat(12), filler, (at, length, text) => {
      try {
        read(source.slice(0, at) + text + source.slice(at + length));
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
        expect(error.message).toMatch(/^f:\d+:\d+: /);
      }
    }),
  );
});

test('-NUM is dumped apart from the flags, and read back among them', () => {
  const spec = parseSpec('name: t\noptions: [{flags: [-n, -NUM], value: N}, {flags: [+NUM], value: N}]', 'f');
  const dumped = tidySpec(spec);
  expect(dumped.options.map(({flags, shorthand}) => [flags, shorthand])).toEqual([
    [['-n'], ['-NUM']],
    [[], ['+NUM']],
  ]);
  expect(parseSpec(JSON.stringify(dumped), 'f')).toEqual(spec);
});
