import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {afterAll, describe, expect, test} from 'vitest';
import {withMenu} from '../helpers/menus.ts';
import {optui} from '../helpers/program.ts';
import {startSshd} from '../helpers/sshd.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const sshd = await startSshd();
afterAll(() => sshd.stop());

const {on} = sshd;

const page = (name, flags) =>
  `.TH ${name} 1\n.SH NAME\n${name.replace(' ', '\\-')} \\- count the stock\n.SH SYNOPSIS\n.B ${name}\n[OPTION]...\n.SH OPTIONS\n${flags
    .map((flag) => `.TP\n.B ${flag}\nTurn on the feature of this name.\n`)
    .join('')}`;

/** Its options are built at run time, so that only its page or its help can name them. */
const PROGRAM = '#!/bin/sh\necho "ran on $TEST_HOST: $*"\n';

function install(host, name, flags) {
  sshd.put(host, {[`bin/${name}`]: PROGRAM, [`share/man/man1/${name}.1`]: page(name, flags)});
}

function flagsOn(host, ...words) {
  const {stdout, stderr} = optui([...on(host), '--dump-spec', '--json', ...words]);
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout).options?.flatMap(({flags}) => flags);
}

describe("a form's spec", () => {
  test("comes from each host's own page", () => {
    install('web1', 'stock', ['--old']);
    install('web2', 'stock', ['--old', '--new']);
    expect(flagsOn('web1', 'stock')).toEqual(['--old']);
    expect(flagsOn('web2', 'stock')).toEqual(['--old', '--new']);
  });

  test('follows an upgrade on the host', () => {
    install('web1', 'ledger', ['--one']);
    expect(flagsOn('web1', 'ledger')).toEqual(['--one']);
    install('web1', 'ledger', ['--one', '--another']);
    expect(flagsOn('web1', 'ledger')).toEqual(['--one', '--another']);
  });

  test("has the pages of the host's subcommands", () => {
    install('web1', 'depot', ['--quiet']);
    sshd.put('web1', {'share/man/man1/depot-count.1': page('depot count', ['--shelf'])});
    expect(flagsOn('web1', 'depot', 'count')).toContain('--shelf');
  });

  test('is the one beside the program there', () => {
    sshd.put('web1', {'bin/rotate': PROGRAM, 'bin/rotate.optui.yaml': 'name: rotate\noptions: [{flags: [--days]}]\n'});
    expect(flagsOn('web1', 'rotate')).toEqual(['--days']);
  });

  test('of a real tool is as good as the local one', () => {
    const local = JSON.parse(optui(['--dump-spec', '--json', 'sort']).stdout).options.flatMap(({flags}) => flags);
    expect(flagsOn('web1', 'sort')).toEqual(local);
  });

  test('comes from its help only with consent, and the help runs there', () => {
    const help = 'printf "Usage: mute [OPTION]\\n  %s  Count\\n" "-w, --$TEST_HOST"';
    sshd.put('web3', {'bin/mute': `#!/bin/sh\ntouch "$HOME/ran"\n${help}\n`});
    expect(flagsOn('web3', 'mute') ?? []).not.toContain('--web3');
    expect(existsSync(join(sshd.home('web3'), 'ran'))).toBe(false);
    expect(flagsOn('web3', '--from', 'help', 'mute')).toEqual(['-w', '--web3']);
  });

  test('cannot be made for a tool that the host lacks', () => {
    const {exitCode, stderr} = optui([...on('web1'), '--yes', 'no-such-tool']);
    expect([exitCode, stderr]).toEqual([127, 'optui: no-such-tool: command not found on web1.']);
  });
});

describe('lists', () => {
  test('the launcher finds a tool that only the host has, and its form runs it there', async () => {
    install('web1', 'inventory', ['--shelves']);
    const logins = sshd.logins();
    const term = Term.optui(on('web1'));
    await term.sees('F1 Help');
    term.send('inventory');
    await term.sees(/❯ +inventory/);
    term.send(KEY.enter);
    await term.sees('--shelves');
    term.send('--shelves', KEY.enter, ctrl('r'));
    await term.sees('ran on web1: --shelves');
    expect(await term.status()).toBe(0);
    expect(sshd.logins() - logins).toBe(1);
  });

  test('a shortcut is unavailable on the host that lacks its tool', () => {
    install('web2', 'reindex', []);
    const cwd = withMenu([{name: 'again', title: 'Index again', run: 'reindex'}]);
    const listOn = (host) => optui([...on(host), '--menu', 'menu.json', '--list'], {cwd}).stdout;
    expect(listOn('web2')).toBe('@again  Index again');
    expect(listOn('web3')).toBe('@again  Index again (reindex is not installed)');
  });
});
