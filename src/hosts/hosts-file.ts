import {dirname, resolve} from 'node:path';
import {UserError} from '../system/error.ts';
import {LIMITS} from '../system/limits.ts';
import {readText} from '../system/read-text.ts';
import {statOf} from '../system/which.ts';
import {hostsAt} from './destination.ts';
import {type ListedHost, listedHost} from './inventory/connection.ts';
import {eachLine, readIni} from './inventory/ini.ts';
import type {Inventory} from './inventory/inventory.ts';
import {variableFilesIn} from './inventory/variable-files.ts';
import {notStatic, readYaml} from './inventory/yaml.ts';

/** What `--hosts-file` offers. */
export interface HostsFile {
  file: string;
  hostNames: ReadonlySet<string>;
  groupNames: readonly string[];
  hostsOf(group: string): string[] | undefined;
  host(name: string): ListedHost;
}

/** A plain list, or an Ansible inventory in INI or YAML. The content decides, as inventories often have no ending. */
export function readHostsFile(file: string): HostsFile {
  const text = readText(file);
  if (text.startsWith('#!')) throw notStatic(file, 'is a script');
  if (text.startsWith('$ANSIBLE_VAULT')) throw notStatic(file, 'needs ansible-vault');
  if (text.includes('\0')) throw new UserError(`${file} is not a text file, so it is no list of hosts.`);
  const lines = text.split('\n').flatMap((line) => line.replace(/^\s*;.*|#.*/, '').trim() || []);
  const isYaml = /^(?:---|%YAML|\{|- |[^\s:]+:(?:\s|$))/.test(lines[0] ?? '');
  const isIni = lines.some((line) => /^\[[^\]]*\]?$|\s/.test(line));
  const read = isYaml ? readYaml : isIni ? readIni : undefined;
  const hosts = read ? fromInventory(read(text, file), file) : fromList(text, file);
  if (hosts.hostNames.size === 0) throw new UserError(`There are no hosts in ${file}.`);
  return hosts;
}

function fromList(text: string, file: string): HostsFile {
  const hosts = new Map<string, ListedHost>();
  let mentions = 0;
  eachLine(text, file, (line) => {
    for (const host of hostsAt(line.replace(/#.*/, '').trim())) {
      if (++mentions > LIMITS.hosts) throw new UserError(`There are more than the limit of ${LIMITS.hosts} hosts.`);
      hosts.set(host.name, host);
    }
  });
  return {
    file,
    hostNames: new Set(hosts.keys()),
    groupNames: ['all'],
    hostsOf: (group) => (group === 'all' || group === 'ungrouped' ? [...hosts.keys()] : undefined),
    host: (name) => hosts.get(name) ?? {name},
  };
}

function fromInventory(inventory: Inventory, file: string): HostsFile {
  const path = resolve(file);
  const inFiles = variableFilesIn(dirname(path));
  // A pipe cannot be read a second time.
  const isLasting = statOf(path)?.isFile() && !path.startsWith('/dev/');
  return {
    file,
    hostNames: new Set(inventory.hostNames),
    groupNames: inventory.groupNames,
    hostsOf: (group) => inventory.hostsOf(group),
    host(name) {
      const variables = inventory
        .variablesOf(name, inFiles)
        .set('inventory_hostname', name)
        .set('inventory_hostname_short', name.replace(/\..*/, ''))
        .set('inventory_dir', dirname(path));
      return {...listedHost(name, variables), ...(isLasting && {inventory: path})};
    },
  };
}
