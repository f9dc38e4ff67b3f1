import {decodeBytes} from './bytes.ts';

// Windows-1252 differs from Latin-1 only in 0x80–0x9f. Node 20's TextDecoder gets that range wrong.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file as an editor on any system may have saved it, with `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Buffer): string {
  return decodeCharacters(bytes)
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n');
}

function decodeCharacters(bytes: Buffer): string {
  const [first, second] = bytes;
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return whole.toString('utf16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return Buffer.from(whole).swap16().toString('utf16le');
  }
  let strays = 0;
  const mixed = decodeBytes(bytes, (byte) => {
    strays++;
    return fromWindows1252(byte);
  });
  // A UTF-8 file may hold a few bytes that were pasted in from elsewhere.
  if (strays === 0 || mixed.startsWith('\ufeff') || utf8Evidence(bytes) >= strays) return mixed;
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => fromWindows1252(byte.charCodeAt(0)));
}

const fromWindows1252 = (byte: number) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);

/** Leaves out the rare letters that Windows-1252 forms by chance, as in `É”` and `ß“`. */
const utf8Evidence = (bytes: Buffer) =>
  bytes.toString().replace(/[^\xa0-\u017f\u0370-\u06ff\u0800-\ufffc]+/g, '').length;
