const LONGEST_LIST = 24;

/** Hosts in a few words: `web1`, `2 hosts: web1, web2`, or `48 hosts`. Undefined for none. */
export function placeOf(names: readonly string[]): string | undefined {
  if (names.length < 2) return names[0];
  const list = names.join(', ');
  return `${names.length} hosts${list.length > LONGEST_LIST ? '' : `: ${list}`}`;
}
