import {existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {hostname, userInfo} from 'node:os';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {storedText, withMenu} from '../helpers/menus.ts';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, Term} from '../helpers/term.ts';

/** Runs the one shortcut of a menu under --yes. */
function runShortcut(shortcut, {options = [], given = []} = {}) {
  const cwd = withMenu([{name: 'it', ...shortcut}]);
  const result = optui(['--yes', '--menu', 'menu.json', '--report', 'r.md', ...options, '@it', ...given], {cwd});
  return {...result, cwd, report: existsSync(`${cwd}/r.md`) ? readFileSync(`${cwd}/r.md`, 'utf8') : undefined};
}

describe('--report', () => {
  test('says who ran what, when and where, and leaves the streams and the status alone', () => {
    const {report, stdout, stderr, exitCode, cwd} = runShortcut({shell: 'echo out; echo err >/dev/stderr; exit 3'});
    expect([stdout, stderr, exitCode]).toEqual(['out', 'err', 3]);
    expect(report).toContain(`- Who: \`${userInfo().username}\``);
    expect(report).toContain(`## On \`${hostname()}\``);
    expect(report).toMatch(/When: 20\d\d-.* UTC.*Status 3,.*```text\nout\n```.*Standard error:\n\n```text\nerr\n```/s);
    expect(statSync(`${cwd}/r.md`).mode & 0o777).toBe(0o600);
  });

  test('keeps output as text, whatever it holds', () => {
    const {report} = runShortcut({
      run: String.raw`printf '\140\140\140\140\n# Title\n\033[31mred\033[m\1\n10%%\r100%%\n'`,
    });
    expect(report).toContain('`````text\n````\n# Title\nred\\x01\n100%\n`````');
  });

  test('masks secrets in the command and in its output', () => {
    const shell =
      'echo using {token}; echo "> Authorization: Bearer $(echo abc | tr a-c x-z)"; echo "password: $((6*7))7"';
    const {report, stdout} = runShortcut({shell}, {given: ['token=hunter2']});
    expect(stdout).toContain('hunter2');
    expect(report).toContain('using ****\n> Authorization: Bearer ****\npassword: ****');
    expect(report).not.toContain('hunter2');
  });

  test("masks a secret that is known by its shape in a tool's output too", () => {
    const cwd = scratch();
    optui(['--yes', '--report', 'r.md', 'sh', '--', '-c', 'echo "${0#*=}"', 'password=hunter2'], {cwd});
    expect(readFileSync(`${cwd}/r.md`, 'utf8')).toMatch(/password=\*{4}.*```text\n\*{4}\n/s);
  });

  test('keeps the start and the end of a long output, and passes all of it on', () => {
    const {report, stdout} = runShortcut({run: 'seq 500000'});
    expect(stdout.split('\n')).toHaveLength(500_000);
    expect(report).toMatch(/text\n1\n2\n.*\n\[\d+ bytes left out\]\n.*\n500000\n```/s);
    expect(report.length).toBeLessThan(600_000);
  });

  test('runs nothing where it cannot be written', () => {
    const {stderr, exitCode, cwd} = runShortcut({run: 'touch ran'}, {options: ['--report', 'no/such.md']});
    expect([exitCode, existsSync(`${cwd}/ran`)]).toEqual([2, false]);
    expect(stderr).toMatch(/^optui: Cannot write the report no\/such.md: /);
  });
});

describe('a run from the menu', () => {
  async function open(shortcut) {
    const cwd = withMenu([{name: 'it', key: 'i', ...shortcut}]);
    const term = Term.optui(['--menu', 'menu.json'], {cwd});
    await term.sees('F1 Help');
    term.send('i');
    const save = async () => {
      await term.sees('r to save a report');
      term.send('r');
      await term.sees(/Saved the report as\s.*F1 Help/s);
      return readFileSync(
        join(
          cwd,
          readdirSync(cwd).find((name) => name.startsWith('optui-report-')),
        ),
        'utf8',
      );
    };
    return {term, cwd, save};
  }

  test('has a terminal and the same SHELL, and r saves what it printed', async () => {
    const {term, save} = await open({
      shell: 'test -t 0 -a -t 1 && echo "name?" && read name && echo "$name $SHELL"; exit 4',
    });
    await term.sees(/^name\?/m);
    term.send('Bo\r');
    expect(await save()).toMatch(/Status 4,.*```text\nname\?\nBo\nBo \/bin\/bash\n```/s);
  });

  test('is not recorded with record: false', async () => {
    expect(await (await open({run: 'echo hello', record: false})).save()).toContain('Its output was not recorded.');
  });

  test('leaves what it started in the background running', async () => {
    const {term, cwd} = await open({shell: 'mkfifo go; (read word <go; touch alive) >/dev/null 2>&1 &'});
    await term.sees('status 0');
    await Term.optui(['--yes', 'sh', '--', '-c', 'echo >go'], {cwd}).status();
    await expect.poll(() => existsSync(`${cwd}/alive`)).toBe(true);
  });

  test('is stopped by Ctrl-Z and goes on after fg', async () => {
    const cwd = withMenu([{name: 'it', key: 'i', shell: 'echo waiting; read word; echo "got $word"'}]);
    const term = new Term(['bash', '--norc'], {cwd, env: {PS1: 'prompt> '}});
    term.send('optui --menu menu.json\r');
    await term.sees('F1 Help');
    term.send('i');
    await term.sees(/^waiting/m);
    term.send(ctrl('z'));
    await term.sees(/Stopped.*prompt>/s);
    term.send('fg\r');
    await term.sees(/prompt> fg\noptui/);
    term.send('on\r');
    await term.sees(/^got on.*status 0/ms);
  });
});

describe('steps', () => {
  const steps = [
    {title: 'Greets', run: 'echo {word}', expect: {match: '^hi$'}},
    {title: 'Is up', shell: 'echo {word} >&2; exit 3', expect: {status: 0}, hint: 'Run @restart'},
    {title: 'Missing', run: 'no-such-program-here', expect: {status: 0}},
    {title: 'Is short', run: 'echo 123', expect: {match: '^\\d{1,2}$'}},
    {run: 'false'},
  ];

  test('all run, and the checklist names each miss with its hint', () => {
    const {stdout, stderr, exitCode, report} = runShortcut({steps}, {given: ['word=hi']});
    expect([stdout, exitCode]).toEqual(['hi\n123', 1]);
    expect(stderr.split('\n').slice(-6)).toEqual([
      '[ok]     Greets',
      '[FAILED] Is up (status 3, expected 0)',
      '         Run @restart',
      '[FAILED] Missing (status 127, expected 0)',
      '[FAILED] Is short (no line matches ^\\d{1,2}$)',
      '[ran]    false (status 1)',
    ]);
    expect(report).toContain('- [x] `Greets`: ok\n- [ ] `Is up`: FAILED, `status 3, expected 0`. Hint: `Run @restart`');
  });

  test('give status 0 where every expect is met', () => {
    const met = [{run: 'false', expect: {status: 1}}, {run: 'false'}, {run: 'true', expect: {match: '^$'}}];
    expect(runShortcut({steps: met}).exitCode).toBe(0);
  });

  test('are printed one a line, with their values as data', () => {
    const {stdout} = runShortcut({steps: steps.slice(0, 2)}, {options: ['--print'], given: ['word=a; b']});
    expect(stdout).toMatch(/^echo 'a; b'\n.*a; b.* >&2; exit 3.?$/);
  });

  test('stop at Ctrl-C', async () => {
    const cwd = withMenu([
      {name: 'it', steps: [{shell: 'echo started; read word'}, {title: 'Next', run: 'touch ran'}]},
    ]);
    const term = Term.optui(['--menu', 'menu.json', '@it'], {cwd});
    await term.sees(/^started/m);
    term.send(ctrl('c'));
    expect([await term.status(), existsSync(`${cwd}/ran`)]).toEqual([130, false]);
    expect(term.screen).toMatch(/Next \(not run\)/);
  });

  test.each([
    [{steps: []}, 'at least one step'],
    [{steps: [{title: 'Nothing'}]}, 'just one of run or shell'],
    [{run: 'true', steps: [{run: 'true'}]}, 'exclude each other'],
    [{steps: [{run: 'true', expect: {match: '('}}]}, 'regular expression'],
  ])('%j is refused', (shortcut, message) => {
    expect(runShortcut(shortcut)).toMatchObject({exitCode: 2, stderr: expect.stringContaining(message)});
  });

  test('@triage runs every step on this machine', () => {
    const {stdout, stderr} = optui(['--yes', '@triage']);
    expect(stdout).toMatch(/Linux.*Filesystem.*MemAvailable.*load [\d.]+/s);
    expect(stderr.match(/^\[(ok|ran)\]|^\[FAILED\].*status 1,/gm)).toHaveLength(7);
  });
});

describe('the audit log', () => {
  function setAudit(place, folder = process.env.OPTUI_SYSTEM_DIR) {
    mkdirSync(folder, {recursive: true});
    writeFileSync(`${folder}/config.yaml`, `audit: ${place}\n`);
  }

  test("gets each run under --yes, masked, whatever the user's own settings say", () => {
    const log = `${scratch()}/audit.jsonl`;
    setAudit(log);
    setAudit('[not, valid]', `${process.env.HOME}/.config/optui`);
    optui(['--yes', 'false', '--', 'https://bob:hunter2@host'], {env: {OPTUI_HISTORY: 'off'}});
    optui(['--yes', '--print', 'true']);
    optui(['--yes', '@disk']);
    expect(readFileSync(log, 'utf8').trim().split('\n').map(JSON.parse)).toMatchObject([
      {version: 1, user: userInfo().username, host: hostname(), line: 'false https://bob:****@host', status: 1},
      {line: 'df -k'},
    ]);
  });

  test('reaches syslog through logger', () => {
    const bin = scratch({logger: '#!/bin/sh\nprintf "%s\\n" "$@" >"$0.args"\n'});
    setAudit('syslog');
    optui(['--yes', 'true'], {bin});
    expect(readFileSync(`${bin}/logger.args`, 'utf8')).toMatch(/^-t\noptui\n--\n\{.*"status":0,.*"line":"true"\}\n$/);
  });

  test.each(['/no/such/folder/audit', 'relative.log'])('that cannot be kept in %s stops the run', (place) => {
    const cwd = scratch();
    setAudit(place);
    const {exitCode, stderr} = optui(['--yes', 'touch', 'ran'], {cwd});
    expect([exitCode, readdirSync(cwd)]).toEqual([2, []]);
    expect(stderr).toContain(place);
  });
});

test("a secret that only its shape gives away stays out of a shortcut's history", async () => {
  const cwd = withMenu([{name: 'it', run: 'true {url} -u bob:{word} {plain}'}]);
  const given = ['url=ftp://a:hunter1@host', 'word=hunter2', 'plain=kept', '--', 'token=hunter3'];
  expect(await Term.optui(['--menu', 'menu.json', '@it', ...given], {cwd}).status()).toBe(0);
  expect(storedText()).toMatch(/"answers":\{"plain":\["kept"\]\}.*ftp:\/\/a:\*{4}@host/);
  expect(storedText()).not.toContain('hunter');
});
