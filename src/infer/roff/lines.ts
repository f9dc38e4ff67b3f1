import {resolveCommon} from './inline.ts';

/** Without comments, and with a line that ends in a backslash joined to the next. */
export function logicalLines(source: string): string[] {
  const text = source
    .replace(/[\0-\x08]/g, '')
    // Converters turn the two dashes of a flag into an en dash.
    .replace(/\\fB–(?=[a-z])|[‐‑−]/g, (dash) => (dash.length > 1 ? '\\fB--' : '-'))
    .replace(/\\(?:\\|".*|#.*\n?|\n)/g, (found) => (found === '\\\\' ? found : ''));
  return resolveCommon(text).split('\n');
}

/** The arguments of a macro. Inside quotes, two quotes stand for one. */
export function splitWords(text: string): string[] {
  if (!text.includes('"') && !text.includes('\\')) return text.match(/[^ \t]+/g) ?? [];
  const words: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ' || text[at] === '\t') continue;
    const quoted = text[at] === '"';
    const start = quoted ? ++at : at;
    for (; at < text.length; at++) {
      if (text[at] === '\\' || (quoted && text[at] === '"' && text[at + 1] === '"')) at++;
      else if (text[at] === (quoted ? '"' : ' ')) break;
    }
    words.push(quoted ? text.slice(start, at).replaceAll('""', '"') : text.slice(start, at));
  }
  return words;
}
