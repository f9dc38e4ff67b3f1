/**
 * Whether any of an ignore file's `rules` could speak of a name in the folder at `way`. Trying a hundred rules on every
 * name makes a walk ten times slower, so one regex first looks for a piece of plain text that some rule needs.
 */
export function hintTest(rules: string[]): (way: string) => (name: string) => boolean {
  const inName: string[] = [];
  const inWay: string[] = [];
  for (const rule of rules) {
    const parts = starredParts(rule);
    const nameHint = hintOf(parts.at(-1) ?? '', '^', '$');
    if (nameHint) inName.push(nameHint);
    else inWay.push(hintOf(parts.at(-2) ?? '', '(?:^|/)', '/'));
  }
  const [nameRegex, wayRegex] = [anyOf(inName), anyOf(inWay)];
  return (way) => (wayRegex.test(way) ? () => true : (name) => nameRegex.test(name));
}

const anyOf = (sources: string[]) => new RegExp(sources.length > 0 ? sources.join('|') : '(?!)');

/** A set that means the same in a regex, as in `*.py[cod]`. */
const PLAIN_SET = /\[(?:a-[a-z]|A-[A-Z]|0-\d|[\w.])+\]/g;
const SET_OR_SPECIAL = new RegExp(`${PLAIN_SET.source}|[$()+.\\]^{|}]`, 'g');

/** The rule's parts between slashes, with a star for all that is not plain. None where that is hard to tell. */
function starredParts(rule: string): string[] {
  const starred = rule
    .replace(/^!/, '')
    .replace(/\\([#!])|\\[^/\]]|\?/g, (_, escaped) => escaped ?? '*')
    .replace(/\/? *$/, '');
  return /[[\\]/.test(starred.replace(PLAIN_SET, '')) ? [] : starred.split('/');
}

/** A regex for the longest plain piece of `part`. Where it has none, the empty one, which fits anything. */
function hintOf(part: string, start: string, end: string): string {
  const pieces = part.split('*');
  const longest = pieces.reduce((best, piece) => (piece.length > best.length ? piece : best));
  if (!longest) return '';
  const plain = longest.replace(SET_OR_SPECIAL, (found) => (found.length > 1 ? found : `\\${found}`));
  return (longest === pieces[0] ? start : '') + plain + (pieces.indexOf(longest) === pieces.length - 1 ? end : '');
}
