import {nameTest} from '../files/wildcards.ts';
import {UserError} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {didYouMean, listed} from '../text/suggest.ts';
import {hostsAt} from './destination.ts';
import type {HostsFile} from './hosts-file.ts';
import type {ListedHost} from './inventory/connection.ts';

/** Where names are looked up. */
export interface HostBook {
  file?: HostsFile;
  /** From the menus. */
  groups: ReadonlyMap<string, readonly string[]>;
}

/**
 * The hosts that `names` stand for, each once, in the order named. A name after `!` is left out. Where no name adds
 * a host, all those of the file are meant.
 */
export function selectHosts(names: readonly string[], book: HostBook): ListedHost[] {
  const added = names.filter((name) => !name.startsWith('!'));
  const removed = names.filter((name) => name.startsWith('!')).flatMap((name) => knownHosts(name.slice(1), book));
  const chosen = new Map<string, ListedHost>();
  for (const name of added.length === 0 && book.file ? ['all'] : added) {
    for (const host of knownHosts(name, book)) chosen.set(host.name, host);
    if (chosen.size > LIMITS.hosts) throw new UserError(`That is more than the limit of ${LIMITS.hosts} hosts.`);
  }
  for (const {name} of removed) chosen.delete(name);
  // With no host, the command would run on this machine.
  if (chosen.size === 0) throw new UserError(`There are no hosts in ${listed(names, 'and')}, so nothing was run.`);
  return [...chosen.values()];
}

/** With a hosts file, a name that nothing defines is more likely a slip than another machine. */
function knownHosts(name: string, book: HostBook): ListedHost[] {
  const {file, groups} = book;
  if (!file || groups.has(name)) return hostsNamed(name, book);
  const names = namesIn(file, name) ?? hostsAt(name).map((host) => host.name);
  const unknown = names.find((each) => !file.hostNames.has(each));
  if (unknown === undefined) return names.map(file.host);
  const hint = didYouMean(unknown, [...file.groupNames, ...groups.keys(), ...file.hostNames]);
  throw new UserError(`${file.file} has no host or group named "${unknown}".${hint}`);
}

/** A host or group of the file, else a group of a menu, else an ssh destination. May hold a host twice. */
export function hostsNamed(name: string, {file, groups}: HostBook): ListedHost[] {
  const entered = new Set<string>();
  const expand = (each: string, within?: string): ListedHost[] => {
    const inFile = file && namesIn(file, each);
    if (inFile) return inFile.map(file.host);
    // A group may be named after one of its hosts.
    const members = each === within ? undefined : groups.get(each);
    if (!members) return hostsAt(each).map((host) => (file?.hostNames.has(host.name) ? file.host(host.name) : host));
    if (entered.has(each)) return [];
    entered.add(each);
    return members.flatMap((member) => expand(member, each));
  };
  if (!file && /[*?]/.test(name)) throw new UserError(`"${name}" has a wildcard, which needs a --hosts-file to match.`);
  return expand(name);
}

/** As in Ansible, a host hides a group of its name, and a wildcard matches both. */
function namesIn({hostNames, groupNames, hostsOf}: HostsFile, name: string): string[] | undefined {
  if (hostNames.has(name)) return [name];
  if (!/[*?]/.test(name)) return hostsOf(name);
  const matches = nameTest(name);
  const found = [
    ...groupNames.filter(matches).flatMap((group) => hostsOf(group) ?? []),
    ...[...hostNames].filter(matches),
  ];
  return found.length > 0 ? found : undefined;
}
