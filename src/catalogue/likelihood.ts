import type {Option} from '../spec/model.ts';
import {isShortFlag} from '../spec/option.ts';

/** Long flags that mean the same in most tools, and are among the most used wherever they exist. */
const EVERYDAY =
  /^--?(?:all|list|output|out|file|input|format|type|recursive|force|verbose|quiet|dry-run|user|host|port|exclude|include|delete|remove|create|check|count|json|follow|ignore-case|human-readable|directory|name|jobs|yes)$/;
const ABOUT_TOOL = /^(?:--?(?:help|usage|version|license|copyright)|-\?)$/;
const RARE = /\b(?:deprecated|obsolete|ignored|compatib|debug|no effect|no-op|internal|experimental|legacy)/i;

/**
 * How likely each option is to be wanted, from 0 to 1, going by its page alone. Authors give a letter to what is typed
 * often, and tend to explain it early.
 */
export function likelihoods(options: readonly Option[]): Map<Option, number> {
  return new Map(options.map((option, place) => [option, likelihood(option, place / options.length)]));
}

function likelihood({flags, description}: Option, depthInPage: number): number {
  if (flags.some((flag) => ABOUT_TOOL.test(flag)) || !description || RARE.test(description)) return 0;
  const letter = flags.find(isShortFlag);
  const byLetter = letter ? (/[a-z]/.test(letter) ? 0.5 : 0.3) : 0;
  return byLetter + (flags.some((flag) => EVERYDAY.test(flag)) ? 0.3 : 0) + 0.2 * (1 - depthInPage);
}
