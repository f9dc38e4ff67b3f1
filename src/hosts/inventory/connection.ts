// What an inventory's variables say about the way to a host.
import {attempt} from '../../system/error.ts';
import {expandHome} from '../../system/folders.ts';
import type {Host} from '../../target/host.ts';
import type {Variables} from './inventory.ts';
import {splitWords} from './words.ts';

export interface ListedHost extends Host {
  /** The inventory that names it, where Ansible can read that file too. */
  inventory?: string;
  /** Why only Ansible can reach it, in words that fit after its name. */
  obstacle?: string;
  /** The variables that Ansible would obey and ssh is not given. */
  ignored?: string[];
}

/** Where several are set, the first counts, as in Ansible. */
const FIELDS = {
  address: ['ansible_ssh_host', 'ansible_host'],
  port: ['ansible_ssh_port', 'ansible_port'],
  user: ['ansible_ssh_user', 'ansible_user'],
  keyFile: ['ansible_ssh_private_key_file', 'ansible_private_key_file'],
} as const;

const SSH_CONNECTION = /^(?:ansible\.(?:builtin|legacy)\.)?(?:ssh|smart|paramiko(?:_ssh)?)$/;
const ARGUMENT_LISTS = ['ansible_ssh_args', 'ansible_ssh_common_args', 'ansible_ssh_extra_args'];
const PASSWORDS = ['ansible_password', 'ansible_ssh_pass', 'ansible_ssh_password'];

/** Without these options, the same name could lead to another machine or account. */
const REROUTING = /^(?:-F|-p|-l|-o(?:ProxyCommand|HostName|Port|User)\b)/i;

export function listedHost(name: string, variables: Variables): ListedHost {
  const host: ListedHost = {name};
  const ignored = PASSWORDS.filter((password) => variables.get(password));
  if (/^(?:true|yes|on|1)$/i.test(variables.get('ansible_become') ?? '')) ignored.push('ansible_become');
  const read = (variable: string) => {
    const value = filled(variables.get(variable) ?? '', variables);
    if (!/\{[{%]|^\$ANSIBLE_VAULT/.test(value)) return value;
    host.obstacle ??= `has a template or an encrypted value in ${variable}`;
    return '';
  };

  const connection = read('ansible_connection');
  if (connection && !SSH_CONNECTION.test(connection)) host.obstacle ??= `has ansible_connection=${connection}`;
  for (const field of ['address', 'port', 'user', 'keyFile'] as const) {
    const value = read(FIELDS[field].find((variable) => variables.get(variable)) ?? '');
    if (value) host[field] = field === 'keyFile' ? expandHome(value) : value;
  }
  // An inventory is data. Options such as ProxyCommand would let it run programs here, so only a jump host is taken.
  for (const variable of ARGUMENT_LISTS) {
    for (const option of optionsIn(read(variable))) {
      const [, jump] = /^(?:-J|-oProxyJump[=\s]+)(.+)/i.exec(option) ?? [];
      const [rerouting] = REROUTING.exec(option) ?? [];
      if (jump) host.jump ??= jump;
      else if (rerouting) host.obstacle ??= `has ${rerouting.replace('-o', '')} in ${variable}`;
      else if (!ignored.includes(variable)) ignored.push(variable);
    }
  }
  return ignored.length > 0 ? {...host, ignored} : host;
}

/** Each option with its value attached. */
function optionsIn(text: string): string[] {
  const words = attempt(() => splitWords(text)) ?? text.split(/\s+/);
  return words.flatMap((word, at) => {
    const next = words[at + 1] ?? '';
    return word.startsWith('-') ? word + (next.startsWith('-') ? '' : next) : [];
  });
}

const MOST_ROUNDS = 8;
const LONGEST_VALUE = 4096;

/** Of Jinja, only `{{ name }}` is worked out. The bounds stop variables that name each other. */
function filled(value: string, variables: Variables): string {
  let text = value;
  for (let round = 0; round < MOST_ROUNDS && text.length < LONGEST_VALUE; round++)
    text = text.replace(/\{\{\s*(\w+)\s*\}\}/g, (whole, name) => variables.get(name)?.slice(0, LONGEST_VALUE) ?? whole);
  return text;
}
