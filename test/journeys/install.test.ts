import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {execaSync} from 'execa';
import {describe, expect, test} from 'vitest';
import {environment} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {bash, KEEP_ARGS, keptArgs, tools} from '../helpers/shell.ts';
import {ctrl, Term} from '../helpers/term.ts';

const ROOT = join(import.meta.dirname, '../..');

/** Without the network, and without the settings that `npm test` hands down. */
function npm(args, cwd = scratch()) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  const quiet = ['--offline', '--no-audit', '--no-update-notifier'];
  return execaSync('npm', [...args, ...quiet], {cwd, env, extendEnv: false, reject: false});
}

test('the packed tarball installs, and runs outside the checkout', async () => {
  const prefix = scratch();
  const tarball = npm(['pack', '--ignore-scripts', '--pack-destination', prefix], ROOT).stdout;
  expect(npm(['install', '-g', '--prefix', prefix, join(prefix, tarball)])).toMatchObject({exitCode: 0});

  const installed = join(prefix, 'bin/optui');
  const print = (...args) => execaSync(installed, args, {cwd: prefix}).stdout;
  expect(print('--version')).toContain(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
  expect(print('--list')).toContain('disk');
  expect(print('--from', 'fig', '--dump-spec', 'git')).toContain('commit');
  expect(print('--usage', join(prefix, 'lib/node_modules/optui/examples/backup'))).toContain('backup');

  const cwd = scratch({'a b.txt': ''});
  const term = new Term([installed, 'tar', 'czf', 'my out.tgz', 'a b.txt'], {cwd});
  await term.sees('^R Run');
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  expect(execaSync('tar', ['tf', 'my out.tgz'], {cwd}).stdout).toBe('a b.txt');
}, 120_000);

const COMMAND = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin.optui);

test("the package's command needs no env", () => {
  expect(readFileSync(COMMAND, 'utf8')).toMatch(/^#!\/bin\/sh\n/);
  expect(execaSync(process.execPath, [COMMAND, '--help']).stdout).toContain('Usage:');
});

describe.each(['dash', 'bash --posix', 'busybox sh'])("the package's command, with %s as sh,", (sh) => {
  const optui = `${sh} ${COMMAND} --yes`;

  test("passes on Node's own options and bytes that are not UTF-8", () => {
    bash(`${optui} tool -- --env-file missing '' $'\\xff'`, {bin: tools({tool: KEEP_ARGS})});
    expect(keptArgs('latin1')).toEqual(['--env-file', 'missing', '', '\xff']);
  });

  test('passes on the environment, in its order', () => {
    const {PATH, HOME} = environment();
    const env = {
      Z: 'a\nb',
      'a.b': '1',
      'BASH_FUNC_f%%': '() { :; }',
      IFS: 'x',
      OPTIND: '5',
      PWD: '/nowhere',
      PATH,
      HOME,
    };
    const [file, ...args] = `${optui} --optstring a env -- -0`.split(' ');
    const {stdout} = execaSync(file, args, {env, extendEnv: false});
    expect(stdout.split('\0').slice(0, -1)).toEqual(Object.entries(env).map((entry) => entry.join('=')));
  });

  test('passes on descriptors and an ignored SIGHUP, and gives the signal that ended the tool', () => {
    const bin = tools({tool: 'kill -HUP $$; cat <&3; cat <&9; kill -TERM $$'});
    const {stdout, exitCode} = bash(`trap '' HUP; ${optui} tool 3<<<three 9<<<nine; exit $?`, {bin});
    expect([stdout, exitCode]).toEqual(['three\nnine', 143]);
  });
});

test('an install from git without --install-links fails, and names what works', () => {
  const copies = ['package.json', 'scripts/prepare.mjs'].map((file) => [file, readFileSync(join(ROOT, file))]);
  const [repository, prefix] = [scratch(Object.fromEntries(copies)), scratch()];
  const git = (...args) => execaSync('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], {cwd: repository});
  git('init');
  git('add', '.');
  git('commit', '-m', 'Start');
  const result = npm(['install', '-g', '--prefix', prefix, `git+file://${repository}`]);
  expect(result).toMatchObject({exitCode: 1, stderr: expect.stringContaining('npm install -g --install-links')});
  expect(existsSync(join(prefix, 'bin/optui'))).toBe(false);
}, 120_000);
