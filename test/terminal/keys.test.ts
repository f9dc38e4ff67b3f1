import fc from 'fast-check';
import {expect, test} from 'vitest';
import {KeyDecoder} from '../../src/terminal/keys.ts';
import {encodeBytes} from '../../src/text/bytes.ts';

const text = (text) => ({name: 'text', text});
const pasted = (text) => ({name: 'paste', text});

const KEYS = [
  ['a', text('a')],
  ['[', text('[')],
  ['日', text('日')],
  ['😀', text('😀')],
  ['\udcff', text('\udcff')],
  ['\r', {name: 'enter'}],
  ['\n', {name: 'enter'}],
  ['\x1bOM', {name: 'enter'}],
  ['\t', {name: 'tab'}],
  ['\x7f', {name: 'backspace'}],
  ['\b', {name: 'backspace'}],
  ['\x12', {name: 'ctrl-r'}],
  ['\x1b[A', {name: 'up'}],
  ['\x1bOB', {name: 'down'}],
  ['\x1b[1;5C', {name: 'ctrl-right'}],
  ['\x1b[1;2A', {name: 'shift-up'}],
  ['\x1b[3~', {name: 'delete'}],
  ['\x1b[1~', {name: 'home'}],
  ['\x1b[8~', {name: 'end'}],
  ['\x1b[Z', {name: 'shift-tab'}],
  ['\x1bOP', {name: 'f1'}],
  ['\x1b[11~', {name: 'f1'}],
  ['\x1b[[A', {name: 'f1'}],
  ['\x1bb', {name: 'alt-b'}],
  ['\x1b\x7f', {name: 'alt-backspace'}],
  ['\x1b[200~\x1b[201~', pasted('')],
  ['\x1b[200~a\x03\x12\x1b[A\x1b[201日\x1b[201~', pasted('a\x03\x12\x1b[A\x1b[201日')],
  ['\x1b[200~a\rb\r\nc\n\x1b[201~', pasted('a\nb\r\nc\n')],
];
// Unknown keys, a focus report, a mouse report and answers to queries.
const IGNORED = ['\x1b[25~', '\x1b[3$', '\x1b[I', '\x1b[<0;3;4m', '\x1b[?1;2c', '\x1b[12;40R', '\x1b[?2004;1$y'];

function decode(bytes, cuts = []) {
  const decoder = new KeyDecoder();
  const edges = [0, ...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return [
    ...edges.flatMap((edge, at) => decoder.read(bytes.subarray(edge, edges[at + 1] ?? edge))),
    ...decoder.pause(),
  ];
}

test.each(KEYS)('%j is one key', (sent, key) => {
  expect(decode(encodeBytes(sent))).toEqual([key]);
});

test.each(IGNORED)('%j leaves no trace', (sent) => {
  expect(decode(Buffer.from(`${sent}x`))).toEqual([text('x')]);
});

test('any run of keys is read back, however it is split', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...KEYS)), fc.array(fc.nat()), (keys, cuts) => {
      expect(decode(encodeBytes(keys.map(([sent]) => sent).join('')), cuts)).toEqual(keys.map(([, key]) => key));
    }),
  );
});

test('splitting does not change what any bytes mean', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\x1b\x1b[[O;201~')));
  fc.assert(
    fc.property(fc.array(byte, {size: 'medium'}), fc.array(fc.nat()), (bytes, cuts) => {
      expect(decode(Buffer.from(bytes), cuts)).toEqual(decode(Buffer.from(bytes)));
    }),
  );
});

test.each([
  ['\x1b', ['escape']],
  ['\x1b\x1b', ['escape', 'escape']],
  ['\x1b\x1b[A', ['escape', 'up']],
  ['\x1b\x12', ['escape', 'ctrl-r']],
  ['\x1b[1\x03', ['ctrl-c']],
])('Escape beside other keys: %j', (sent, names) => {
  expect(decode(Buffer.from(sent)).map(({name}) => name)).toEqual(names);
});

test('a sequence outlasts a pause', () => {
  const decoder = new KeyDecoder();
  expect([...decoder.read(Buffer.from('\x1b[')), ...decoder.pause(), ...decoder.read(Buffer.from('A'))]).toEqual([
    {name: 'up'},
  ]);
});

test('Ctrl-C gets out of a paste that never ends', () => {
  const decoder = new KeyDecoder();
  decoder.read(Buffer.from('\x1b[200~lost'));
  decoder.pause();
  expect(decoder.read(Buffer.of(3))).toEqual([{name: 'ctrl-c'}]);
});
