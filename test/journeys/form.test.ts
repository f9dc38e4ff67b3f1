import {readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {execaSync} from 'execa';
import {expect, test} from 'vitest';
import {SHOW_ARGS} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, paste, Term} from '../helpers/term.ts';

const {enter, tab, down} = KEY;
const NAMES = ['a b.txt', "it's.txt", '-n.txt', '日本語.txt'];

const SPEC = `
name: show
options:
  - {flags: [--sep], value: {name: TEXT}}
  - {flags: [--cache], value: {choices: [true, false]}}
  - {flags: [-t], repeat: true, value: {choices: [a, b]}}
  - {flags: [-c], value: {choices: [a, b], separator: ","}}
  - {flags: [-g], value: {choices: [a, b], greedy: true}}
  - {flags: [--size], value: {count: 2, type: integer}}
  - {flags: [--branch], value: {choicesFrom: "printf 'main\\\\tThe trunk\\\\ndev\\\\n'"}}
  - {flags: [--broken], value: {choicesFrom: "echo no such thing >&2; exit 3"}}
  - {flags: [--quick], conflicts: [--mode]}
  - {flags: [--mode], value: {choices: [safe]}}
  - {flags: [--wipe], danger: Removes everything}
  - {flags: [-C], value: {name: DIR}}
operands:
  - {name: FILE, type: file, repeat: true}
commands:
  - {name: log, options: [{flags: [--oneline]}]}
`;

async function open(args, files = {}) {
  const bin = scratch({show: SHOW_ARGS, 'show.optui.yaml': SPEC});
  const cwd = scratch(files);
  const term = Term.optui(args, {bin, cwd});
  await term.sees('F1 Help');
  return Object.assign(term, {cwd});
}

async function argvOf(term) {
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  return JSON.parse(/^\[.*\]/m.exec(term.output)[0]);
}

test('tar packs exactly the picked files, and the previewed line does the same in a shell', async () => {
  const term = await open(['tar'], Object.fromEntries([...NAMES, 'other.txt'].map((name) => [name, name])));
  term.send('create', enter, 'gzip', enter, '--file', enter, 'my out.tgz', enter, ctrl('f'));
  term.send(...NAMES.flatMap((name) => [name, tab, ctrl('u')]), enter);
  await term.sees(/\(4\)/);
  const previewed = /^\$ ((?:.*\\\n)*.*)$/m.exec(term.screen)[1];
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);

  const members = () =>
    execaSync('tar', ['-tzf', 'my out.tgz', '--quoting-style=literal'], {cwd: term.cwd, lines: true}).stdout;
  const expected = ['a b.txt', "it's.txt", './-n.txt', '日本語.txt'];
  expect(members()).toEqual(expected);
  rmSync(join(term.cwd, 'my out.tgz'));
  execaSync('bash', ['-c', previewed], {cwd: term.cwd});
  expect(members()).toEqual(expected);
});

test('a recipe fills the form and points at what is left to do', async () => {
  const term = await open(['tar'], {a: ''});
  term.send(ctrl('o'), '.tar.gz', enter);
  await term.sees(/❯ .*--file/);
  term.send(enter, 'x.tgz', enter);
  await term.sees(/\$ tar --create .*--gzip .*--file x.tgz/);
});

test('ls runs with its tail', async () => {
  const term = await open(['ls', '--', '-la'], {'.hidden': ''});
  term.send(ctrl('r'));
  await term.sees(/\$ ls -la\ntotal[\s\S]+ \.hidden/);
  expect(await term.status()).toBe(0);
});

test('the example script gets its form from the spec beside it', async () => {
  const term = await open([join(import.meta.dirname, '../../examples/backup'), '--to', 'out', 'a'], {
    a: 'kept',
    'out/': '',
  });
  await term.sees('backup.optui.yaml');
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  expect(readFileSync(join(term.cwd, 'out/a'), 'utf8')).toBe('kept');
});

test.each([
  ['an empty value', ['--sep', enter, enter], ['--sep', '']],
  ['an empty value, then unset', ['--sep', enter, enter, KEY.delete], []],
  ['false as a value', ['--cache', enter, 'false', enter], ['--cache', 'false']],
  ['a value that starts with a dash', ['--sep', enter, '-v', enter], ['--sep=-v']],
  ['a value typed behind its flag in the search', ['--sep=a b', enter, enter], ['--sep', 'a b']],
  ['a choice typed behind its flag', ['--cache false', enter, enter], ['--cache', 'false']],
  ['a repeated option', ['-t', enter, tab, down, tab, enter], ['-t', 'a', '-t', 'b']],
  ['a comma-separated list', ['-c', enter, tab, down, tab, enter], ['-c', 'a,b']],
  ['a greedy list', ['-g', enter, tab, down, tab, enter], ['-g', 'a', 'b']],
  ['two values', ['--size', enter, '3', enter, ' 4', enter], ['--size', '3', '4']],
  ['choices from a command', ['--branch', enter, 'trunk', enter], ['--branch', 'main']],
  [
    'an option before the subcommand',
    ['-C', enter, 'd', enter, 'log', enter, '--oneline', enter],
    ['-C', 'd', 'log', '--oneline'],
  ],
  ['an outer option set inside the subcommand', ['log', enter, '-C', enter, 'd', enter], ['-C', 'd', 'log']],
  ['free words', ['free', enter, `-x 'a b' $HOME`, enter], ['-x', 'a b', '$HOME']],
  ['a glob as its matches', ['FILE', enter, '*.log', enter, enter], ['a.log', 'b.log']],
  ['a glob as a pattern', ['FILE', enter, '*.log', enter, down, enter], ['*.log']],
])('%s', async (_, keys, argv) => {
  const term = await open(['show'], {'a.log': '', 'b.log': ''});
  term.send(...keys);
  expect(await argvOf(term)).toEqual(argv);
});

test('a choice unsets the switch that it conflicts with, and says so', async () => {
  const term = await open(['show', '--quick']);
  term.send('--mode', enter, enter);
  await term.sees('Unset --quick, which conflicts with --mode.');
  expect(await argvOf(term)).toEqual(['--mode', 'safe']);
});

test('a failing choice command is named, and a value can still be typed', async () => {
  const term = await open(['show']);
  term.send('--broken', enter);
  await term.sees('no such thing');
  term.send('x', enter);
  expect(await argvOf(term)).toEqual(['--broken', 'x']);
});

test('a dangerous run is confirmed first', async () => {
  const term = await open(['show', '--wipe']);
  term.send(ctrl('r'));
  await term.sees('--wipe: Removes everything');
  term.send(enter);
  await term.sees('^R Run');
  term.send(ctrl('r'), 'y');
  await term.sees('["--wipe"]');
});

test('one run for each file can be chosen in the form', async () => {
  const term = await open(['cat', 'a', 'b'], {a: 'first\n', b: 'second\n'});
  term.send('pass files', enter, 'each', enter);
  await term.sees('First of 2 runs');
  term.send(ctrl('r'));
  await term.sees('$ cat a\nfirst\n$ cat b\nsecond');
});

test('grep searches for the pattern -v', async () => {
  const term = await open(['grep'], {a: 'with -v\nwithout\n'});
  term.send('PATTERN', enter, '-v', enter, 'FILE', enter, 'a', enter, ctrl('r'));
  await term.sees(/\$ grep -- -v a\nwith -v\n\s*$/);
});

test("find's pattern stays a pattern, and its tests go before its action", async () => {
  const term = await open(['find', '.', '-delete'], {'a.log': ''});
  term.send('-name', enter, '*.log', enter);
  await term.sees("$ find . -name '*.log' -delete");
});

test('takes a paste of very many free words, and opens them again', async () => {
  const term = await open(['--print', 'show']);
  const words = Array.from({length: 30_000}, (_, index) => `w${index}`).join(' ');
  term.send('free', enter, paste(words), enter, enter, ' last', enter);
  await term.sees(/\(30001\) w0 w1/);
});

test('a tool with no spec takes free words and files', async () => {
  const bin = scratch({odd: SHOW_ARGS});
  const term = Term.optui(['odd', 'first'], {bin, cwd: scratch({'a b': ''})});
  await term.sees('--help to learn');
  term.send('n');
  await term.sees('No options found');
  term.send(ctrl('f'), enter, 'free', enter, '-x', enter);
  expect(await argvOf(term)).toEqual(['first', '-x', 'a b']);
});

test('F1 lists the keys, and Ctrl-P prints', async () => {
  const term = await open(['show', '--sep', 'a b']);
  term.send(KEY.f1);
  await term.sees(/\^Y +Copy the command/);
  term.send('q', ctrl('p'));
  expect(await term.status()).toBe(0);
  expect(term.screen.trim()).toBe("show --sep 'a b'");
});

test('the line is edited as text, with its secret masked and kept, and the form goes on from it', async () => {
  const term = await open(['show', '--sep', 'https://ann:hunter2@example.com/', '--quick'], {'a b.txt': ''});
  term.send(ctrl('e'));
  await term.sees(/Line: show --sep \S*ann:\*{4}@example.com\S* --quick/);
  term.send(ctrl('w'), "-C 'x", enter);
  await term.sees(/! Line: .*quote/);
  term.send(" y'", ctrl('f'), 'a b', enter, enter, '--cache', enter, enter);
  await term.sees('--cache true');
  expect(term.output).not.toContain('hunter2');
  const words = ['--sep', 'https://ann:hunter2@example.com/', '-C', 'x y', '--cache', 'true', 'a b.txt'];
  expect(await argvOf(term)).toEqual(words);
});
