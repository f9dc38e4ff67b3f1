import {existsSync, mkdirSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {execaSync} from 'execa';
import {describe, expect, test} from 'vitest';
import {optui} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

const rowsFor = (text, words = [], options = {}) =>
  JSON.parse(optui(['--json', '--search', text, ...words], options).stdout);

function inHome(path, text) {
  const file = join(process.env.HOME, path);
  mkdirSync(dirname(file), {recursive: true});
  writeFileSync(file, text);
}

/** A folder for PATH, with the program `stock` and its page. */
function withStock(examples) {
  const page = `.TH stock 1\n.SH NAME\nstock \\- count goods\n.SH OPTIONS\n.TP\n.B \\-\\-shelf\nBy shelf.\n.SH EXAMPLES\n${examples}`;
  return join(scratch({'bin/stock': '#!/bin/sh\n', 'share/man/man1/stock.1': page}), 'bin');
}

describe('--search', () => {
  test("gives the launcher's rows, with blanks in braces", () => {
    const rows = rowsFor('unpack a zip');
    expect(rows[0]).toMatchObject({kind: 'recipe', line: 'unzip {archive}'});
    expect(rows.length).toBeLessThanOrEqual(20);
    expect(rowsFor('tar')[0]).toMatchObject({kind: 'tool', name: 'tar', line: 'tar'});
  });

  test("gives a form's rows", () => {
    expect(rowsFor('skip files that exist', ['rsync'])[0]).toMatchObject({line: 'rsync --ignore-existing'});
    expect(rowsFor('--amend', ['git', 'commit'])[0]).toMatchObject({kind: 'option', line: 'git commit --amend'});
  });

  test('gives an empty list and status 1 where nothing matches', () => {
    expect(optui(['--json', '--search', 'zzqqxx'])).toMatchObject({stdout: '[]', exitCode: 1});
  });

  test('lists a recipe for a missing tool after the others', () => {
    const bin = scratch();
    execaSync('ln', ['-s', process.execPath, '/usr/bin/env', '/usr/bin/tar', bin]);
    const rows = rowsFor('unpack a zip archive', [], {env: {PATH: bin}});
    const missing = rows.findIndex(({unavailable}) => unavailable);
    expect(rows[0].line).toMatch(/^tar /);
    expect(rows.slice(missing).every(({unavailable}) => unavailable)).toBe(true);
    expect(rows.slice(missing)).toContainEqual(expect.objectContaining({unavailable: 'unzip is not installed'}));
  });

  test("finds a man page's examples, and says where they are from", () => {
    const bin = withStock('Count the goods in the cellar:\n.PP\n.nf\nstock \\-\\-shelf cellar\n.fi\n');
    expect(rowsFor('goods in the cellar', ['stock'], {bin})[0]).toMatchObject({
      line: 'stock --shelf cellar',
      source: expect.stringContaining('man'),
    });
  });

  test.each([
    ["a client's cache", '.cache/tealdeer/tldr-pages/pages.en', ''],
    ['the folder in the settings', 'notes', 'tldr: ~/notes'],
  ])('finds tldr pages in %s', (_, folder, settings) => {
    inHome('.config/optui/config.yaml', settings);
    inHome(`${folder}/common/stock.md`, '# stock\n\n- Tally the wine barrels:\n\n`stock --shelf {{path/to/file}}`\n');
    const bin = withStock('');
    for (const words of [[], ['stock']])
      expect(rowsFor('tally barrels', words, {bin})[0]).toMatchObject({line: 'stock --shelf {file}', source: 'tldr'});
  });
});

describe('on a terminal', () => {
  function withZip() {
    const cwd = scratch({'note.txt': 'hello'});
    execaSync('zip', ['-qm', 'photos.zip', 'note.txt'], {cwd});
    return cwd;
  }

  test('a sentence opens the form, and Ctrl-R asks for the blank', async () => {
    const cwd = withZip();
    const term = Term.optui([], {cwd});
    term.send('unpack a zip', KEY.enter);
    await term.sees('Fill in {archive}');
    term.send(ctrl('r'));
    await term.sees('unzip  {archive}');
    term.send('photos.zip', ctrl('r'));
    expect(await term.status()).toBe(0);
    expect(existsSync(join(cwd, 'note.txt'))).toBe(true);
  });

  test('a value in the sentence is offered for its blank', async () => {
    const term = Term.optui(['--print']);
    term.send('what is using port 8080', KEY.enter);
    await term.sees('Fill in {port}');
    term.send(ctrl('r'));
    await term.sees(/default.*8080/);
    term.send(KEY.enter);
    expect(await term.status()).toBe(0);
    expect(term.screen).toMatch(/^lsof .*:8080$/m);
  });

  test('a form opens on its operands, its recipes and its common options, and no row moves', async () => {
    const term = Term.optui(['--print', 'curl']);
    await term.sees('F1 Help');
    const labels = () => term.lines.slice(2, 17).map((line) => line.slice(6, 20));
    const before = labels();
    expect(term.screen).toMatch(/❯ \[ \] URL.*\n {2}try [\s\S]*-o, --output/);
    term.send('--verbose', KEY.enter, KEY.home);
    await term.sees(/❯ \[ \] URL[\s\S]*\$ curl --verbose/);
    expect(labels()).toEqual(before);
  });

  test('an option that the user has run joins the opening screen', async () => {
    const first = Term.optui(['--print', 'curl', '--tr-encoding']);
    await first.sees('F1 Help');
    first.send(ctrl('r'));
    await first.status();
    await Term.optui(['--print', 'curl']).sees('--tr-encoding');
  });
});
