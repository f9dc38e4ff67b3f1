import type {Spec} from '../../spec/model.ts';
import {optionItems} from '../man/options.ts';
import type {Page} from '../man/page.ts';
import {plain} from '../roff/inline.ts';

/** In the order of preference: the first often prints more than the last. */
const HELP_FLAGS = ['--help', '-help', '-h', '-?'];
const PRINTS_HELP =
  /^(?:(?:print|show|display|output|give|list|write)s? (?:(?!to |for )[\w-]+ ){0,5})?(?:help|usage|summary of (?:\w+ )?options)\b(?! (?:of|for|by|in) (?!the (?:command|program)))/i;

/** The flag that a page documents as printing help. */
export function helpFlagInPage({items, usages}: Page): string | undefined {
  const entries = optionItems(items.filter(({head, isTitle}) => isTitle || /-[h?]/.test(head))).map(
    ({head, paragraphs}) => ({flags: flagsIn(head), text: plain(paragraphs[0] ?? '')}),
  );
  return chooseFlag([...entries, ...usages.map((usage) => ({flags: flagsIn(plain(usage)).filter(isWord), text: ''}))]);
}

export function helpFlagInSpec({options = []}: Spec, among = HELP_FLAGS): string | undefined {
  const switches = options.filter(({flags, value}) => !value || value.optional || flags.includes('--help'));
  return chooseFlag(
    switches.map(({flags, description = ''}) => ({flags, text: description})),
    among,
  );
}

/** `-h` may as well mean a host, human-readable sizes or a halt, so a letter needs words that say it is help. */
function chooseFlag(entries: {flags: string[]; text: string}[], among = HELP_FLAGS): string | undefined {
  return among.find((flag) =>
    entries.some(({flags, text}) => flags.includes(flag) && (flags.some(isWord) || PRINTS_HELP.test(text))),
  );
}

const isWord = (flag: string) => flag === '--help' || flag === '-help';
const flagsIn = (text: string): string[] => text.match(/(?<![\w-])--?[\w?][\w-]*/g) ?? [];
