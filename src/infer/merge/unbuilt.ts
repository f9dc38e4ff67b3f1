import type {Option} from '../../spec/model.ts';
import {flagFinder, isLongFlag, shareFound} from '../tool/evidence.ts';

/**
 * The share of a source's flags that a program must hold for the absence of the rest to count. Below it, the table
 * of options is somewhere else, such as in a library. Fig may describe another system's tool, so less is enough.
 */
export const HOLDS_TABLE = {man: 0.85, fig: 0.3};

/** A share of this many is as telling as a share of more. */
const MANY_FLAGS = 400;
const FEW_FLAGS = 20;

/** Leaves out the options that a program has no trace of. Those that its help lists are `confirmed`. */
export function dropUnbuilt(
  options: Option[],
  strings: string,
  least: number,
  confirmed = new Set<string>(),
): Option[] {
  const finds = flagFinder(strings);
  // Parsers often take a prefix off before they look a name up: `--no-`, or the `-W` of `-Wall`.
  const isInText = (flag: string) =>
    finds(flag) ||
    strings.includes(flag) ||
    strings.includes(flag.replace(/^--(?:no-?)?|^-.(?:no-)?/, '').toLowerCase());
  const isBuilt = (flag: string) => confirmed.has(flag) || isInText(flag);
  const long = options.flatMap(({flags}) => flags.filter(isChecked));
  const missing = new Set(long.filter((flag) => !isBuilt(flag)));
  const share = shareFound(long, (flag) => !missing.has(flag)) ?? 0;
  const isTelling = share >= least || share * long.length >= least * MANY_FLAGS;
  // A short list has no telling share, but a help text that is in the program and omits a flag is a second witness.
  const listed = long.length < FEW_FLAGS ? [...confirmed].filter(isChecked) : [];
  const isWitnessed = listed.length > 0 && listed.every(isInText) && missing.size * 2 <= long.length;
  if (missing.size === 0 || !(isTelling || isWitnessed)) return options;
  return options.flatMap((option) => {
    const flags = option.flags.filter((flag) => !missing.has(flag));
    const isGone = flags.length < option.flags.length && !flags.some((flag) => isLongFlag(flag) || confirmed.has(flag));
    return isGone ? [] : {...option, flags};
  });
}

/** A library may answer `--help` for the program, and a short word on one dash may be a letter with its value. */
function isChecked(flag: string): boolean {
  if (!isLongFlag(flag)) return false;
  return flag.startsWith('--') ? !/^--(?:help|version|usage)$/.test(flag) : /^-[a-z][a-z\d-]{5}/.test(flag);
}
