// File names and arguments are bytes. A byte that is not part of valid UTF-8 travels through our strings
// as the lone surrogate U+DC00 + byte, which no valid text can hold, so the way back is exact.
const RAW_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;

/** Over bytes read as Latin-1: a well-formed UTF-8 character beyond ASCII, or else one stray byte. */
const SEQUENCE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export function decodeBytes(bytes: Buffer, stray = (byte: number) => String.fromCharCode(RAW_BASE + byte)): string {
  const text = bytes.toString();
  if (!text.includes('\ufffd')) return text;
  return bytes
    .toString('latin1')
    .replace(SEQUENCE, (found, at) =>
      found.length > 1 ? bytes.toString('utf8', at, at + found.length) : stray(found.charCodeAt(0)),
    );
}

export function encodeBytes(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text);
  const parts = text.split(RAW_BYTE);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - RAW_BASE) : Buffer.from(part))),
  );
}

export function hasRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

/** What to hand to `node:fs` for a name. */
export function toPath(name: string): string | Buffer {
  return hasRawBytes(name) ? encodeBytes(name) : name;
}

/** How many bytes the UTF-8 character that starts with `lead` has. */
export function sequenceLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}
