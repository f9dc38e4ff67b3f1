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

export function glyph(name: string): string {
  if (Object.hasOwn(GLYPHS, name)) return GLYPHS[name] ?? '';
  const unicode = /^u([\dA-F]{4,5})$/.exec(name)?.[1];
  if (unicode) return character(Number.parseInt(unicode, 16));
  if (/^char\d{2,3}$/.test(name)) return character(Number(name.slice(4)));
  const accent = name.length === 2 && ACCENTS[name.charAt(0)];
  return accent ? (name.charAt(1) + accent).normalize() : '';
}

export const character = (code: number) => (code >= 32 && code < 0x110000 ? String.fromCodePoint(code) : '');
