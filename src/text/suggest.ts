/** ` Did you mean x?`, or nothing when no candidate is near. */
export function didYouMean(word: string, candidates: Iterable<string>, most = 1): string {
  const near = nearest(word, candidates).slice(0, most);
  return near.length > 0 ? ` Did you mean ${listed(near, 'or')}?` : '';
}

/** `a, b or c` */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** `a, b and 3 more` */
export function firstFew(words: readonly string[], most: number): string {
  return words.slice(0, most).join(', ') + (words.length > most ? ` and ${words.length - most} more` : '');
}

/** `1 file`, `2 files` */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** No name that people type is longer, and the distance takes quadratic time. */
const LONGEST_NAME = 100;

function nearest(word: string, candidates: Iterable<string>): string[] {
  if (word.length > LONGEST_NAME) return [];
  const allowed = word.length > 5 ? 2 : 1;
  return [...new Set(candidates)]
    .filter((candidate) => candidate !== word && Math.abs(candidate.length - word.length) <= allowed)
    .map((candidate) => ({candidate, edits: distance(word.toLowerCase(), candidate.toLowerCase())}))
    .filter(({edits}) => edits <= allowed && edits < word.length)
    .sort((a, b) => a.edits - b.edits || b.candidate.length - a.candidate.length)
    .map(({candidate}) => candidate);
}

/** Edit distance in which swapping two neighbours counts once, as it is the commonest slip. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({length: b.length + 1}, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const swapped = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + Number(a[row - 1] !== b[column - 1]),
        swapped ? (twoBack[column - 2] ?? 0) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length] ?? 0;
}
