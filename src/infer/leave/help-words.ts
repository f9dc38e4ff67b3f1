import {findCommand} from '../../spec/subcommand.ts';
import type {Level} from '../level.ts';
import {helpFlagInPage, helpFlagInSpec} from './documented.ts';

/** The words that ask for a level's help. Undefined where optui has no leave to run it. */
export function helpWords(level: Level): string[] | undefined {
  const {tool, parent, page, command, helpAllowed, from} = level;
  const mayRun = helpAllowed || tool.isManaged;
  if (!mayRun) return undefined;
  if (!parent) {
    // The one manual of a multi-call program documents `--help` for all of its applets.
    const isAllowed = helpAllowed || tool.isMultiCall;
    const flag = isAllowed ? ((page && helpFlagInPage(page)) ?? '--help') : documentedFlag(level);
    return flag ? [flag] : undefined;
  }

  const [above, name] = [command.slice(1, -1), command.at(-1) ?? ''];
  if (!findCommand(parent.spec, name)) return undefined;
  const vouched = parent.subcommandHelp?.map((word) => (word === '%' ? name : word));
  if (!page) {
    const flag = vouched ? undefined : documentedFlag(level);
    return vouched ? [...above, ...vouched] : flag ? [...above, name, flag] : undefined;
  }
  // Where a subcommand has a page, `help NAME` and an undocumented `--help` tend to open it in a viewer.
  const short = from === 'help' && vouched?.[0] === 'help' ? helpFlagInSpec(parent.spec, ['-h']) : undefined;
  const flag = helpFlagInPage(page) ?? short ?? (vouched?.[0] === name ? vouched[1] : undefined);
  return flag ? [...above, name, flag] : undefined;
}

function documentedFlag({page, fig}: Level): string | undefined {
  const inPage = page && helpFlagInPage(page);
  if (inPage) return inPage;
  // Fig's letters may be those of another system's tool, so they count only where no page could contradict them.
  const spec = fig();
  return spec && helpFlagInSpec(spec, page ? ['--help'] : undefined);
}
