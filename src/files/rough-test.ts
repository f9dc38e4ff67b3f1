const CASE_BIT = 0x20;

/**
 * Whether a path may hold the characters of `text` in order. It is several times quicker than scoring, and errs only
 * by letting too much through: case is disregarded, and whatever is not ASCII passes for any character.
 */
export function roughTest(text: string): (prefix: string, name: string) => boolean {
  const wanted = Uint16Array.from({length: text.length}, (_, at) => text.charCodeAt(at) | CASE_BIT);
  let lastPrefix = '';
  let foundInPrefix = 0;
  return (prefix, name) => {
    if (prefix !== lastPrefix) {
      lastPrefix = prefix;
      foundInPrefix = countFound(wanted, prefix, 0);
    }
    return countFound(wanted, name, foundInPrefix) === wanted.length;
  };
}

function countFound(wanted: Uint16Array, text: string, before: number): number {
  let found = before;
  for (let at = 0; at < text.length && found < wanted.length; at++) {
    const code = text.charCodeAt(at);
    if ((code | CASE_BIT) === wanted[found] || code > 0x7f) found++;
  }
  return found;
}
