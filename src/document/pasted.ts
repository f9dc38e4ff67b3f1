// Files that were pasted from a chat or a web page. Every repair keeps the lines and columns that faults name.

/** YAML or JSON without what pasting adds: a code fence around it, `//` comments in JSON, no-break spaces after names. */
export function withoutPasteMarks(source: string): string {
  const text = withoutFence(source);
  // A string of JSON ends on its own line, so there a line that starts with // is a comment.
  if (/^(?:\s*\/\/.*\n)*\s*\{\s*(?:"|\/\/)/.test(text)) {
    return text.replace(/^([ \t]*)\/\//gm, '$1# ').replace(/(\w":)\xa0+/g, withPlainSpaces);
  }
  return text.replace(/^([ -]*[a-z$]\w*:)\xa0+/gm, withPlainSpaces);
}

export function tomlWithoutPasteMarks(source: string): string {
  return withoutFence(source).replace(/^[ \xa0]*\w+[ \xa0]*=[ \xa0]*/gm, (start) => start.replaceAll('\xa0', ' '));
}

function withoutFence(source: string): string {
  const [, before, , inside] = /^(\s*)(`{3,}|~{3,})[ \w-]*(\n(?:.*\n)*?)\2\s*$/.exec(source) ?? [];
  return inside === undefined ? source : before + inside;
}

const withPlainSpaces = (whole: string, name: string) => name.padEnd(whole.length);

export const NO_BREAK_SPACE = 'a no-break space (U+00A0) stands here. Type a plain space instead.';

const CAUSES: [mark: RegExp, message: string][] = [
  [/^(?:```|~~~)/m, 'this is a Markdown code fence. Remove it, and any text outside it.'],
  [/(?<=^ {0,2})\/[/*]/m, 'a comment starts with # and not with // or /*.'],
  [/(?<=[{,]\s{0,80}"?\w{1,80}"?:|^ *-)\xa0/m, NO_BREAK_SPACE],
];

/** The first mark of pasting that was not repaired. It explains a syntax error better than the parser can. */
export function pasteFault(source: string): {offset: number; message: string} | undefined {
  const faults = CAUSES.map(([mark, message]) => ({offset: source.search(mark), message}));
  return faults.find(({offset}) => offset >= 0);
}
