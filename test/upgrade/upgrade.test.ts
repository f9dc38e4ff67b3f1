// The files in from-0.1/ were written or read by optui 0.1, with /tmp/optui-0.1 as its folder. Never change them.
import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {beforeEach, expect, test} from 'vitest';
import {helpConsent} from '../../src/store/consent.ts';
import {readHistory} from '../../src/store/history.ts';
import {isTrusted} from '../../src/store/trust.ts';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {inHome} from '../helpers/shell.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const old = (name) => join(import.meta.dirname, 'from-0.1', name);

beforeEach(() => {
  cpSync(old('config'), inHome('.config'), {recursive: true});
  cpSync(old('state'), inHome('.local/state'), {recursive: true});
});

test.each([
  ['@start', "echo --start --tags a,b 'a b.log' -x ''"],
  ['@deploy token=x', 'echo --token x'],
  ['@each', 'ls -d /etc\nls -d /usr'],
  ['@getopt', 'true -a --name x'],
  ['@greet user=ann', 'echo hello ann north 4.2'],
  ['@count word=abc', 'printf %s abc | wc -c'],
  ['@root', 'cd /'],
  ['@listing', 'ls -l'],
  ['echo -vl3 --col=never', 'echo -v -l3 --color=never'],
])('%s gives the line that it gave', (words, stdout) => {
  expect(optui(['--yes', '--print', ...words.split(' ')])).toMatchObject({stdout, stderr: '', exitCode: 0});
});

test.each(['--start --stop', '--level 10', '--color=always'])("the spec's rules still refuse %s", (words) => {
  expect(optui(['--yes', 'echo', ...words.split(' ')])).toMatchObject({stdout: '', exitCode: 2});
});

test('the spec keeps every field', () => {
  const dumped = JSON.parse(optui(['--json', '--dump-spec', 'echo']).stdout);
  expect(dumped).toMatchObject(JSON.parse(readFileSync(old('echo-dump.json'), 'utf8')));
});

test('the history keeps every field', () => {
  const lines = readFileSync(old('state/optui/history/1.jsonl'), 'utf8').split('\n').filter(Boolean);
  expect(readHistory().reverse()).toEqual(lines.map((line) => JSON.parse(line).data));
});

test('a recalled command runs, and joins the old history without a file being set aside', async () => {
  const term = Term.optui([]);
  await term.sees("echo hello 'a b' north 4.2");
  term.send('true -a --name');
  await term.sees(/❯.*true -a --name x/);
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  expect(readHistory()).toHaveLength(6);
  expect(readdirSync(inHome('.local/state/optui/history'))).toEqual(['1.jsonl']);
});

test('the answers about --help and about trust still hold', async () => {
  const answers = ['allowed', 'refused', 'other'].map((name) => helpConsent(`/tmp/optui-0.1/bin/${name}`));
  expect(answers).toEqual([true, false, undefined]);
  const menu = '/tmp/optui-0.1/project/.optui/menu.yaml';
  expect(await isTrusted(menu, readFileSync(old('trusted-menu.yaml')))).toBe(true);
  expect(await isTrusted(menu, Buffer.from('changed'))).toBe(false);
});

test.each([
  ['bash', '--norc'],
  ['zsh', '-f'],
  ['fish', '--no-config'],
])("%s's saved --init script still has its widget, and changes folder", async (shell, option) => {
  const cwd = scratch({'logs/': '', 'menu.yaml': 'shortcuts: [{name: logs, cd: logs}]'});
  const term = new Term([shell, option], {cwd});
  term.send(`source ${old(`init/${shell}`)}; optui --menu menu.yaml @logs; echo read''y`, KEY.enter);
  await term.sees(/^ready\n.*[#$%>] *$/m);
  term.send('touch -cm', '\x1bo');
  await term.sees('F1 Help');
  term.send(ctrl('r'));
  await term.sees(/[#$%>] touch -c -m/);
  term.send(' x; touch here', KEY.enter);
  await expect.poll(() => existsSync(join(cwd, 'logs/here'))).toBe(true);
});
