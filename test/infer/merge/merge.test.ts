import {execFileSync} from 'node:child_process';
import {afterEach, expect, test, vi} from 'vitest';
import {readOptions} from '../../../src/infer/entry/options.ts';
import {mergeOptions} from '../../../src/infer/merge/options.ts';
import {fillFromFig} from '../../../src/infer/sources/fig.ts';
import {scratch} from '../../helpers/scratch.ts';
import {brief} from '../entry/brief.ts';
import {flagsIn, infer, installPages, manPage} from '../pages.ts';

afterEach(() => vi.unstubAllEnvs());

const listed = (heads) => readOptions(heads.split('; ').map((head) => ({head, text: 'Text.'})));

test.each([
  ['-o, --out', '--out=FILE', '-o,--out=FILE'],
  ['--out=FILE', '-o, --out', '-o,--out=FILE'],
  ['-a', '-a, --all; -b', '-a,--all; -b'],
  ['--tag=X', '--tag[=X]', '--tag[=X]'],
  ['-h, --human', '-h, --help', '-h,--human; --help'],
  ['--color', '--[no-]color', '--color not --no-color'],
])('%j and %j give %j', (first, second, merged) => {
  expect(brief(mergeOptions(listed(first), listed(second)))).toBe(merged);
});

test('Fig fills gaps and overrules nothing', () => {
  const local = {name: 't', options: listed('--mode=M; --quiet; --in=X'), commands: [{name: 'run'}]};
  const options = [
    {flags: ['--mode'], value: {choices: ['a', 'b']}},
    {flags: ['--quiet'], value: {}},
    {flags: ['--in'], value: {type: 'file'}},
    {flags: ['--mac-only']},
  ];
  const filled = fillFromFig(local, {
    name: 't',
    options,
    commands: [{name: 'run', description: 'Runs'}, {name: 'new'}],
  });
  expect(brief(filled.options)).toBe('--mode={a|b}; --quiet; --in=X');
  expect(filled.options).toMatchObject([{value: {open: true}}, {}, {value: {type: 'file'}}]);
  expect(filled.commands).toEqual([{name: 'run', description: 'Runs'}]);
});

test("a program's own getopt tables correct its page", async () => {
  const names = ['alpha', 'bravo', 'charlie', 'delta', 'echo', 'foxtrot', 'golf', 'hotel'];
  const table = [...names, 'version'].map((name) => `{"${name}", ${Number(name === 'bravo')}, 0, '${name[0]}'},`);
  const source = `#include <getopt.h>
    static const struct option table[] = {${table.join('')} {0}};
    int main(int count, char **words) { return getopt_long(count, words, "+ab:cdefghv", table, 0); }`;
  const tool = `${scratch()}/foo`;
  execFileSync('cc', ['-x', 'c', '-o', tool, '-'], {input: source});
  const heads = [...names, 'uncompiled'].map((name) => [`-${name[0]}, --${name}`, 'Text.']);
  installPages({'foo.1': manPage('foo', 'foo [OPTIONS] FILE', Object.fromEntries(heads))});

  const {spec} = await infer(tool);
  expect(brief(spec.options.slice(0, 2))).toBe('-a,--alpha; -b,--bravo=');
  expect(flagsIn(spec)).not.toContain('--uncompiled');
  expect(spec.syntax).toEqual({bundling: true, optionsFirst: true});
});

test('a program known only from Fig keeps the options that it has, and the doubtful ones are set apart', async () => {
  const source = `#include <unistd.h>
    int main(int count, char **words) { return getopt(count, words, "AFGgnpPru:"); }`;
  const tool = `${scratch()}/id`;
  execFileSync('cc', ['-x', 'c', '-o', tool, '-'], {input: source});
  installPages();
  const {spec, sources} = await infer(tool);
  expect(sources).toEqual(['fig']);
  expect(flagsIn(spec)).toContain('-G');
  expect(flagsIn(spec).filter((flag) => ['-M', '-u'].includes(flag))).toEqual([]);

  const unread = (await infer(`${scratch({id: '#!/bin/sh\n'})}/id`, {from: 'fig'})).spec;
  expect(new Set(unread.options.map(({group}) => group))).toEqual(new Set(['Not confirmed for this version']));
});

test('with no man page, a system tool whose option table has --help gives its own options', async () => {
  installPages();
  const {spec} = await infer('stat');
  expect([flagsIn(spec).includes('--printf'), flagsIn(spec).includes('-x')]).toEqual([true, false]);
});
