/**
 * Tells whether a compiled program holds the name of a long flag, as its table of options must. A linker may store
 * `all` as the end of `almost-all`, so the end of a string is enough.
 */
export function flagFinder(strings: string): (flag: string) => boolean {
  let whole: Set<string> | undefined;
  // Searching costs the whole text for each flag, and splitting it about as much as a few dozen searches.
  let searches = 0;
  return (flag) => {
    const name = flag.replace(/^--?/, '');
    if (++searches > 60) whole ??= new Set(strings.match(/\0[\w-]{2,60}(?=\0)/g));
    return whole?.has(`\0${name}`) || whole?.has(`\0${flag}`) || strings.includes(`${name}\0`);
  };
}

export const isLongFlag = (flag: string) => /^--?[A-Za-z\d][\w-]{2,}$/.test(flag);

/** The share of `flags` that `has` knows. Undefined where they are too few to tell. */
export function shareFound(flags: string[], has: (flag: string) => boolean): number | undefined {
  return flags.length < 8 ? undefined : flags.filter(has).length / flags.length;
}
