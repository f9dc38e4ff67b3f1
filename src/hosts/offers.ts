import {attempt} from '../system/error.ts';
import {counted, firstFew} from '../text/suggest.ts';
import type {ListedHost} from './inventory/connection.ts';
import {type HostBook, hostsNamed} from './select.ts';

/** A row of the host picker: a host, a group, or with no hosts this machine. */
export interface Offer {
  name: string;
  note: string;
  /** Its heading. */
  group?: string;
  hosts: readonly ListedHost[];
}

const MOST_NAMED = 20;

export const THIS_MACHINE: Offer = {name: 'This machine', note: '', hosts: []};

/** What is in use now comes first. `aliases` are those of the ssh config, each with where it leads. */
export function offersOf(current: readonly ListedHost[], book: HostBook, aliases: Map<string, string>): Offer[] {
  const {file, groups} = book;
  const named = (group: string) => (name: string) => {
    const hosts = hostsNamed(name, book);
    return hosts.length > 0 ? {name, group, hosts, note: noteOf(name, hosts) || (aliases.get(name) ?? '')} : [];
  };
  const lists = {
    Groups: [...groups.keys(), ...(file?.groupNames ?? [])].filter((name) => !file?.hostNames.has(name)),
    [`In ${file?.file}`]: [...(file?.hostNames ?? [])],
    'In the menus': [...groups.values()].flat(),
    // A config may hold a name that optui would not pass to ssh.
    'In the ssh config': [...aliases.keys()].filter((name) => attempt(() => hostsNamed(name, book))),
  };
  const seen = new Set<string>();
  const isNew = (name: string) => !seen.has(name) && seen.add(name);
  return [
    ...(current.length > 0 ? [{name: 'Chosen now', note: noteOf('', current), hosts: current}] : []),
    THIS_MACHINE,
    ...Object.entries(lists).flatMap(([heading, names]) => names.filter(isNew).flatMap(named(heading))),
  ];
}

/** The hosts or ranges in a text, with spaces or commas between them. Throws where one is no host's name. */
export function typedOffer(text: string, book: HostBook): Offer {
  const hosts = distinct((text.match(/[^\s,]+/g) ?? []).flatMap((name) => hostsNamed(name, book)));
  return {name: text, note: hosts.length > 1 ? noteOf(text, hosts) : 'as typed', hosts};
}

export const distinct = (hosts: readonly ListedHost[]) => [...new Map(hosts.map((host) => [host.name, host])).values()];

/** `3 hosts: a, b, c` */
export function summaryOf(hosts: readonly ListedHost[]): string {
  const names = distinct(hosts).map(({name}) => name);
  return `${counted(names.length, 'host')}: ${firstFew(names, MOST_NAMED)}`;
}

function noteOf(name: string, hosts: readonly ListedHost[]): string {
  const [host, another] = hosts;
  if (!host || another || host.name !== name) return summaryOf(hosts);
  const {user, address = name, port, inventory} = host;
  const way = `${user ? `${user}@` : ''}${address}${port ? ` port ${port}` : ''}`;
  return way === name || !inventory ? '' : way;
}
