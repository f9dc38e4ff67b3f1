import {mkdirSync, symlinkSync, writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {SHOW_ARGS} from '../helpers/program.ts';
import {scratch} from '../helpers/scratch.ts';
import {ctrl, KEY, Term} from '../helpers/term.ts';

function configure(name, text) {
  const file = `${process.env.HOME}/.config/optui/${name}`;
  mkdirSync(file.replace(/\/[^/]+$/, ''), {recursive: true});
  writeFileSync(file, text);
}

test('a tool comes first for its name, even typed ahead, and Esc comes back', async () => {
  const term = Term.optui([]);
  term.send('tar', KEY.enter);
  await term.sees('--create');
  term.send(KEY.escape);
  await term.sees(/> tar.*\n❯ tar /);
  term.send(KEY.escape);
  await term.sees('@disk');
  term.send(KEY.escape);
  expect(await term.status()).toBe(130);
});

test('programs on PATH are offered with the line from their man page, and nothing else there', async () => {
  const bin = scratch({'zq-tool': '#!/bin/sh\n', 'zq-text': 'plain', 'zq-folder/': ''});
  symlinkSync('zq-folder', `${bin}/zq-link`);
  symlinkSync('nowhere', `${bin}/zq-lost`);
  const MANPATH = scratch({'man1/zq-tool.1': '.TH ZQ-TOOL 1\n.SH NAME\nzq-tool \\- polish the widgets\n'});
  const term = Term.optui([], {bin, env: {MANPATH}});
  term.send('zq-');
  await term.sees(/❯ zq-tool +polish the widgets/);
  expect(term.screen).not.toMatch(/zq-(text|folder|link|lost)/);
});

test('a broken menu or spec is reported and spares the rest', async () => {
  configure('menus/bad.yaml', 'shortcuts: [\n');
  configure('menus/good.yaml', 'shortcuts: [{name: hello, run: echo greetings}]\n');
  configure('specs/cat.yaml', 'name: cat\noptoins: []\n');
  const term = Term.optui([]);
  await term.sees(/@hello.*\? .*bad.yaml:\d+:\d+/s);
  term.send('cat', KEY.enter);
  await term.sees(/cat.yaml:2:1/);
  term.send(KEY.escape);
  await term.sees('F1 Help');
  term.send(ctrl('u'), 'hello', KEY.enter);
  expect(await term.status()).toBe(0);
  expect(term.screen).toMatch(/^greetings$/m);
});

test("the user's and the system's menus are in the menu that it opens", async () => {
  configure('menu.yaml', 'title: Mine\nshortcuts: [{name: a, key: d, title: My own, run: echo mine}]\n');
  const OPTUI_SYSTEM_DIR = scratch({'menu.yaml': 'title: Team\nshortcuts: [{name: b, title: Theirs, run: ls}]\n'});
  const term = Term.optui([], {env: {OPTUI_SYSTEM_DIR}});
  term.send('@', KEY.enter);
  await term.sees(/Mine\n❯ d +My own.*Team\n +Theirs.*\n +Free disk space/s);
  term.send(KEY.escape);
  await term.sees('> @');
});

test('a recent shortcut runs again with its answers, but asks where its command has changed', async () => {
  const bin = scratch({show: SHOW_ARGS});
  const write = (word) => configure('menu.yaml', `shortcuts: [{name: say, run: 'show ${word} {x}'}]\n`);
  const again = async () => {
    const term = Term.optui([], {bin});
    await term.sees(/Recent\n❯ @say: show old hi/);
    term.send(KEY.enter);
    return term;
  };
  write('old');
  expect(await Term.optui(['@say', 'x=hi'], {bin}).status()).toBe(0);
  const same = await again();
  expect(await same.status()).toBe(0);
  expect(same.screen).toContain('["old","hi"]');

  write('new');
  const changed = await again();
  await changed.sees(/Last time: show old hi.*\$ show new hi/s);
  changed.send('y');
  await changed.sees('["new","hi"]');
});
