import {appendFileSync, existsSync} from 'node:fs';
import {resolve} from 'node:path';
import {describe, expect, test} from 'vitest';
import {storedText, withMenu} from '../helpers/menus.ts';
import {OPTUI, optui, SHOW_ARGS} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {KEY, Term} from '../helpers/term.ts';

describe('a shortcut by name', () => {
  const shortcuts = [
    {name: 'user', title: 'Look up a user', run: 'show {home} uid={user}'},
    {name: 'login', run: 'true --pass={password}'},
    {name: 'fail', shell: 'exit 3'},
    {name: 'gone', run: 'no-such-tool'},
  ];
  const variables = {version: {file: 'app.conf', match: 'V=(.*)'}, home: '/opt/{version}'};
  const place = () => {
    const cwd = withMenu(shortcuts, variables, {show: SHOW_ARGS, 'app.conf': 'V=4\n'});
    return {cwd, bin: cwd};
  };
  const run = (...args) => optui(['--menu', 'menu.json', ...args], place());

  test.each([
    [['--yes', '@user', 'user=a b', '--', '-x', ''], '["/opt/4","uid=a b","-x",""]'],
    [['--yes', '--print', '@user', 'user=a b', 'version=5'], "show /opt/5 'uid=a b'"],
    [['--yes', '--json', '@user', 'user=a'], '{"argv":["show","/opt/4","uid=a"],"line":"show /opt/4 uid=a"}'],
  ])('%j gives %s', (args, output) => {
    const {stdout, stderr, exitCode} = run(...args);
    expect([args.includes('--json') ? JSON.stringify(JSON.parse(stdout)) : stdout, stderr, exitCode]).toEqual([
      output,
      '',
      0,
    ]);
  });

  test.each([
    [['@user'], '@user needs user. Give it as user=VALUE.', 2],
    [['@user', 'usr=a'], 'has no value named "usr". Did you mean user?', 2],
    [['@user', 'ada'], 'is not NAME=VALUE', 2],
    [['@usr'], 'Did you mean @user?', 2],
    [['@gone'], 'no-such-tool is not installed', 127],
    [['@fail'], '', 3],
  ])('--yes %j fails with %j', (args, message, exitCode) => {
    expect(run('--yes', ...args)).toMatchObject({stdout: '', stderr: expect.stringContaining(message), exitCode});
  });

  test('--debug says where each value came from', () => {
    const {stderr} = run('--debug', '-yp', '@user', 'user=a');
    expect(stderr).toMatch(/version = "4", from app.conf\n.*home = "\/opt\/4".*\n.*user = "a", from the command line/);
  });

  test('--list names each, as text and as JSON', () => {
    expect(run('--list').stdout).toMatch(/^@user +Look up a user\n.*@gone .*not installed\)$/s);
    expect(JSON.parse(run('--list', '--json').stdout).map(({name}) => name)).toEqual(shortcuts.map(({name}) => name));
  });

  test('--list gives a path to the bundled menu that holds in any folder', () => {
    const {menu} = JSON.parse(optui(['--list', '--json']).stdout).find(({name}) => name === 'disk');
    // The single executable holds the menu inside itself.
    expect(menu).toBe(resolve(OPTUI.endsWith('.cjs') ? '.' : OPTUI, 'menus/support.yaml'));
  });

  test('--check passes a good menu and places a fault', () => {
    const cwd = withMenu(shortcuts, variables, {'bad.yaml': 'shortcuts:\n  - name: a\n    rnu: ls\n'});
    const {stdout, stderr, exitCode} = optui(['--check', 'menu.json', 'bad.yaml'], {cwd});
    expect([stdout, exitCode]).toEqual(['menu.json: ok, a menu with 4 shortcuts', 2]);
    expect(stderr).toMatch(/^bad.yaml:3:5: .*run/);
  });

  test('asks for what is missing', async () => {
    const term = Term.optui(['--menu', 'menu.json', '@user'], place());
    await term.sees('$ show /opt/4 uid={user}');
    term.send('ada', KEY.enter);
    expect(await term.status()).toBe(0);
    expect(term.screen).toContain('["/opt/4","uid=ada"]');
  });

  test('a secret given as NAME=VALUE stays out of the history', async () => {
    const term = Term.optui(['--menu', 'menu.json', '@login', 'password=hunter2'], place());
    expect(await term.status()).toBe(0);
    expect(storedText()).toContain('login');
    expect(term.output + storedText()).not.toContain('hunter2');
  });
});

test.each([
  ['hosts.cheat', '% net\n\n# Ping a host\nshow ping <host>\n\n$ host: echo near; echo far\n'],
  ['pet.toml', '[[snippets]]\ndescription = "Ping a host"\ncommand = "show ping <host=|_near_||_far_|>"\n'],
])('%s opens as a menu', async (file, text) => {
  const cwd = scratch({[file]: text, show: SHOW_ARGS});
  expect(optui(['--menu', file, '-y', '@ping-a-host', 'host=a b'], {cwd, bin: cwd}).stdout).toBe('["ping","a b"]');
  const term = Term.optui(['--menu', file], {cwd, bin: cwd});
  await term.sees(/Ping a host +@ping-a-host.*\$ show ping \{host\}/s);
  term.send(KEY.enter, KEY.down, KEY.enter);
  await term.sees('["ping","far"]');
});

test('a menu in the current folder is used only once its exact content is trusted', async () => {
  const cwd = scratch({'.optui/menu.yaml': 'shortcuts:\n  - {name: mine, run: touch ran}\n'});
  const unasked = () => optui(['--yes', '--print', '@mine'], {cwd});
  const answering = async (key) => {
    const term = Term.optui(['@mine'], {cwd});
    await term.sees(/Trust this file\?.*run: touch ran/s);
    term.send(key);
    return term.status();
  };
  expect(unasked()).toMatchObject({stderr: expect.stringContaining('not trusted'), exitCode: 2});
  expect(await answering(KEY.enter)).toBe(2);
  expect(existsSync(`${cwd}/ran`)).toBe(false);
  expect(await answering('y')).toBe(0);
  expect(existsSync(`${cwd}/ran`)).toBe(true);
  expect(unasked().stdout).toBe('touch ran');

  appendFileSync(`${cwd}/.optui/menu.yaml`, '# changed\n');
  expect(unasked().exitCode).toBe(2);
  expect(await answering('n')).toBe(2);
});
