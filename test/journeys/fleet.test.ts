import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {execaSync} from 'execa';
import {afterAll, describe, expect, test} from 'vitest';
import {storedText, withMenu} from '../helpers/menus.ts';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {LOGIN_SHELLS, startSshd} from '../helpers/sshd.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const WEB = ['web1', 'web2', 'web3'];
const sshd = await startSshd(WEB);
afterAll(() => sshd.stop());
const {on} = sshd;

const script = (text) => ['sh', '--', '-c', text];
const sortedLines = (text) => text.split('\n').sort();
const has = (host, file) => existsSync(join(sshd.home(host), file));

function resultsOf(args, options) {
  const {stdout, stderr, exitCode} = optui(['--yes', '--results', ...args], options);
  expect(stdout, stderr).not.toBe('');
  const rows = stdout.split('\n').map((line) => JSON.parse(line));
  return {exitCode, ...Object.fromEntries(rows.map((row) => [row.host, row]))};
}

describe.each(['ssh', 'ansible'])('via %s', (name) => {
  const via = ['--via', name];

  test('the words arrive whole, whatever the login shell', () => {
    const words = ['a b', "it's", '{{ 7 * 6 }}', '{% x', 'chdir=/', '$HOME', '!x', 'two\nlines', 'é', ''];
    const results = resultsOf([...via, ...on(...LOGIN_SHELLS), 'printf', '--', '<%s>', ...words]);
    for (const host of LOGIN_SHELLS)
      expect(results[host]).toMatchObject({status: 0, stdout: words.map((word) => `<${word}>`).join(''), stderr: ''});
    expect(results.exitCode).toBe(0);
  });

  test('a dead, refusing, unknown or slow host is one failed row', () => {
    const hosts = on('web1', 'web2', 'dead', 'refusing', 'stranger', 'silent');
    const results = resultsOf([...via, ...hosts, '--timeout', '8', ...script('[ $TEST_HOST = web1 ] || sleep 600')]);
    expect(results).toMatchObject({
      exitCode: 1,
      web1: {status: 0},
      web2: {status: 255, error: 'timed out after 8 s'},
      dead: {status: 255, error: expect.stringContaining('Connection refused')},
      refusing: {status: 255, error: expect.stringContaining('Permission denied')},
      stranger: {status: 255, error: expect.stringContaining('Host key verification failed')},
      silent: {status: 255},
    });
  });

  test("lines carry their host's name, on the stream that they came from", () => {
    const args = [...via, ...on('web1', 'web2'), '--yes', ...script('echo a; printf b; echo c >&2; exit 3')];
    const {stdout, stderr, exitCode} = optui(args);
    expect(sortedLines(stdout)).toEqual(['web1: a', 'web1: b', 'web2: a', 'web2: b']);
    expect(sortedLines(stderr)).toEqual(['optui: 2 of 2 hosts failed: web1, web2.', 'web1: c', 'web2: c']);
    expect(exitCode).toBe(1);
  });

  test('each host works out its own variables', () => {
    sshd.put('web1', {release: '1.0\n'});
    sshd.put('web2', {release: '2.0\n'});
    const cwd = withMenu([{name: 'tell', run: 'echo {word} {release}'}], {release: {file: '~/release'}});
    expect(resultsOf([...via, ...on(...WEB), '--menu', 'menu.json', '@tell', 'word=at'], {cwd})).toMatchObject({
      web1: {stdout: 'at 1.0\n'},
      web2: {stdout: 'at 2.0\n'},
      web3: {status: 2, error: expect.stringContaining('Cannot work out the variable release')},
    });
  });

  test("an inventory's addresses are used, and --feed reaches each host", () => {
    const cwd = scratch({'hosts.ini': '[shop]\nfront ansible_host=web1\nback ansible_host=web2\n[other]\nweb3\n'});
    const results = resultsOf([...via, '--hosts-file', 'hosts.ini', ...on('shop'), '--feed', 'cat', 'a b', '%s'], {
      cwd,
    });
    expect(results).toEqual({
      exitCode: 0,
      front: {host: 'front', status: 0, stdout: 'a b\n%s\n', stderr: '', seconds: expect.any(Number)},
      back: expect.objectContaining({stdout: 'a b\n%s\n'}),
    });
  });

  test('--jobs bounds how many run at once', () => {
    const lock = join(scratch(), 'lock');
    const work = `mkdir ${lock} && seq 200000 >/dev/null && rmdir ${lock}`;
    expect(resultsOf([...via, ...on(...WEB, 'sh'), '--jobs', '1', ...script(work)]).exitCode).toBe(0);
  });
});

describe('without a screen', () => {
  test('large output arrives whole, and leaves no file behind', () => {
    const TMPDIR = scratch();
    const results = resultsOf([...on('web1', 'web2'), 'seq', '300000'], {env: {TMPDIR}});
    expect(results.web2.stdout).toBe(execaSync('seq', ['300000'], {stripFinalNewline: false}).stdout);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  test('a missing answer is one error, and no host is started', () => {
    const cwd = withMenu([{name: 'mark', run: 'touch {home}/{file}'}], {home: {env: 'HOME'}});
    const {stderr, exitCode} = optui([...on(...WEB), '--menu', 'menu.json', '--yes', '@mark'], {cwd});
    expect([exitCode, stderr]).toEqual([2, 'optui: @mark needs file. Give it as file=VALUE.']);
  });

  test('--print gives a line for each host that does the same', () => {
    const cwd = withMenu([{name: 'who', run: 'echo {name}'}], {name: {env: 'TEST_HOST'}});
    const {stdout} = optui([...on('web1', 'web2'), '--menu', 'menu.json', '-y', '-p', '@who'], {cwd});
    expect(execaSync('sh', {input: stdout}).stdout).toBe('web1\nweb2');
  });

  test("a runbook gives each host's checklist, and the report masks secrets", () => {
    const steps = [
      {title: 'Is first', shell: 'echo $TEST_HOST {token}', expect: {match: 'web1'}, hint: 'Ask Ada'},
      {title: 'Runs', run: 'true', expect: {status: 0}},
    ];
    const cwd = withMenu([{name: 'check', steps}]);
    const args = [...on('web1', 'web2'), '--menu', 'menu.json', '--report', 'r.md', '-y', '@check', 'token=s3cr3t'];
    const {stderr, exitCode} = optui(args, {cwd});
    expect(stderr).toMatch(/web2: \[FAILED\] +Is first .*\nweb2: +Ask Ada\nweb2: \[ok\] +Runs/);
    expect(exitCode).toBe(1);
    const report = readFileSync(join(cwd, 'r.md'), 'utf8');
    expect(report).toMatch(/## On `web1`/);
    expect(report).toMatch(/## On `web2`/);
    expect(report).not.toContain('s3cr3t');
  });
});

describe('the results screen', () => {
  const open = (shortcut, hosts, variables = {}, flags = []) =>
    Term.optui([...on(...hosts), ...flags, '--menu', 'menu.json', '@go'], {
      cwd: withMenu([{name: 'go', ...shortcut}], variables),
    });

  test('folds the same output, puts the odd host first, escapes its output and retries it', async () => {
    sshd.put('web1', {state: 'active\n'});
    sshd.put('web2', {state: 'active\n'});
    const term = open({shell: String.raw`cat state 2>/dev/null || { printf 'down\n\033[2Jwiped\n'; exit 3; }`}, WEB);
    await term.sees(/3\/3 done[\s\S]*❯ failed \(3\) +web3 +down[\s\S]*ok +- 2 hosts: active/);
    term.send(KEY.enter);
    await term.sees(/Output of web3[\s\S]*\[2Jwiped/);
    sshd.put('web3', {state: 'active\n'});
    term.send(KEY.enter, ctrl('r'));
    await term.sees(/Results[\s\S]*3 hosts: active/);
    term.send('q');
    expect(await term.status()).toBe(0);
    expect(term.screen).toContain('[ok] web1, web2, web3: active');
  });

  test("asks once, finds a picked file in each host's own folder, and stores no secret", async () => {
    for (const host of WEB) sshd.put(host, {'log/app.log': `log of ${host}\n`});
    const ask = {log: {type: 'file', in: '{home}/log'}};
    const term = open({shell: ': {password}; cat {log}', ask}, WEB, {home: {env: 'HOME'}});
    await term.sees('password');
    term.send('hunter22', KEY.enter);
    await term.sees('app.log');
    term.send(KEY.enter);
    await term.sees('3/3 done');
    for (const host of WEB) await term.sees(`log of ${host}`);
    term.send('q');
    expect(await term.status()).toBe(0);
    expect(term.output + storedText()).not.toContain('hunter22');
  });

  test.each([
    ['y', [true, true, true], 0],
    ['n', [true, false, false], 130],
  ])('a dangerous command runs on one host and asks again: %s', async (answer, ran, status) => {
    const term = open({run: `touch gone-${answer}`, danger: 'Wipes the cache'}, WEB);
    await term.sees('Run it on 3 hosts?');
    term.send('y');
    await term.sees('Go on with the other 2 hosts?');
    expect(WEB.map((host) => has(host, `gone-${answer}`))).toEqual([true, false, false]);
    term.send(answer);
    await term.sees('Results');
    term.send('q');
    expect(await term.status()).toBe(status);
    expect(WEB.map((host) => has(host, `gone-${answer}`))).toEqual(ran);
  });

  test('Ctrl-C starts no more hosts, and says which ran', async () => {
    const term = open({shell: 'touch began; [ $TEST_HOST = web1 ] || sleep 600'}, WEB, {}, ['--jobs', '1']);
    await expect.poll(() => has('web2', 'began')).toBe(true);
    term.send(ctrl('c'));
    expect(await term.status()).toBe(130);
    expect(term.screen).toMatch(/Ran: web1\nEnded while running: web2\nNot started: web3/);
    expect(has('web3', 'began')).toBe(false);
  });
});
