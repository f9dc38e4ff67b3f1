import type {Option} from '../../spec/model.ts';
import {flagFinder, shareFound} from '../tool/evidence.ts';

/** Below this share, the table of options is somewhere else, such as in a library. */
const HOLDS_TABLE = 0.85;

/** Leaves out options that a page lists but the program has no trace of. Those that its help lists are `confirmed`. */
export function dropUnbuilt(options: Option[], strings: string, confirmed: ReadonlySet<string>): Option[] {
  const finds = flagFinder(strings);
  // Parsers often take `no-` off before they look a name up.
  const isBuilt = (flag: string) =>
    confirmed.has(flag) ||
    finds(flag) ||
    strings.includes(flag.replace(/^--(?:no-?)?/, '').toLowerCase()) ||
    /^--(help|version)$/.test(flag);
  const long = options.flatMap(({flags}) => flags.filter(isWord));
  const missing = new Set(long.filter((flag) => !isBuilt(flag)));
  if (missing.size === 0 || (shareFound(long, (flag) => !missing.has(flag)) ?? 0) < HOLDS_TABLE) return options;
  return options.flatMap((option) => {
    const flags = option.flags.filter((flag) => !missing.has(flag));
    const isGone = flags.length < option.flags.length && !flags.some((flag) => isWord(flag) || confirmed.has(flag));
    return isGone ? [] : {...option, flags};
  });
}

const isWord = (flag: string) => flag.startsWith('--');
