// From the names of hosts and groups to the hosts that commands run on.
import type {HostsFile} from '../../hosts/hosts-file.ts';
import type {ListedHost} from '../../hosts/inventory/connection.ts';
import {type HostBook, selectHosts} from '../../hosts/select.ts';
import {isFault, UserError} from '../../system/error.ts';
import {onceFor} from '../../system/once-for.ts';
import {warn} from '../../system/output.ts';
import {checkedHost} from '../../target/host.ts';
import {counted, listed} from '../../text/suggest.ts';
import {hostGroupsOf} from '../catalogue/load.ts';
import type {Context} from '../context.ts';
import {useHosts} from './use.ts';

/** Takes the hosts that `--host` and `--hosts-file` name. */
export async function hostsFromFlags(context: Context): Promise<void> {
  const {host: names = []} = context.flags;
  const book = names.length > 0 ? await hostBook(context) : {file: await hostsFileOf(context), groups: new Map()};
  await useHosts(context, reachable(context, selectHosts(names, book)));
}

export async function hostBook(context: Context): Promise<HostBook> {
  return {file: await hostsFileOf(context), groups: await hostGroupsOf(context)};
}

/** Read once, as it may be a pipe. */
const hostsFileOf = onceFor(
  async ({flags: {hostsFile}}: Context): Promise<HostsFile | undefined> =>
    hostsFile === undefined ? undefined : (await import('../../hosts/hosts-file.ts')).readHostsFile(hostsFile),
);

/** Gives `hosts` back. Throws where their inventory asks for what ssh cannot do, and warns of what it will not do. */
export function reachable(context: Context, hosts: ListedHost[]): ListedHost[] {
  const {via, hostsFile} = context.flags;
  for (const host of hosts) {
    try {
      checkedHost(host);
    } catch (error) {
      throw isFault(error) ? new UserError(`${hostsFile}, host ${host.name}: ${error.message}`) : error;
    }
  }
  if (via === 'ansible') return hosts;
  const [first, ...others] = hosts.filter(({obstacle}) => obstacle);
  if (first) {
    const likewise = others.length > 0 ? `, like ${counted(others.length, 'other host')}` : '';
    throw new UserError(
      `${first.name} ${first.obstacle}, so only Ansible can reach it${likewise}.\n` +
        `Use --via ansible, or leave it out with --host '!${first.name}'.`,
    );
  }
  const ignored = [...new Set(hosts.flatMap((host) => host.ignored ?? []))];
  if (ignored.length > 0)
    context.whenScreenIsFree(() => warn(`only --via ansible obeys ${listed(ignored, 'and')} in ${hostsFile}.`));
  return hosts;
}
