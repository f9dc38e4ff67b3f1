import {describe, expect, test} from 'vitest';
import {parseMenu} from '../../src/catalogue/read.ts';
import {readText} from '../../src/system/read-text.ts';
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
