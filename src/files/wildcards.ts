// The shell's patterns. The usual glob libraries read the brackets of `copy (1)*` as a group, let `?` match half
// an emoji, and take exponential time on `*a*a*a*a*b`; file names and typed text meet all three.

/** A bracket expression. Its length is bounded so that a row of `[` is read in linear time. */
const SET = String.raw`\[[!^]?(?:\[:[a-z]{5,6}:\]|\\.|[^/\\])(?:\[:[a-z]{5,6}:\]|\\.|(?!\[:[a-z]{5,6}:\])[^\]/\\]){0,200}\]`;
const TOKEN = String.raw`\\.|\*+|${SET}|.`;
const MOST_ALTERNATIVES = 256;
/** No path is longer, and a regex made from more would be too large to compile. */
const LONGEST_PATTERN = 4096;

const CLASSES: Record<string, string> = {
  alnum: '\\p{L}0-9',
  alpha: '\\p{L}',
  blank: ' \\t',
  cntrl: '\\p{Cc}',
  digit: '0-9',
  lower: '\\p{Ll}',
  punct: '\\p{P}\\p{S}',
  space: '\\s',
  upper: '\\p{Lu}',
  xdigit: '0-9a-fA-F',
};

export function hasWildcards(pattern: string): boolean {
  return pattern.length <= LONGEST_PATTERN && /[*?[]/.test(pattern) && tokensOf(pattern).some(isWildcard);
}

/** Tests one name, without slashes, against `pattern`. */
export function nameTest(pattern: string): (name: string) => boolean {
  const runs = [''];
  for (const token of tokensOf(pattern)) {
    if (token[0] === '*') runs.push('');
    else runs[runs.length - 1] += token === '?' ? '.' : isWildcard(token) ? setSource(token) : exactly(token);
  }
  const [first, ...middle] = runs;
  const last = middle.pop();
  // Between two stars the earliest fit is as good as any. A lookahead holds on to it, so nothing is tried twice.
  const held = middle.map((run, at) => `(?=(.*?${run}))\\${at + 1}`).join('');
  const regex = new RegExp(`^${first}${held}${last === undefined ? '' : `.*${last}`}$`, 'su');
  return (name) => regex.test(name);
}

/** Tests a path against `pattern`, in which a part that is `**` stands for any number of folders. */
export function pathTest(pattern: string): (path: string) => boolean {
  const parts = pattern.split('/').map((part) => (part === '**' ? undefined : nameTest(part)));
  return (path) => {
    const names = path.split('/');
    let part = 0;
    let retry: {part: number; name: number} | undefined;
    for (let name = 0; name < names.length; ) {
      if (part < parts.length && !parts[part]) retry = {part: ++part, name};
      else if (parts[part]?.(names[name] ?? '')) [part, name] = [part + 1, name + 1];
      else if (retry) [part, name] = [retry.part, ++retry.name];
      else return false;
    }
    return part === parts.length;
  };
}

/** `*.{c,h}` gives `*.c` and `*.h`. Braces that would give too many stay as text. */
export function expandBraces(pattern: string): string[] {
  const patterns = [pattern];
  for (let at = 0; at < patterns.length; ) {
    const current = patterns[at] ?? '';
    const braces = /(?<!\\)\{([^{},]*,[^{}]*)\}/.exec(current);
    if (!braces) {
      at++;
      continue;
    }
    const [before, after] = [current.slice(0, braces.index), current.slice(braces.index + braces[0].length)];
    patterns.splice(at, 1, ...(braces[1] ?? '').split(',').map((word) => before + word + after));
    if (patterns.length > MOST_ALTERNATIVES) return [pattern];
  }
  return [...new Set(patterns)];
}

export const withoutEscapes = (pattern: string) => pattern.replace(/\\(.)/gs, '$1');

const tokensOf = (pattern: string): string[] => pattern.match(new RegExp(TOKEN, 'gsu')) ?? [];
const isWildcard = (token: string) => token[0] === '*' || token === '?' || (token[0] === '[' && token.length > 1);
const codeOf = (token: string) => withoutEscapes(token).codePointAt(0) ?? 0;
const exactly = (token: string) => `\\u{${codeOf(token).toString(16)}}`;

function setSource(set: string): string {
  const negated = /^\[[!^]./s.test(set.slice(0, -1));
  const members = set.slice(negated ? 2 : 1, -1).matchAll(/\[:([a-z]{5,6}):\]|(\\.|.)(?:-(\\.|.))?/gsu);
  const sources = [...members].map(([, name, from = '', to = from]) => {
    if (name) return CLASSES[name] ?? '';
    return codeOf(from) <= codeOf(to) ? `${exactly(from)}-${exactly(to)}` : '';
  });
  return `[${negated ? '^' : ''}${sources.join('')}]`;
}
