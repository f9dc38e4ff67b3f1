import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {execaSync} from 'execa';
import {afterAll, describe, expect, test} from 'vitest';
import {withMenu} from '../helpers/menus.ts';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {LOGIN_SHELLS, startSshd} from '../helpers/sshd.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const sshd = await startSshd();
afterAll(() => sshd.stop());
const {on} = sshd;

const ODD = ['a b', '', "it's", '$HOME', '!x', 'two\nlines', '\\', '*', 'é', '-n', '`id`'];
const printed = (words) => words.map((word) => `<${word}>`).join('');

describe('under --yes', () => {
  test.each(LOGIN_SHELLS)('the words arrive whole where the login shell is %s, also from the printed line', (shell) => {
    const args = [...on(shell), '--yes', 'printf', '--', '<%s>', ...ODD];
    expect(optui(args).stdout).toBe(printed(ODD));
    const line = optui(['--print', '--shell', 'sh', ...args]).stdout;
    expect(execaSync('sh', ['-c', line]).stdout).toBe(printed(ODD));
  });

  test("the streams and the status are the command's", () => {
    const script = 'cat; echo "$TEST_HOST" >&2; exit 7';
    const {stdout, stderr, exitCode} = optui([...on('web1'), '--yes', 'sh', '--', '-c', script], {input: 'fed\n'});
    expect([stdout, stderr, exitCode]).toEqual(['fed', 'web1', 7]);
  });

  test('a host that cannot be reached gives 255 and the reason', () => {
    const {stderr, exitCode} = optui([...on('dead'), '--yes', 'true']);
    expect(exitCode).toBe(255);
    expect(stderr).toMatch(/^optui: Cannot reach dead: .*Connection refused/);
  });

  test('--timeout ends the command on the host too', async () => {
    const script = 'trap "touch hung-up; exit" HUP; sleep 600 & wait';
    const {stderr, exitCode} = optui([...on('web1'), '--timeout', '3', '--yes', 'sh', '--', '-c', script]);
    expect([exitCode, stderr]).toEqual([255, 'optui: web1 timed out after 3 s.']);
    await expect.poll(() => existsSync(join(sshd.home('web1'), 'hung-up'))).toBe(true);
  });

  test("--each and --feed work on the host's files", () => {
    sshd.put('web2', {'a.txt': 'one\n', 'b c.txt': 'two\n'});
    expect(optui([...on('web2'), '--yes', '--each', 'cat', 'a.txt', 'b c.txt']).stdout).toBe('one\ntwo');
    expect(optui([...on('web2'), '--yes', '--feed', 'cat', 'a.txt', 'b c.txt']).stdout).toBe('a.txt\nb c.txt');
  });

  test('a runbook takes its variables from the host, over one connection, and the report names it', () => {
    sshd.put('web1', {version: '4.2\n'});
    const steps = [
      {title: 'Version', run: 'echo {version}', expect: {match: '^4'}},
      {title: 'Name', shell: 'echo "$TEST_HOST"', expect: {match: '^web1$'}},
    ];
    const cwd = withMenu([{name: 'check', steps}], {version: {file: '~/version'}});
    const logins = sshd.logins();
    const {stdout, exitCode} = optui([...on('web1'), '--menu', 'menu.json', '--report', 'r.md', '-y', '@check'], {cwd});
    expect([stdout, exitCode]).toEqual(['4.2\nweb1', 0]);
    expect(readFileSync(join(cwd, 'r.md'), 'utf8')).toContain('## On `web1`');
    return expect.poll(() => sshd.logins() - logins).toBe(1);
  });

  test('an option for hosts, with none named, runs nothing here', () => {
    const cwd = scratch();
    expect(optui(['--results', '--yes', 'touch', 'made'], {cwd}).stderr).toMatch(/--results is for a run on other/);
    expect(existsSync(join(cwd, 'made'))).toBe(false);
  });
});

describe('on a terminal', () => {
  test('the form names the host, and the command gets a terminal there', async () => {
    const term = Term.optui([...on('web1'), 'tty']);
    await term.sees(/\[web1\] tty[\s\S]*On web1/);
    term.send(ctrl('r'));
    await term.sees(/\[web1\] \$ tty\n\/dev\/pts\//);
    expect(await term.status()).toBe(0);
  });

  test("a shortcut to a folder opens the host's shell there", async () => {
    sshd.put('web3', {'logs/app.log': ''});
    const cwd = withMenu([{name: 'logs', cd: '~/logs'}]);
    const term = Term.optui([...on('web3'), '--menu', 'menu.json', '@logs'], {cwd});
    await term.sees('opening a shell on web3');
    term.send('ls; exit', KEY.enter);
    await term.sees('app.log');
    expect(await term.status()).toBe(0);
  });
});
