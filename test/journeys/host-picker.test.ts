import {afterAll, expect, test} from 'vitest';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {startSshd} from '../helpers/sshd.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const sshd = await startSshd();
afterAll(sshd.stop);

const F3 = '\x1bOR';
const FILES = {
  'menu.yaml':
    'hosts: {pair: [web1, web2]}\nshortcuts:\n  - {name: who, key: w, shell: "echo on-${TEST_HOST:-local}"}\n',
  'hosts.ini': '[back]\nweb3\nalias ansible_host=web2\n',
  'cat.yaml':
    'name: cat\noptions: [{flags: [-n]}, {flags: [--key], value: {type: secret}}]\noperands: [{name: FILE, type: file}]\n',
  'here.txt': '',
};

async function open(args, options = {}) {
  const term = Term.optui(['--ssh-config', sshd.config, ...args], {cwd: scratch(FILES), ...options});
  await term.sees('F1 Help');
  return term;
}

test('a menu moves to a host and back to this machine', async () => {
  const term = await open(['--menu', 'menu.yaml']);
  await term.sees('F3 Hosts');
  term.send(F3);
  await term.sees(/pair +2 hosts: web1, web2.*In the ssh config.*web3/s);
  term.send('web3', KEY.enter);
  await term.sees(/\[web3\] menu.*On web3/s);
  term.send('w');
  await term.sees(/^on-web3$.*Press any key/ms);
  term.send(' ');
  await term.sees('F3 Hosts');
  term.send(F3, 'this', KEY.enter, 'w');
  await term.sees(/^on-local$/m);
});

test('the launcher marks groups, hosts and typed names, each host once', async () => {
  const term = await open(['--hosts-file', 'hosts.ini', '--host', 'web3']);
  term.send(F3, 'back', KEY.tab, KEY.escape);
  await term.sees(/\[x\] back.*\[x\] alias +web2/s);
  term.send('web3 ada@other', KEY.tab);
  await term.sees('Enter chooses 3 hosts: web3, alias, ada@other.');
  term.send(KEY.enter);
  await term.sees('[3 hosts: web3, alias, ada@other] optui');
});

test("a form keeps its words and secrets, and picks the new host's files", async () => {
  sshd.put('web1', {'there.txt': ''});
  const term = await open(['--print', '--spec', 'cat.yaml', 'cat', '-n', '--key', 'hunter2']);
  term.send(F3, 'web1', KEY.enter);
  await term.sees(/\[web1\] cat.*cat -n --key/s);
  term.send(ctrl('f'));
  await term.sees('there.txt');
  expect(term.output).not.toMatch(/hunter2|[^t]here\.txt/);
  term.send(KEY.enter, ctrl('r'));
  expect(await term.status()).toBe(0);
  await term.sees(/web1.*cat\s+-n\s+--key\s+hunter2\s+there.txt/s);
});

test('keys typed ahead of a failed choice run nothing here', async () => {
  const term = await open(['--menu', 'menu.yaml']);
  term.send(F3, 'dead', KEY.enter, ctrl('r'));
  await term.sees(/Choose hosts.*Cannot reach dead/s);
  term.send(ctrl('u'), '-oX');
  await term.sees('is not a host');
  expect(term.output).not.toContain('on-local');
});

test('the settings give the picker another key', async () => {
  const env = {XDG_CONFIG_HOME: scratch({'optui/config.yaml': 'keys: {hosts: alt-h}\n'})};
  const term = await open(['--menu', 'menu.yaml'], {env});
  await term.sees('Alt-H Hosts');
  term.send('\x1bh');
  await term.sees('Choose hosts');
});

test('a host that only Ansible can reach stops the run, unless it is left out', () => {
  const cwd = scratch({hosts: 'web1 ansible_become=true\nweb2 ansible_connection=local\n'});
  const run = (...args) =>
    optui(['--ssh-config', sshd.config, '--hosts-file', 'hosts', ...args, '-yp', 'uname'], {cwd});
  expect(run()).toMatchObject({exitCode: 2, stderr: expect.stringContaining('web2 has ansible_connection=local')});
  expect(run('--host', '!web2')).toMatchObject({
    stdout: expect.stringContaining('web1 uname'),
    stderr: expect.stringContaining('only --via ansible obeys ansible_become in hosts'),
  });
});
