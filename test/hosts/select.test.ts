import {join} from 'node:path';
import {expect, test} from 'vitest';
import {parseMenu} from '../../src/catalogue/read.ts';
import {readHostsFile} from '../../src/hosts/hosts-file.ts';
import {selectHosts} from '../../src/hosts/select.ts';
import {scratch} from '../helpers/scratch.ts';

const groups = new Map(Object.entries({pair: ['w1', 'ada@x'], more: ['pair', 'n[1:2]', 'pair'], solo: ['solo', 'y']}));
const inventory = () =>
  readHostsFile(join(scratch({hosts: '[web]\nw[1:3] ansible_port=5\n[db]\nd1\nw3\n[none]\n'}), 'hosts'));
const select = (names, file) => selectHosts(names.split(' ').filter(Boolean), {groups, file}).map(({name}) => name);

test.for([
  ['b a b', 'b a'],
  ['w1 more', 'w1 ada@x n1 n2'],
  ['solo', 'solo y'],
  ['!pair more', 'n1 n2'],
  ['constructor ssh://ada@x:22', 'constructor ssh://ada@x:22'],
])('--host %s', ([names, expected]) => {
  expect(select(names).join(' ')).toBe(expected);
});

test.for([
  ['', 'w1 w2 w3 d1'],
  ['db web', 'd1 w3 w1 w2'],
  ['!db', 'w1 w2'],
  ['w[2:3] d*', 'w2 w3 d1'],
  ['pair', 'w1 ada@x'],
])('--host %s with an inventory', ([names, expected]) => {
  expect(select(names, inventory()).join(' ')).toBe(expected);
});

test("a member of a menu's group is reached as the inventory says", () => {
  expect(selectHosts(['pair'], {groups, file: inventory()})[0].port).toBe('5');
});

test('a slip, or a choice of no hosts, never falls back to another machine', () => {
  expect(() => select('wbe', inventory())).toThrow('has no host or group named "wbe". Did you mean web?');
  expect(() => select('!wbe', inventory())).toThrow('has no host or group named "wbe"');
  expect(() => select('x*', inventory())).toThrow('has no host or group named "x*"');
  expect(() => select('none', inventory())).toThrow('There are no hosts in none');
  expect(() => select('!a')).toThrow('There are no hosts in !a');
  expect(() => select('w*')).toThrow('needs a --hosts-file');
});

test.for([
  ['{a: [x, -v]}', 'm.yaml:1:16: "-v" is not a host'],
  ['{a: []}', 'expected at least one host'],
  ['{a: [b], b: [a]}', 'the group a contains itself'],
  ['{"a b": [x]}', "a group's name is one word"],
])('a menu with hosts: %s is refused', async ([hosts, message]) => {
  await expect(parseMenu(`hosts: ${hosts}\n`, 'm.yaml')).rejects.toThrow(message);
});

test('a menu may hold only groups', async () => {
  expect((await parseMenu('hosts: {a: x, b: [a, y]}\n', 'm.yaml')).hosts).toEqual({a: ['x'], b: ['a', 'y']});
});
