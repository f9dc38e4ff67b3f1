// Fonts tell a placeholder from a literal word, so each change of font stays in the text as one of these marks.
export const ROMAN = '\x01';
export const BOLD = '\x02';
export const ITALIC = '\x03';

const NAME = String.raw`\(..|\[[^\]\\]{0,40}\]`;
const ESCAPE = new RegExp(
  String.raw`\\(?:[fFmMgkVY](?:${NAME}|.)|s[-+]?(?:${NAME}|[1-3]\d|\d)|[hvwlLoDbxXZNCHSRAB]'[^']{0,200}'|${NAME}|.|$)`,
  'g',
);
const SPACES = ' ~0t';
const SILENT = '&|^,/):%cdupraz{}!?';

/** A line of roff text with its escapes resolved and its fonts marked. */
export function inline(text: string): string {
  return text.includes('\\') ? text.replace(ESCAPE, resolve) : text;
}

/** Resolves the commonest escapes in a whole page at once, which is many times quicker than a call for each. */
export function resolveCommon(source: string): string {
  return source
    .replace(/(?<!\\)\\f[PR]/g, ROMAN)
    .replace(/(?<!\\)\\fB/g, BOLD)
    .replace(/(?<!\\)\\fI/g, ITALIC)
    .replace(/\\{1,2}-/g, '-');
}

export const withoutFonts = (text: string) => text.replace(/[\x01-\x03]/g, '');

/** One line without fonts. */
export const plain = (text: string) =>
  withoutFonts(text)
    .replace(/[\n\t]/g, ' ')
    .replace(/ {2,}/g, ' ')
    .trim();

export function fontMark(name: string): string {
  if (name.includes('I') || name === '2') return ITALIC;
  return name.includes('B') || name === '3' ? BOLD : ROMAN;
}

function resolve(sequence: string): string {
  const kind = sequence.charAt(1);
  if (kind === 'f') return fontMark(sequence.slice(2));
  if (kind === '(') return glyph(sequence.slice(2));
  if (sequence.length > 2) {
    if (kind === '[') return glyph(sequence.slice(2, -1));
    if (kind === 'C') return glyph(sequence.slice(3, -1));
    return kind === 'N' ? character(Number(sequence.slice(3, -1))) : '';
  }
  if (kind === 'e' || kind === 'E') return '\\';
  if (SILENT.includes(kind)) return '';
  return SPACES.includes(kind) ? ' ' : kind;
}

/** Named characters, in the ASCII form that one would type where there is one. */
// biome-ignore format: a table
const GLYPHS: Record<string, string> = {
  aq: "'", cq: "'", oq: "'", aa: "'", fm: "'", ga: '`', dq: '"', lq: '"', rq: '"', Fo: '"', Fc: '"',
  hy: '-', mi: '-', en: '-', em: '—', pl: '+', eq: '=', mu: 'x', di: '/', sl: '/', rs: '\\', ul: '_', ru: '_',
  ba: '|', br: '|', bv: '|', or: '|', ha: '^', ti: '~', ap: '~', at: '@', sh: '#', Do: '$', '**': '*',
  lB: '[', rB: ']', lC: '{', rC: '}', la: '<', ra: '>', fo: '<', fc: '>',
  '<=': '<=', '>=': '>=', '!=': '!=', '==': '==', '->': '->', '<-': '<-', '+-': '+/-',
  bu: '•', ci: '•', co: '©', rg: '®', tm: '™', de: '°', sc: '§', mc: 'µ', '*m': 'µ', ss: 'ß',
};

const ACCENTS: Record<string, string> = {':': '\u0308', "'": '\u0301', '`': '\u0300', '^': '\u0302', '~': '\u0303'};

function glyph(name: string): string {
  if (Object.hasOwn(GLYPHS, name)) return GLYPHS[name] ?? '';
  const unicode = /^u([\dA-F]{4,5})$/.exec(name)?.[1];
  if (unicode) return character(Number.parseInt(unicode, 16));
  if (/^char\d{2,3}$/.test(name)) return character(Number(name.slice(4)));
  const accent = name.length === 2 && ACCENTS[name.charAt(0)];
  return accent ? (name.charAt(1) + accent).normalize() : '';
}

const character = (code: number) => (code >= 32 && code < 0x110000 ? String.fromCodePoint(code) : '');
