// Nothing here connects to a host: ansible-inventory only reads files.
import {join} from 'node:path';
import {execa} from 'execa';
import {expect, test} from 'vitest';
import {readHostsFile} from '../../src/hosts/hosts-file.ts';
import {scratch} from '../helpers/scratch.ts';

const INI = `; the old boxes
loner ansible_user=solo   # no group
moved
[all:vars]
ansible_user = everyone
[prod:children]
web   # declared below
db
[web] # front
web[08:11].example.test
edge-[a:e:2][1:2]:2200
moved:99 ansible_host="10.0.0.9" note='two words' ansible_user="'quoted'"
node[:2]
[db]
db1:5022 ansible_ssh_host=old ansible_private_key_file="/keys/my key"
db2:1 ansible_port=2#comment
[2001:db8::1]:2222
2001:db8::[a:b]
10.0.[0:1].7:22
shared
[db:vars]
ansible_port=7 # a number
ansible_user="dba" # in quotes
[prod:vars]
ansible_user=parent
ansible_private_key_file=/keys/prod
[zeta]
shared
tied
ranked
[alpha]
tied
[beta]
ranked
[zeta:vars]
ansible_user=zeta
[alpha:vars]
ansible_user=alpha
[beta:vars]
ansible_user=beta
ansible_group_priority=5
[empty]
`;

const YAML = `# made by hand
---
all:
  vars: {ansible_user: everyone, packages: [a, b]}
  hosts:
    loner:
    both: ~
  children:
    prod:
      vars: &prod
        ansible_port: 2022
      children:
        web:
          hosts:
            web[01:03]: null
            "[::1]:23":
            both: {ansible_host: 10.1.1.1}
        db:
    single:
      hosts: only
db:
  vars:
    <<: *prod
    ansible_user: 'dba'
  hosts:
    db-[x:z]:5:
      ansible_ssh_private_key_file: /keys/db
`;

const VARIABLE_FILES = {
  hosts: '[web]\nw1\nw2 ansible_user=own\nw3 ansible_port=1\n[web:vars]\nansible_user=inline\n[db]\nd1\n',
  'group_vars/all.yml': 'ansible_user: from_all\nansible_port: 20\n',
  'group_vars/db/1.yaml': 'ansible_port: 21\nansible_user: first\n',
  'group_vars/db/2': 'ansible_user: second\n',
  'group_vars/db/3.txt': 'ansible_user: never\n',
  'host_vars/w3.json': '{"ansible_port": 23, "ansible_host": "w3.example.test"}',
};

test.concurrent.for([
  ['INI', {hosts: INI}],
  ['YAML', {hosts: YAML}],
  ['JSON', {hosts: '{"web": {"hosts": {"a": null, "b": {"ansible_port": 5}}}}'}],
  ['variable files', VARIABLE_FILES],
])('%s gives the groups and connections that ansible-inventory does', async ([, files], {expect}) => {
  const file = join(scratch(files), 'hosts');
  const env = {LC_ALL: 'C.UTF-8', ANSIBLE_INVENTORY_UNPARSED_FAILED: '1'};
  const {stdout} = await execa('ansible-inventory', ['-i', file, '--list'], {env, stdin: 'ignore'});
  const {_meta, ...groups} = JSON.parse(stdout);
  const members = (name) => [...(groups[name]?.hosts ?? []), ...(groups[name]?.children ?? []).flatMap(members)];
  const ours = readHostsFile(file);

  const groupNames = new Set(['all', ...Object.values(groups).flatMap(({children = []}) => children)]);
  expect(new Set(ours.groupNames)).toEqual(groupNames);
  for (const name of groupNames) expect(new Set(ours.hostsOf(name)), name).toEqual(new Set(members(name)));
  for (const name of members('all')) {
    const theirs = _meta.hostvars[name] ?? {};
    expect(ours.host(name)).toEqual({
      name,
      inventory: file,
      address: theirs.ansible_ssh_host ?? theirs.ansible_host,
      port: theirs.ansible_port?.toString(),
      user: theirs.ansible_user,
      keyFile: theirs.ansible_ssh_private_key_file ?? theirs.ansible_private_key_file,
    });
  }
});

const read = (content, others = {}) => readHostsFile(join(scratch({hosts: content, ...others}), 'hosts'));

test('a plain list keeps its order, drops repeats, and tells two ports apart', () => {
  const {hostNames, host} = read('# fleet\nb\n\n  ada@a  # hers\nb\nc:1\nc:2\n[::1]:3\nfe80::\nn[1:2]\n');
  expect([...hostNames]).toEqual(['b', 'ada@a', 'c:1', 'c:2', '[::1]:3', 'fe80::', 'n1', 'n2']);
  expect(host('[::1]:3')).toEqual({name: '[::1]:3', address: '::1', port: '3'});
});

test.for(['a\nb\n', '[web]\na\nb\n', 'web:\n  hosts:\n    a:\n    b:\n'])('%j is read as Windows saves it', (text) => {
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  for (const bytes of [Buffer.from(windows), Buffer.from(windows, 'utf16le'), Buffer.from(windows, 'utf16le').swap16()])
    expect([...read(bytes).hostNames]).toEqual(['a', 'b']);
});

test.for([
  ['', 'There are no hosts in'],
  ['# none\n[web]\n', 'There are no hosts in'],
  ['---\n', 'There are no hosts in'],
  ['a\n-oProxyCommand=x\n', 'hosts:2:1: "-oProxyCommand=x" is not a host'],
  ['all:\n  hosts:\n    -v:\n', 'hosts:3:5: "-v" is not a host'],
  ['a\u001b[31m\n', 'hosts:1:1:'],
  ['web[1:99999999999]\n', 'more than the limit of 100000 hosts'],
  ['w[1:999][1:999][1:999]\n', 'more than the limit of 100000 hosts'],
  ['web[9:1]\n', 'ends before it starts'],
  ['web[01:100]\n', 'the same length'],
  ['web[1-5]\n', 'has no range such as'],
  ['web[1:5:0]\n', 'has no range such as'],
  ['web[a:5]\n', 'has no range such as'],
  ['web[1:5\n', 'a bracket without its partner'],
  ['[a:children]\nb\n[b:children]\na\n', 'hosts:4:1: The group a cannot be a child of b'],
  ['a:\n  children:\n    a:\n', 'hosts:3:5: The group a cannot be a child of a'],
  ['[web]\na\n[p:children]\nwbe\n', 'hosts:4:1: There is no group [wbe]. Did you mean web?'],
  ['a\n[wbe:vars]\nx=1\n', 'hosts:2:1: There is no group [wbe]'],
  ['[web servers]\na\n', 'hosts:1:1: Expected a group'],
  ['[web\na\n', 'hosts:1:1: Expected a group'],
  ['[web:kids]\n', 'Expected [web], [web:children] or [web:vars]'],
  ['a b\n', 'A line holds one host'],
  ['a x="1\n', 'A " is never closed'],
  ['[web]\na:\n', 'Expected a port'],
  ['web:\n  hosts:\n    - a\n', 'hosts:2:3: Expected hosts, each with a colon'],
  ['web:\n  host:\n    a:\n', 'Did you mean hosts?'],
  ['plugin: aws_ec2\n', 'configures an inventory plugin'],
  ['#!/bin/sh\necho {}\n', 'is a script, which optui does not run'],
  ['\x7fELF\0\0\0', 'is not a text file'],
])('%j is refused', ([text, message]) => {
  expect(() => read(text)).toThrow(message);
});

test.for([
  ['ansible_connection=ssh', {}],
  ['ansible_connection=local', {obstacle: 'has ansible_connection=local'}],
  ['ansible_host="{{ inventory_hostname }}.{{zone}}" zone="{{ top }}" top=test', {address: 'a.test'}],
  ['ansible_user="{{ x | lower }}"', {obstacle: 'has a template or an encrypted value in ansible_user'}],
  ['ansible_user="{{ x }}" x="{{x}}{{x}}{{x}}"', {obstacle: 'has a template or an encrypted value in ansible_user'}],
  [`ansible_ssh_common_args='-o ProxyJump=ada@gate'`, {jump: 'ada@gate'}],
  [`ansible_ssh_extra_args='-C -J gate'`, {jump: 'gate', ignored: ['ansible_ssh_extra_args']}],
  [`ansible_ssh_args='-o "ProxyCommand nc %h"'`, {obstacle: 'has ProxyCommand in ansible_ssh_args'}],
  [`ansible_ssh_args='-o UserKnownHostsFile=x'`, {ignored: ['ansible_ssh_args']}],
  ['ansible_password=x ansible_become=yes', {ignored: ['ansible_password', 'ansible_become']}],
])('%s', ([variables, expected]) => {
  expect({...read(`a ${variables}\n`).host('a'), inventory: undefined}).toEqual({name: 'a', ...expected});
});

test('an encrypted variable file is passed over, and an encrypted user is an obstacle', () => {
  const {host} = read('[web]\na\nb\n', {
    'group_vars/web': '$ANSIBLE_VAULT;1.1;AES256\n3031\n',
    'host_vars/b': 'ansible_user: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  3031\n',
  });
  expect([host('a').obstacle, host('b').obstacle]).toEqual([undefined, expect.stringContaining('encrypted')]);
});
