import {readdirSync} from 'node:fs';
import {beforeEach, describe, expect, test, vi} from 'vitest';
import {parseMenu} from '../../src/catalogue/read.ts';
import {readText} from '../../src/system/read-text.ts';
import {scratch} from '../helpers/scratch.ts';
import {outputOf, prepareIn} from './prepare-helper.ts';

const fixture = (name) => parseMenu(readText(`${import.meta.dirname}/fixtures/${name}`), name);

describe('navi', async () => {
  const menu = await fixture('sample.cheat');

  test('names come from descriptions, and groups from tags', () => {
    const names = menu.shortcuts.map(({name}) => name).join(' ');
    expect(names).toBe('ping-a-host ping-a-host-2 go-to-the-café count-lines show-a-queue name-a-shelf');
    expect(menu.shortcuts[0]).toMatchObject({title: 'Ping a host', group: 'network, checks'});
  });

  test('what is not carried over is named', () => {
    expect(menu.warnings).toEqual([
      expect.stringContaining('sample.cheat:8: "@ elsewhere" names no variables'),
      'sample.cheat:36: --preview of <words> is not carried over.',
      expect.stringContaining('sample.cheat:33: "Run anything" is left out'),
    ]);
  });

  test('a simple command needs no shell, and cd takes effect', async () => {
    expect((await prepareIn(menu, 'ping-a-host', {host: 'a; b'})).argv).toEqual(['ping', '-c', '3', 'a; b']);
    expect(await prepareIn(menu, 'go-to-the-café')).toMatchObject({kind: 'cd', folder: '/srv/site'});
  });

  test.each([
    ['count-lines', {words: ['a b', 'c']}, '2\n'],
    ['show-a-queue', {queue: 'print'}, 'queue print is ON\n'],
    ['show-a-queue', {queue: 'mail', state: 'off'}, 'queue mail is off\n'],
    ['name-a-shelf', {row: "$(b)'"}, "$(b)' $(b)'-1\n"],
  ])('@%s with %j', async (name, given, output) => {
    expect(outputOf((await prepareIn(menu, name, given)).argv)).toBe(output);
  });

  test('a column gives the choices', async () => {
    await expect(prepareIn(menu, 'show-a-queue', {queue: 'NAME'})).rejects.toThrow('expected mail or print');
  });
});

describe('pet', async () => {
  const menu = await fixture('sample.toml');

  test('defaults, tags and output are carried over', async () => {
    expect(menu.shortcuts).toMatchObject([{group: 'network, checks'}, {help: 'Sample output:\nHELLO ADA'}, {}]);
    expect((await prepareIn(menu, 'ping-a-host', {host: 'h'})).argv).toEqual(['ping', '-c', '3', 'h']);
    expect((await prepareIn(menu, 'sort-a-file')).line).toBe('sort -r  <in.txt >out.txt');
  });

  test('several defaults are suggestions', async () => {
    const ask = async ({choices}) => [choices[1]];
    expect(outputOf((await prepareIn(menu, 'greet-someone')).argv)).toBe('HELLO ADA\nAda\n');
    expect(outputOf((await prepareIn(menu, 'greet-someone', {}, {ask})).argv)).toBe('HELLO A = B\na = b\n');
  });

  test('what is not carried over is named', () => {
    expect(menu.warnings).toEqual([
      'sample.toml: the field "colour" of "Sort a file" is not carried over.',
      'sample.toml: "Nothing" is left out: it has no command.',
    ]);
  });

  test.each([
    ['[[snippets]]\ncommand = "a', /^p.toml:2:\d+: /],
    ['[General]\neditor = "vi"', "expected pet's [[snippets]]"],
  ])('%j is a fault', async (text, message) => {
    await expect(parseMenu(text, 'p.toml')).rejects.toThrow(message);
  });
});

const cheat = (text) => parseMenu(`% t\n# it\n${text}\n`, 'a.cheat');
const snippet = (command) =>
  parseMenu(`[[snippets]]\ndescription = "it"\ncommand = ${JSON.stringify(command)}`, 'a.toml');

/** The names that are asked for, and what the command prints when each is answered with its name in capitals. */
async function answered(menu) {
  const names = [];
  const ask = async ({name}) => [names[names.push(name) - 1].toUpperCase()];
  const folder = scratch({});
  const output = outputOf((await prepareIn(menu, 'it', {}, {ask})).argv, folder);
  expect(readdirSync(folder)).toEqual([]);
  return [names, output];
}

describe('a placeholder is never a redirection', () => {
  test.each([
    ['echo <a.zip> <src>', ['a.zip', 'src'], 'A.ZIP SRC\n'],
    [
      'echo <größe> <path/to/x> <file 1> <a|b> z',
      ['größe', 'path/to/x', 'file-1', 'a|b'],
      'GRÖSSE PATH/TO/X FILE-1 A|B z\n',
    ],
    ['echo "$(echo <a.b> c)"', ['a.b'], 'A.B c\n'],
    ['echo \\<a> b', ['a'], 'A b\n'],
    ['echo \'<a href>\' "<b.c>" \\<d\\> $((1<2+5>0 ? 1 : 0))', [], '<a href> <b.c> <d> 1\n'],
    ['cat </dev/null 2>&1; cat <(echo a) </dev/null >/dev/null; cat <(echo b)', [], 'b\n'],
  ])('navi: %s', async (line, ...result) => expect(await answered(await cheat(line))).toEqual(result));

  test.each([
    ['echo <start|stop> nginx', ['start|stop'], 'START|STOP nginx\n'],
    ["echo a <dst (dir)> <it's $x; y>", ['dst-(dir)', "it's-$x;-y"], "a DST-(DIR) IT'S-$X;-Y\n"],
    ['cat </dev/null >/dev/null', [], ''],
  ])('pet: %s', async (line, ...result) => expect(await answered(await snippet(line))).toEqual(result));
});

test.each([
  ["echo 'a  b'--- --column 2", 'b'],
  ["echo 'a b' --- --column 2 --delimiter '[[:space:]]+'", 'b'],
  ["echo a,b --- --column 2 --delimiter '(,)'", 'b'],
  ["echo aXb --- --column 2 --delimiter '(?i)(?P<gap>x)'", 'b'],
  ["echo a:b --- --column 2 --delimiter '\\:|\\pZ'", 'b'],
  ['echo a---b', 'a---b'],
  ['echo b; false', 'b'],
])('the navi variable `%s` is %s', async (source, value) => {
  expect((await prepareIn(await cheat(`echo <ü>\n$ ü: ${source}`), 'it')).argv).toEqual(['echo', value]);
});

test('navi: a subcommand may have the name of a program that runs its words', async () => {
  const menu = await cheat('fly --target <t> watch --build <b>');
  expect((await prepareIn(menu, 'it', {t: 'ci', b: '7'})).line).toBe('fly --target ci watch --build 7');
  expect((await cheat('docker exec web sh -c <b>')).warnings).toEqual([expect.stringContaining('is left out')]);
});

test('navi: a code fence may hold whole cheats', async () => {
  const menu = await parseMenu('# Notes\n```sh\n% t\n# one\necho 1\n# two\necho 2\n```\n', 'a.cheat.md');
  expect(menu.shortcuts.map(({name}) => name)).toEqual(['one', 'two']);
});

describe("pet's defaults", () => {
  const HOME = '/home/ada';
  beforeEach(() => vi.stubEnv('HOME', HOME).unstubAllEnvs);

  test.each([
    ['echo <x=~/src>', `${HOME}/src`],
    ['echo <x=$HOME> "<x>" \'<x>\'', `${HOME} ${HOME} $HOME`],
    ['echo <x=*.txt>', 'a.txt b.txt'],
    ['echo <x=$(echo 1 | tr 1 2)>', '2'],
    ['printf %s, <x=-l -a>', '-l,-a,'],
    ["echo <x=it's>", "it's"],
  ])('%s is expanded', async (line, output) => {
    const {argv, answers} = await prepareIn(await snippet(line), 'it');
    expect(outputOf(argv, scratch({'a.txt': '', 'b.txt': ''})).trim()).toBe(output);
    expect(answers).toEqual({});
  });

  test.each(['~/src', '$HOME/src'])('cd <dir=%s> changes folder', async (folder) => {
    expect(await prepareIn(await snippet(`cd <dir=${folder}>`), 'it')).toMatchObject({folder: `${HOME}/src`});
  });

  test('a password stays masked', async () => {
    expect((await prepareIn(await snippet('login <password=a b!> <token=$T>'), 'it')).shownLine).toMatch(
      /^(?!.*a b).*\$T/,
    );
  });

  test('a given or typed answer stays data, beside an expanded default too', async () => {
    const menu = await snippet('echo <x=$HOME> <y=$HOME>');
    const ask = async ({name}) => (name === 'x' ? ['$HOME'] : []);
    expect(outputOf((await prepareIn(menu, 'it', {x: '$HOME'})).argv)).toBe(`$HOME ${HOME}\n`);
    expect(outputOf((await prepareIn(menu, 'it', {}, {ask})).argv)).toBe(`$HOME ${HOME}\n`);
  });
});

test.each(['a.cheat', 'a.toml'])('an empty %s is named', async (file) => {
  expect((await parseMenu('\n', file)).warnings).toEqual([`No snippets in ${file}.`]);
});

test('a pet file is read past a code fence and no-break spaces', async () => {
  const {shortcuts} = await parseMenu('```toml\n[[snippets]]\ncommand =\xa0"ls"\n```\n', 'a.toml');
  expect(shortcuts).toMatchObject([{name: 'ls'}]);
});

test('navi: a command may start with a shell variable', async () => {
  const {argv} = await prepareIn(await cheat(`$\{NONE:-echo} a:b`), 'it');
  expect(outputOf(argv)).toBe('a:b\n');
});
