// A program that does not know `--help` does its real work instead. This file decides when asking for help is safe.
import type {Spec} from '../../spec/model.ts';
import {findCommand} from '../../spec/subcommand.ts';
import {loadFig} from '../fig-data.ts';
import {optionItems} from '../man/options.ts';
import type {Page} from '../man/page.ts';
import {plain} from '../roff/inline.ts';
import {readLongOptions} from '../tool/getopt.ts';
import type {Tool} from '../tool/identify.ts';
import {detectFormat, type Format} from './format.ts';
import {toLines} from './lines.ts';

export interface HelpRequest {
  tool: Tool;
  /** The tool's name, then the subcommands down to the one wanted. */
  command: string[];
  /** The command as the manual and Fig name it. Undefined where what they have under that name is another program. */
  documented?: string[];
  /** The command's own man page. */
  page?: Page;
  /** What was inferred for the command above a subcommand. */
  parent?: {spec: Spec; subcommandHelp?: string[]};
  /** The user chose one source with `--from`. */
  isOneSource: boolean;
  /** Whether the tool may be run: never, where its documents name a help flag, or by the user's consent. */
  mayRun: 'never' | 'if documented' | 'by consent';
}

/** The arguments that ask for a command's help. Undefined where optui has no permission to run it. */
export function helpWords(request: HelpRequest): string[] | undefined {
  const {tool, parent, page, command, mayRun, isOneSource} = request;
  if (mayRun === 'never' || (mayRun === 'if documented' && !tool.isManaged)) return undefined;
  if (!parent) {
    // The one manual of a multi-call program documents `--help` for all of its applets.
    const isAllowed = mayRun === 'by consent' || tool.isMultiCall;
    const flag = isAllowed ? ((page && helpFlagInPage(page)) ?? '--help') : documentedFlag(request);
    return flag ? [flag] : undefined;
  }

  const [above, name] = [command.slice(1, -1), command.at(-1) ?? ''];
  if (!findCommand(parent.spec, name)) return undefined;
  if (tool.isMultiCall) return [...above, name, '--help'];
  const advised = parent.subcommandHelp?.map((word) => (word === '%' ? name : word));
  if (!page) {
    const flag = advised ? undefined : documentedFlag(request);
    return advised ? [...above, ...advised] : flag ? [...above, name, flag] : undefined;
  }
  // Where a subcommand has a page, `help NAME` and an undocumented `--help` tend to open it in a viewer.
  const short = isOneSource && advised?.[0] === 'help' ? helpFlagInSpec(parent.spec, ['-h']) : undefined;
  const flag = helpFlagInPage(page) ?? short ?? (advised?.[0] === name ? advised[1] : undefined);
  return flag ? [...above, name, flag] : undefined;
}

/** These answer `--help` at every level before any of the tool's own code runs. */
const LIBRARIES: Format[] = ['argparse', 'clap', 'click', 'cobra', 'commander', 'kubectl', 'yargs'];
const SLOT = String.raw`(?:[<[]{1,2}[\w -]{0,12}(?:command|cmd)[>\]]{1,2}|(?:SUB)?COMMAND|CMD)`;

/**
 * The words that ask for a subcommand's help, with `%` for its name. A hand-written parser may act on a subcommand
 * before it sees `--help`, so there are none unless the tool's own help shows that they are safe.
 */
export function subcommandHelp(output: string, spec: Spec): string[] | undefined {
  const text = toLines(output)
    .map((line) => line.text)
    .join('\n');
  const offered = new RegExp(`${SLOT} (--help|-help|-h)\\b`, 'i').exec(text)?.[1];
  if (offered) return ['%', offered];
  const isGlobal = spec.options?.some(({flags, global}) => global && flags.includes('--help'));
  if (isGlobal || LIBRARIES.includes(detectFormat(text, output))) return ['%', '--help'];
  return new RegExp(`\\bhelp ${SLOT}`).test(text) ? ['help', '%'] : undefined;
}

function documentedFlag({tool, parent, page, documented}: HelpRequest): string | undefined {
  const inPage = page && helpFlagInPage(page);
  if (inPage) return inPage;
  // Small systems come without man pages, but a program's own table of options is as good a document.
  if (!page && !parent && tool.strings && readLongOptions(tool.path).has('--help')) return '--help';
  // Fig's letters may be those of another system's tool, so they count only where no page could contradict them.
  const spec = documented && loadFig(documented);
  return spec && helpFlagInSpec(spec, page ? ['--help'] : undefined);
}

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

function helpFlagInSpec({options = []}: Spec, among = HELP_FLAGS): string | undefined {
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
