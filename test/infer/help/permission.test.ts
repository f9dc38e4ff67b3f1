import {existsSync, readFileSync, symlinkSync} from 'node:fs';
import {userInfo} from 'node:os';
import {afterEach, expect, test, vi} from 'vitest';
import {helpFlagInPage} from '../../../src/infer/help/permission.ts';
import {runHelp} from '../../../src/infer/help/run.ts';
import {readPage} from '../../../src/infer/man/page.ts';
import {isManaged} from '../../../src/infer/tool/managed.ts';
import {realPath} from '../../../src/store/real-path.ts';
import {attempt} from '../../../src/system/error.ts';
import {scratch} from '../../helpers/scratch.ts';
import {flagsIn, infer, installPages, manPage, namesIn, putOnPath} from '../pages.ts';

afterEach(() => vi.unstubAllEnvs());

const HELP = 'Usage: foo [OPTIONS]\n\nOptions:\n  --from-help  Seen\n';

/** A tool on PATH that notes each run. Perl, so that no script reader learns from it. */
function installTool({name = 'foo', help = HELP, managed = false} = {}) {
  const place = managed ? '.cargo/bin/' : '';
  const log = `${scratch()}/log`;
  const folder = scratch({
    [place + name]: `#!/usr/bin/perl\nopen L, ">>${log}"; print L "@ARGV\\n"; print q~${help}~;`,
  });
  if (managed) vi.stubEnv('HOME', folder);
  putOnPath(`${folder}/${place}`);
  return {
    path: `${folder}/${place}${name}`,
    runs: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []),
  };
}

test.each([
  [{'-h, --help': 'Anything.'}, '--help'],
  [{'-help': 'Anything.'}, '-help'],
  [{'-h': 'Print a short help text and exit.'}, '-h'],
  [{'-?': 'Show usage.'}, '-?'],
  [{'-h': 'Halt the machine.'}, undefined],
  [{'-h': 'Print sizes for humans, to help reading.'}, undefined],
  [{'-h': 'Show usage in readable units.'}, undefined],
  [{'--helper': 'Use it. See --help of other tools.'}, undefined],
])('a page with %j documents %s as help', (options, flag) => {
  expect(helpFlagInPage(readPage(manPage('foo', 'foo', options), ['foo']))).toBe(flag);
});

test.each([
  ['a managed tool whose page documents help', true, {'--help': 'Help.'}, ['--help']],
  ['a managed tool whose page documents -h', true, {'-h': 'Print help.'}, ['-h']],
  ['a managed tool whose page does not', true, {'-a': 'All.'}, []],
  ['a namesake elsewhere', false, {'--help': 'Help.'}, []],
])('%s is run with %j', async (_, managed, options, runs) => {
  const tool = installTool({managed});
  installPages({'foo.1': manPage('foo', 'foo', options)});
  const {spec} = await infer('foo');
  expect([tool.runs(), flagsIn(spec).includes('--from-help')]).toEqual([runs, runs.length > 0]);
});

test.each(['ls', 'terraform'])("the system's page and Fig give no permission to run one's own %s", async (name) => {
  const tool = installTool({name});
  await infer(name);
  await infer(`${name} plan`);
  expect(tool.runs()).toEqual([]);
});

test('a link with a documented name gives no permission to run another program', async () => {
  const tool = installTool({managed: true, name: 'wipe'});
  const link = `${scratch()}/ls`;
  symlinkSync(tool.path, link);
  await infer(link);
  expect(tool.runs()).toEqual([]);
});

test.each([{helpAllowed: true}, {from: 'help'}])('%j is consent', async (consent) => {
  const tool = installTool();
  expect(await infer('foo')).toEqual({spec: {name: 'foo'}, sources: [], needsConsent: true});
  expect(tool.runs()).toEqual([]);
  expect(await infer('foo', consent)).toMatchObject({sources: ['help'], needsConsent: false});
  expect(tool.runs()).toEqual(['--help']);
});

test('help that prints only hello gives no options', async () => {
  installTool({help: 'hello\n'});
  expect(await infer('foo', {helpAllowed: true})).toEqual({spec: {name: 'foo'}, sources: [], needsConsent: false});
});

test('a script that ignores --help is not run without consent; with it, it is stopped with its children', async () => {
  const notes = scratch();
  const script = `#!/bin/sh\necho x >made\npwd >${notes}/folder\nsleep 600 &\necho $! >${notes}/child\nsleep 600\n`;
  const tool = `${scratch({job: script})}/job`;
  await infer(tool);
  expect(existsSync(`${notes}/folder`)).toBe(false);

  expect((await infer(tool, {helpAllowed: true})).spec.options).toBeUndefined();
  const [folder, child] = ['folder', 'child'].map((name) => readFileSync(`${notes}/${name}`, 'utf8').trim());
  expect([existsSync(folder), existsSync('made')]).toEqual([false, false]);
  const isAlive = () => /\) [^Z]/.test(attempt(() => readFileSync(`/proc/${child}/stat`, 'utf8')) ?? '');
  await expect.poll(isAlive).toBe(false);
});

const COMMANDS = 'Usage: foo COMMAND\n\nCommands:\n  ship  Ship it\n  undo  Undo it\n';

test.each([
  ['Run "foo COMMAND --help" for more.', ['--help', 'ship --help']],
  ['See "foo help <command>".', ['--help', 'help ship']],
  ['', ['--help']],
])('help that ends in %j lets a subcommand be asked by %j', async (ending, runs) => {
  const tool = installTool({help: `${COMMANDS}\n${ending}\n`});
  expect(namesIn((await infer('foo', {helpAllowed: true})).spec)).toEqual(['ship', 'undo']);
  await infer('foo ship', {helpAllowed: true});
  await infer('foo unlisted', {helpAllowed: true});
  expect(tool.runs()).toEqual(runs);
});

test('a subcommand with a page is not asked in a way that would open the page', async () => {
  const tool = installTool({help: `${COMMANDS}\nSee "foo help <command>".\n`});
  installPages({'foo-ship.1': manPage('foo-ship', 'foo ship', {'-a': 'All.'})});
  await infer('foo ship', {helpAllowed: true});
  expect(tool.runs()).toEqual(['--help']);
});

test('where Fig is the only source, the help is worth asking for, and then replaces it', async () => {
  const tool = installTool({name: 'terraform'});
  installPages();
  expect(await infer('terraform')).toMatchObject({sources: ['fig'], needsConsent: true});
  expect(flagsIn((await infer('terraform', {helpAllowed: true})).spec)).toEqual(['--from-help']);
  expect(tool.runs()).toEqual(['--help']);
});

test("a page's flag is left out where neither the help nor the script has it", async () => {
  installTool({managed: true});
  installPages({'foo.1': manPage('foo', 'foo', {'--help': 'Help.', '--from-help': 'Seen.', '--absent': 'No.'})});
  expect(flagsIn((await infer('foo')).spec)).toEqual(['--from-help', '--help']);
});

test('of a flood, only the start is read', async () => {
  const tool = `${scratch({flood: '#!/bin/sh\nyes "  -a  All"\n'})}/flood`;
  const {text, isComplete} = await runHelp(tool, ['--help']);
  expect([text.length, isComplete]).toEqual([100_000, false]);
});

test("the account's own tool folders count wherever HOME points, and look-alikes do not", () => {
  const tools = [userInfo().homedir, scratch()].map((home) => `${realPath(home)}/.cargo/bin/foo`);
  expect(tools.map(isManaged)).toEqual([true, false]);
});
