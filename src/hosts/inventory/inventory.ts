import {UserError} from '../../system/error.ts';
import {LIMITS} from '../../system/limits.ts';
import {readDestination} from '../destination.ts';

/** Only those whose value is text or a number. */
export type Variables = Map<string, string>;

/** Variables that are kept outside the inventory's file. */
export type VariableFiles = (kind: 'group_vars' | 'host_vars', name: string) => Variables;

interface Group {
  name: string;
  hosts: Set<string>;
  children: Set<Group>;
  parents: Set<Group>;
  variables: Variables;
  /** The longest way from `all`. */
  depth: number;
}

/** The hosts and groups of an Ansible inventory, whatever its format, with Ansible's rules of inheritance. */
export class Inventory {
  readonly #groups = new Map<string, Group>();
  readonly #hosts = new Map<string, {groups: Set<Group>; variables: Variables}>();
  #mentions = 0;

  constructor() {
    this.addGroup('all');
    this.addGroup('ungrouped');
  }

  get hostNames(): string[] {
    return [...this.#hosts.keys()];
  }

  get groupNames(): string[] {
    return [...this.#groups.keys()];
  }

  addGroup(name: string): Group {
    const known = this.#groups.get(name);
    if (known) return known;
    const group: Group = {
      name,
      hosts: new Set(),
      children: new Set(),
      parents: new Set(),
      variables: new Map(),
      depth: name === 'all' ? 0 : 1,
    };
    this.#groups.set(name, group);
    return group;
  }

  addChild(parentName: string, childName: string): void {
    const [parent, child] = [this.addGroup(parentName), this.addGroup(childName)];
    if (childName === 'all' || reached([parent], 'parents').has(child))
      throw new UserError(`The group ${childName} cannot be a child of ${parentName}: it would contain itself.`);
    parent.children.add(child);
    child.parents.add(parent);
    deepen(child, parent.depth + 1);
  }

  addHosts(groupName: string, pattern: string, own: Variables): void {
    const group = this.addGroup(groupName);
    const {names, port} = readDestination(pattern);
    this.#mentions += names.length * (1 + own.size);
    if (this.#mentions > LIMITS.documentItems)
      throw new UserError(`The ranges expand to more than the limit of ${LIMITS.documentItems} items.`);
    for (const name of names) {
      // As in Ansible, a port after the name counts only where the host is first named.
      const host = this.#hosts.get(name) ?? {
        groups: new Set(),
        variables: new Map(port === undefined ? [] : [['ansible_port', port]]),
      };
      for (const [key, value] of own) host.variables.set(key, value);
      // Hosts come into these two groups by being in no other.
      if (groupName !== 'all' && groupName !== 'ungrouped') host.groups.add(group);
      group.hosts.add(name);
      this.#hosts.set(name, host);
    }
    if (this.#hosts.size > LIMITS.hosts) throw new UserError(`There are more than the limit of ${LIMITS.hosts} hosts.`);
  }

  /** Its own hosts, then those of its children. */
  hostsOf(groupName: string): string[] | undefined {
    if (groupName === 'all') return this.hostNames;
    const group = this.#groups.get(groupName);
    const own = ({name, hosts}: Group) =>
      name === 'ungrouped' ? this.hostNames.filter((host) => this.#hosts.get(host)?.groups.size === 0) : [...hosts];
    return group && [...new Set([...reached([group], 'children')].flatMap(own))];
  }

  /** A host outranks its groups, a child its parent, and a variable file the inventory. */
  variablesOf(hostName: string, inFiles: VariableFiles): Variables {
    const host = this.#hosts.get(hostName);
    const direct = host?.groups.size ? [...host.groups] : [this.addGroup('ungrouped')];
    const priority = ({variables}: Group) => Number(variables.get('ansible_group_priority') ?? 1);
    const groups = [...reached([this.addGroup('all'), ...direct], 'parents')].sort(
      (a, b) => a.depth - b.depth || priority(a) - priority(b) || (a.name < b.name ? -1 : 1),
    );
    const layers = [
      ...groups.map(({variables}) => variables),
      ...groups.map(({name}) => inFiles('group_vars', name)),
      host?.variables ?? [],
      inFiles('host_vars', hostName),
    ];
    return new Map(layers.flatMap((layer) => [...layer]));
  }
}

/** `start` and all that lies in one direction from it, nearest first. */
function reached(start: Group[], direction: 'parents' | 'children'): Set<Group> {
  const found = new Set(start);
  for (const group of found) for (const next of group[direction]) found.add(next);
  return found;
}

function deepen(group: Group, depth: number): void {
  if (depth <= group.depth) return;
  if (depth > LIMITS.nesting)
    throw new UserError(`Groups are nested deeper than the limit of ${LIMITS.nesting} levels.`);
  group.depth = depth;
  for (const child of group.children) deepen(child, depth + 1);
}
