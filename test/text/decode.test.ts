import fc from 'fast-check';
import {expect, test} from 'vitest';
import {decodeBytes, encodeBytes, hasRawBytes} from '../../src/text/bytes.ts';
import {decodeText} from '../../src/text/decode.ts';

const TEXT = 'name: “café” €\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (latin1) => Buffer.from(latin1, 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT), TEXT],
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${TEXT.replace('\n', '\r\n')}`), TEXT],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`), TEXT],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16(), TEXT],
  ['UTF-16LE with no mark', utf16(TEXT), TEXT],
  ['UTF-16BE with no mark', utf16(TEXT).swap16(), TEXT],
  ['Windows-1252', bytes('name: \x93caf\xe9\x94 \x80\n'), TEXT],
  ['Windows-1252 that is in part valid UTF-8', bytes('\x84Gru\xdf\x93'), '„Gruß“'],
  ['UTF-8 with one stray byte', Buffer.concat([Buffer.from('café '), bytes('it\x92s')]), 'café it’s'],
  ['UTF-8 with a replacement character', Buffer.from('é\ufffd'), 'é\ufffd'],
  ['nothing', Buffer.alloc(0), ''],
])('a file in %s', (_, content, text) => {
  expect(decodeText(content)).toBe(text);
});

test('any bytes survive the way through a string, and text beside a stray byte stays text', () => {
  const piece = fc.oneof(
    fc.uint8Array({min: 0x7f, maxLength: 4}),
    fc.string({unit: 'binary'}).map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), fc.string({unit: 'binary'}), (pieces, text) => {
      const content = Buffer.concat(pieces);
      expect(encodeBytes(decodeBytes(content))).toEqual(content);
      expect(decodeBytes(Buffer.concat([Buffer.of(0xff), Buffer.from(text)]))).toBe(`\udcff${text}`);
      expect(hasRawBytes(text)).toBe(false);
    }),
  );
});
