import type {Spec} from '../../spec/model.ts';
import {detectFormat, type Format} from '../help/format.ts';
import {toLines} from '../help/lines.ts';

/** These answer `--help` at every level before any of the tool's own code runs. */
const LIBRARIES: Format[] = ['argparse', 'clap', 'click', 'cobra', 'commander', 'kubectl', 'yargs'];
const SLOT = String.raw`(?:[<[]{1,2}[\w -]{0,12}(?:command|cmd)[>\]]{1,2}|(?:SUB)?COMMAND|CMD)`;

/**
 * The words that ask for a subcommand's help, with `%` for its name. A hand-written parser may act on a subcommand
 * before it sees `--help`, so there are none unless the tool's own help vouches for them.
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
