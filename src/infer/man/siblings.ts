import type {Option} from '../../spec/model.ts';
import type {Page} from './page.ts';

const MARKS = [
  /\(([\w ,-]{1,60}) only\b/,
  /(?:^|\. )([\w ,-]{1,60}) only[.:]/,
  /(?:^|\(|\. )[Oo]nly (?:available |valid )?(?:for|in|with) ([\w ,-]{1,60})[.:)]/,
];

/**
 * Whether a shared page gives the option to other tools alone: `(pkill only)`, `Only for pkill:`. A form of the
 * synopsis is no such sign, since bunzip2's shows a few of the letters and it takes them all.
 */
export function isSiblings({description = '', help = description}: Option, {names}: Page, tool: string): boolean {
  if (names.length < 2 || !names.includes(tool)) return false;
  const owners = MARKS.flatMap((mark) => mark.exec(help)?.[1]?.split(/[ ,]+/) ?? []);
  return owners.some((name) => names.includes(name)) && !owners.includes(tool);
}
