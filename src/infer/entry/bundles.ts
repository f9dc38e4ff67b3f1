import type {ShownEntry} from './usage-form.ts';

/** Turns `-abc` into an entry for each letter, unless it is a word such as `-verbose`. */
export function splitBundles(entries: ShownEntry[], known: ReadonlySet<string>): ShownEntry[] {
  const isWordy = entries.filter(({head}) => isWord(head, known)).length > 1;
  return entries.flatMap((entry) => {
    // zip's `-xi list`: each letter takes the value.
    const [, pair = '', value] = /^-(\w\w)( \w+)$/.exec(entry.head) ?? [];
    const areKnown =
      value && pair[0] !== pair[1] && !known.has(`-${pair}`) && [...pair].every((letter) => known.has(`-${letter}`));
    if (areKnown) return [...pair].map((letter) => ({...entry, head: `-${letter}${value}`}));
    const letters = /^-([\w@%?#,!$]{2,}(?:\[[\w$/:^]{8,}\])?)(?:\.\.\.)?$/.exec(entry.head)?.[1]?.replace(/[[\]]/g, '');
    if (!letters || /^NUM(?:BER)?$/.test(letters) || isWord(entry.head, known) || (isWordy && /^[a-z]+$/.test(letters)))
      return entry;
    // `-WIDTH` stands for a number.
    return /^[A-Z]+$/.test(letters) && isPronounceable(letters.toLowerCase())
      ? []
      : [...letters].map((letter) => ({...entry, head: `-${letter}`}));
  });
}

function isWord(head: string, known: ReadonlySet<string>): boolean {
  const letters = /^-(\w{2,})(?:\.\.\.)?$/.exec(head)?.[1];
  if (!letters) return /^-[a-z][\w-]{2,}(?: |-|$)/.test(head);
  if (known.has(`-${letters}`)) return true;
  if ([...letters].every((letter) => known.has(`-${letter}`))) return false;
  if (/[A-Z].*[A-Z]|^\d/.test(letters)) return false;
  return new Set(letters).size < letters.length || isPronounceable(letters);
}

/** Manuals sort the letters of a bundle, and the rest seldom spell anything. */
function isPronounceable(letters: string): boolean {
  return (
    /^[a-z]{4,}$/.test(letters) &&
    /[aeiou]./.test(letters) &&
    !/[^aeiouy]{4}/.test(letters) &&
    letters !== [...letters].sort().join('')
  );
}
