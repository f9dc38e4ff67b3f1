import {copyFileSync} from 'node:fs';
import {afterEach, expect, test, vi} from 'vitest';
import {scratch} from '../helpers/scratch.ts';
import {flagsIn, infer, namesIn, optionIn} from './pages.ts';

afterEach(() => vi.unstubAllEnvs());

test('cp, from a help2man page and its help', async () => {
  const {spec, sources} = await infer('cp');
  expect(sources).toEqual(expect.arrayContaining(['man', 'help']));
  expect(optionIn(spec, '-t')).toMatchObject({flags: ['-t', '--target-directory'], value: {type: 'directory'}});
  expect(spec.operands[0]).toMatchObject({type: 'path', repeat: true});
});

test('git, with subcommands from their own pages and from a list', async () => {
  expect(namesIn((await infer('git')).spec)).toEqual(expect.arrayContaining(['commit', 'cherry-pick', 'remote']));
  expect(optionIn((await infer('git commit')).spec, '-F').value.type).toBe('file');
  expect(flagsIn((await infer('git remote add')).spec)).toContain('-t');
  expect(flagsIn((await infer('git commit', {from: 'help'})).spec)).toContain('--amend');
});

test('bsdtar, from an mdoc page', async () => {
  const {spec} = await infer('bsdtar', {from: 'man'});
  expect(optionIn(spec, '-C').value.type).toBe('directory');
  expect(spec).toMatchObject({syntax: {oldStyle: true}, fileList: ['--null', '--files-from', '-']});
});

test.each([
  ['xargs', {optionsFirst: true}],
  ['env', {optionsFirst: true}],
  ['timeout', {optionsFirst: true}],
  ['bash', {optionsFirst: true, abbreviations: false}],
  ['find', {operandsFirst: true, bundling: false}],
  ['git', {globalOptions: false, abbreviations: false}],
])('%s reads its words as %j', async (tool, syntax) => {
  expect((await infer(tool)).spec.syntax).toMatchObject(syntax);
});

test('POSIXLY_CORRECT stops getopt at the first operand', async () => {
  expect((await infer('cat')).spec.syntax).toEqual({bundling: true});
  vi.stubEnv('POSIXLY_CORRECT', '1');
  expect((await infer('cat')).spec.syntax).toEqual({bundling: true, optionsFirst: true});
});

test("one's own script does not get the options of the system's namesake", async () => {
  const folder = scratch({install: '#!/bin/sh\nwhile getopts "qp:" letter; do :; done\n'});
  expect(await infer(`${folder}/install`)).toMatchObject({
    sources: ['script'],
    spec: {options: [{flags: ['-q']}, {flags: ['-p']}]},
  });
});

test('a program that keeps its options in a library gets the page beside it, though the system has a namesake', async () => {
  const flags = [...'abcdefgh'].map((letter) => `--colour-${letter}`);
  const version = '.pyenv/versions/9';
  const home = scratch({
    [`${version}/bin/`]: '',
    [`${version}/share/man/man1/sort.1`]: `.TH SORT 1\n.SH OPTIONS\n${flags.map((flag) => `.TP\n${flag}\nPaint.\n`).join('')}`,
  });
  copyFileSync('/usr/bin/true', `${home}/${version}/bin/sort`);
  vi.stubEnv('HOME', home);
  expect(flagsIn((await infer(`${home}/${version}/bin/sort`, {from: 'man'})).spec)).toEqual(flags);
});

test('the applets of BusyBox are its subcommands, each read from its own help', async () => {
  expect(namesIn((await infer('busybox')).spec)).toEqual(expect.arrayContaining(['acpid', 'ls', 'tar']));
  const [tar, find, dd, head] = await Promise.all(
    ['tar', 'find', 'dd', 'head'].map(async (applet) => (await infer(`busybox ${applet}`)).spec),
  );
  expect([optionIn(tar, '-c').description, tar.syntax.oldStyle]).toEqual(['Create', true]);
  expect(flagsIn(tar)).not.toContain('--transform');
  expect([find.syntax.operandsFirst, optionIn(find, '-L').leading]).toEqual([true, true]);
  expect(optionIn(find, '-exec').value.until).toContain(';');
  expect(optionIn(dd, 'conv=').value.choices).toContain('notrunc');
  expect([flagsIn(head), head.syntax.bundling]).toEqual([['-n', '-c', '-q', '-v'], true]);
});
