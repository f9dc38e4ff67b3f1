// File names and arguments are bytes. A byte that is not part of valid UTF-8 travels through our strings
// as the lone surrogate U+DC00 + byte, which no valid text can hold, so the way back is exact.
const RAW_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;

export function decodeBytes(bytes: Buffer): string {
  const text = bytes.toString();
  if (!text.includes('\ufffd')) return text;
  let decoded = '';
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] ?? 0;
    const sequence = bytes.subarray(at, at + sequenceLength(lead));
    const character = sequence.toString();
    const valid = Buffer.from(character).equals(sequence);
    decoded += valid ? character : String.fromCharCode(RAW_BASE + lead);
    at += valid ? sequence.length : 1;
  }
  return decoded;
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
