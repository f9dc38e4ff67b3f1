// Which flags an installed program has, judged by the strings in its file.
import type {Option} from '../../spec/model.ts';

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

export const isLongFlag = (flag: string) => /^(?!-NUM$)--?[A-Za-z\d][\w-]{2,}$/.test(flag);

/** The share of `flags` that `has` knows. Undefined where they are too few to tell. */
export function shareFound(flags: string[], has: (flag: string) => boolean): number | undefined {
  return flags.length < 8 ? undefined : flags.filter(has).length / flags.length;
}

/** In a longer list than this, finding the minimum share of this many flags is enough. */
const MANY_FLAGS = 400;
const FEW_FLAGS = 20;

/**
 * Leaves out the options whose names are neither in the program's strings nor in its help. That proves something only
 * if the strings hold at least `minShare` of the names.
 */
export function keepInstalled(
  options: Option[],
  strings: string,
  minShare: number,
  inHelp = new Set<string>(),
): Option[] {
  const finds = flagFinder(strings);
  // Parsers often take a prefix off before they look a name up: `--no-`, or the `-W` of `-Wall`.
  const isInText = (flag: string) =>
    finds(flag) ||
    strings.includes(flag) ||
    strings.includes(flag.replace(/^--(?:no-?)?|^-.(?:no-)?/, '').toLowerCase());
  const isInstalled = (flag: string) => inHelp.has(flag) || isInText(flag);
  const long = options.flatMap(({flags}) => flags.filter(isChecked));
  const missing = new Set(long.filter((flag) => !isInstalled(flag)));
  const share = shareFound(long, (flag) => !missing.has(flag)) ?? 0;
  const isConclusive = share >= minShare || share * long.length >= minShare * MANY_FLAGS;
  // In a short list the share proves nothing, so drop a flag only if the program's own help omits it too.
  const listed = long.length < FEW_FLAGS ? [...inHelp].filter(isChecked) : [];
  const helpAgrees = listed.length > 0 && listed.every(isInText) && missing.size * 2 <= long.length;
  if (missing.size === 0 || !(isConclusive || helpAgrees)) return options;
  return options.flatMap((option) => {
    const flags = option.flags.filter((flag) => !missing.has(flag));
    const isGone = flags.length < option.flags.length && !flags.some((flag) => isLongFlag(flag) || inHelp.has(flag));
    return isGone ? [] : {...option, flags};
  });
}

/** A library may answer `--help` for the program, and a short word on one dash may be a letter with its value. */
function isChecked(flag: string): boolean {
  if (!isLongFlag(flag)) return false;
  return flag.startsWith('--') ? !/^--(?:help|version|usage)$/.test(flag) : /^-[a-z][a-z\d-]{5}/.test(flag);
}
