import fc from 'fast-check';
import {expect, test} from 'vitest';
import {stringify} from 'yaml';
import {parseYaml} from '../../src/document/yaml.ts';
import {UserError} from '../../src/system/error.ts';

const read = (source) => parseYaml(source, 'f').data;

test.each([
  [
    'a: [45, 1.10, no, 007, -1, 0x1F, 1e3, null, ~]',
    {a: ['45', '1.10', 'no', '007', '-1', '0x1F', '1e3', 'null', '~']},
  ],
  ['%YAML 1.1\n---\na: [no, 12:30]\n...\n', {a: ['no', '12:30']}],
  ['a: [-1, -?, -#, --]', {a: ['-1', '-?', '-#', '--']}],
  ['a: [-]\nb: [-, x, - ]\nc: {d: -}', {a: ['-'], b: ['-', 'x', '-'], c: {d: '-'}}],
  ['a: -\nb: - # stdin\nc:\n- -\n- [x]\n- y\nd: -', {a: '-', b: '-', c: ['-', ['x'], 'y'], d: '-'}],
  ['a: !!binary aGk=\nb: !!int 3', {a: 'aGk=', b: '3'}],
  ['a:\nb: ""', {b: ''}],
  ['{\n\t"a": [\n\t\t1.10\n\t],\n\t"b": null\n}', {a: ['1.10']}],
  ['a: &x {b: 1, c: 2}\nd: {<<: *x, c: 3}', {a: {b: '1', c: '2'}, d: {b: '1', c: '3'}}],
])('%j is read as typed', (source, data) => {
  expect(read(source)).toEqual(data);
});

const bomb = (leaf) =>
  Array.from({length: 12}, (_, at) => `a${at}: &a${at} [${Array(9).fill(at ? `*a${at - 1}` : leaf)}]`).join('\n');

test.each([
  ['a tab', 'a:\n\tb: 1', 'f:2:1: a tab indents this line'],
  ['no-break spaces', 'a:\n\xa0\xa0b: 1', 'f:2:1: no-break spaces indent'],
  ['a duplicate', 'a: 1\nb: 2\na: 3', 'f:3:1: duplicate field "a"'],
  ['a duplicate in JSON', '{"a": 1, "a": 2}', 'f:1:10: duplicate field "a"'],
  ['a comment in JSON', '{"a": 1, // why\n"b": 2}', 'f:1:10: a comment starts with #'],
  ['a colon in text', 'a: b: c', /^f:1:4: .*put quotes around text/],
  ['no space after a colon', 'a:b\nc: d', 'f:1:1: expected "name: value" on this line'],
  ['a star', 'a: [*.log]', 'f:1:5: no anchor is named ".log"'],
  ['an open bracket', 'a: [b\nc: d', /^f:2:1: /],
  ['two documents', 'a: 1\n---\nb: 2', 'f:2:1: a second document'],
  ['a NUL', 'a: "\\0"', 'f:1:4: text cannot hold a NUL'],
  ['a loop', '&a [*a]', 'nested deeper than the limit of 64'],
  ['deep brackets', '['.repeat(8e6), 'f:1:65: this is nested deeper'],
  ['deep lists', `${'- '.repeat(1e5)}a\nb: c`, 'nested deeper'],
  ['an alias bomb', bomb('x'), 'aliases expand to more than'],
  ['a bomb of long texts', bomb('x'.repeat(1e5)), 'aliases expand to more than'],
  ['a million faults', ']'.repeat(4e6), /^f:1:1: /],
])('%s is refused with its place', (_, source, message) => {
  expect(() => read(source)).toThrow(message);
});

test('what a YAML or JSON writer makes of text is read back', () => {
  const text = fc.string({unit: fc.constantFrom(...'-:#[]{},"\' \na1*&!?|>')});
  const data = fc.dictionary(fc.constantFrom('a', 'b', '-'), fc.oneof(text, fc.array(text)), {noNullPrototype: true});
  fc.assert(
    fc.property(data, (fields) => {
      expect(read(JSON.stringify(fields, undefined, '\t'))).toEqual(fields);
      expect(read(stringify(fields, {blockQuote: false}))).toEqual(fields);
    }),
  );
});

test('any mix of syntax is read or refused with a place', () => {
  const unit = fc.constantFrom(
    ...'-:?,[]{}#"\'|>!\n\t a',
    '- ',
    ': ',
    '\n  ',
    '&a ',
    '*a',
    '<<: ',
    '---\n',
    '%YAML',
    '\x1f',
  );
  fc.assert(
    fc.property(fc.string({unit, maxLength: 20, size: 'max'}), (source) => {
      try {
        read(source);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
        expect(error.message).toMatch(/^f:\d+:\d+: /);
      }
    }),
    {numRuns: 3000},
  );
});
