import {join} from 'node:path';
import {execaSync} from 'execa';
import {expect, test} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const {enter, tab, down, right, left} = KEY;
const clear = ctrl('u');

const SPEC = `
name: cat
options:
  - {flags: [--into], value: {type: directory}}
  - {flags: [--config], value: {type: file, extensions: [.conf]}}
operands:
  - {name: FILE, type: file, repeat: true}
`;

const TREE = {
  'above.txt': '',
  'here/a b.txt': 'x'.repeat(2048),
  'here/c': '',
  'here/-n': '',
  'here/app.conf': '',
  'here/.secret': '',
  'here/.git/': '',
  'here/.gitignore': 'built.out\n',
  'here/built.out': '',
  'here/logs/1.log': '',
  'here/logs/old/2.log': '',
};

async function open(files = TREE, spec = SPEC, words = []) {
  const root = scratch({...files, 'spec.yaml': spec});
  const term = Term.optui(['--json', '--spec', join(root, 'spec.yaml'), 'cat', ...words], {
    cwd: join(root, 'here'),
    env: {HOME: root},
  });
  await term.sees('F1 Help');
  return Object.assign(term, {root});
}

async function printed(term) {
  term.send(ctrl('r'));
  expect(await term.status()).toBe(0);
  return JSON.parse(/\{"argv".*/.exec(term.output)[0]);
}

test.each([
  ['two names, as two arguments', ['a b', tab, clear, 'c', tab, enter], "'a b.txt' c"],
  ['a name that starts with a dash', ['-n', enter], './-n'],
  ['nothing, when nothing matches', ['zzz', enter], ''],
  [
    'marks in their order, across folders',
    ['2.log', tab, clear, '../above', tab, clear, 'c', tab, enter],
    'logs/old/2.log ../above.txt c',
  ],
  ['without what was unmarked', ['1.log', tab, clear, '2.log', tab, tab, enter], 'logs/1.log'],
  ['all that a glob matches', ['*.log', ctrl('a'), enter], 'logs/1.log logs/old/2.log'],
  ['in a folder entered with Right', ['logs', right, enter], 'logs/1.log'],
  ['in the folder above, reached with Left', [left, 'above', enter], '../above.txt'],
  ['no hidden file at first', ['secret', enter], ''],
  ['a hidden file once they are shown', ['secret', ctrl('t'), enter], '.secret'],
  ['no ignored file at first', ['built', enter], ''],
  ['an ignored file once they are shown', ['built', ctrl('g'), enter], 'built.out'],
  ['more, on a second visit', ['1.log', enter, ctrl('f'), '2.log', enter], 'logs/1.log logs/old/2.log'],
])('picks %s', async (_, keys, words) => {
  const term = await open();
  term.send(ctrl('f'), ...keys);
  expect((await printed(term)).line).toBe(`cat ${words}`.trim());
});

test.each(['~', 'root'])('picks outside the folder, from %s', async (start) => {
  const term = await open();
  term.send(ctrl('f'), `${start === '~' ? start : term.root}/above`, enter);
  expect((await printed(term)).argv).toEqual(['cat', join(term.root, 'above.txt')]);
});

test("respects a value's type and extensions", async () => {
  const term = await open();
  term.send('--into', enter, ctrl('f'), down, enter, '--config', enter, ctrl('f'), 'a', enter);
  expect((await printed(term)).line).toBe('cat --into logs --config app.conf');
});

test('shows size and age', async () => {
  const term = await open();
  term.send(ctrl('f'));
  await term.sees(/a b\.txt +2\.0K +(now|\d+s)/);
});

test('a name with a newline and an escape code is one escaped row and one argument, and pastes back', async () => {
  const name = 'two\nlines\x1b[31m';
  const term = await open({[`here/${name}`]: 'content'});
  term.send(ctrl('f'));
  await term.sees('[ ] two\\nlines\\e[31m');
  const previewed = /^\$ (.*)$/m.exec(term.screen)[1];
  term.send(enter);
  expect((await printed(term)).argv).toEqual(['cat', name]);
  expect(execaSync('bash', ['-c', previewed], {cwd: join(term.root, 'here')}).stdout).toBe('content');
});

const ARCHIVER = `
name: cat
options:
  - {flags: [-C], value: {type: directory, changesFolder: true}}
  - {flags: [-f], value: {type: file, output: true}}
operands:
  - {name: FILE, type: path, repeat: true, misreads: '^[^/]*:'}
`;

test.each([
  ['a misread name gets ./', [], [ctrl('f'), 'host', enter], './host:x'],
  ['and so does a completed one', [], [enter, 'ho', tab, enter], './host:x'],
  ['and a match of a pattern', [], [enter, 'ho*', enter, enter], './host:x'],
  ['a typed name stays', [], [enter, 'host:y', enter], 'host:y'],
  ['the picker starts in the folder of -C', ['-C', 'logs'], [ctrl('f'), '1.log', enter], '-C logs 1.log'],
  ['and of several', ['-C', 'logs', '-C', 'old'], [ctrl('f'), '2.log', enter], '-C logs -C old 2.log'],
  ['and so does completion', ['-C', 'logs'], [enter, '1', tab, enter], '-C logs 1.log'],
  ['but not for an option', ['-C', 'logs'], ['-f', enter, ctrl('f'), '1.log', enter], '-C logs -f logs/1.log'],
])('a picked file is that file: %s', async (_, words, keys, line) => {
  const term = await open({...TREE, 'here/host:x': ''}, ARCHIVER, words);
  term.send(...keys);
  expect((await printed(term)).line).toBe(`cat ${line}`);
});

test('Ctrl-R accepts the focused file and runs', async () => {
  const term = await open();
  term.send(ctrl('f'), '1.log');
  expect((await printed(term)).line).toBe('cat logs/1.log');
});
